// No way of using the page loses a text.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { pageUrl, type Visit } from "../browser.js";
import { main, scenario } from "./scenario.js";

async function copiedLink(visit: Visit): Promise<string> {
  await visit.press("Copy link");
  await visit.sees(".notice", "Copied a link");
  return visit.page.evaluate(() => navigator.clipboard.readText());
}

async function reload(visit: Visit): Promise<void> {
  await visit.page.reload();
  await visit.checked();
}

scenario("the text and its settings survive a reload right after an edit", async (visit) => {
  await visit.page.getByRole("combobox", { name: "LLVM" }).selectOption("17");
  await visit.editor.press("Control+a");
  await visit.page.keyboard.insertText("; mine\n");
  await reload(visit);
  assert.equal(await visit.text(), "; mine\n");
  await visit.sees("#verdict", "LLVM 17");
});

scenario("an example and a dropped file leave a way back", async (visit) => {
  await visit.write("; mine\n");
  await visit.chooseExample("A loop");
  await visit.press("Back to untitled.ll");
  assert.equal(await visit.text(), "; mine\n");

  const dataTransfer = await visit.page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File(["; dropped\n"], "dropped.ll"));
    return data;
  });
  await visit.editor.dispatchEvent("drop", { dataTransfer });
  await visit.sees("#name", "dropped.ll");
  assert.equal(await visit.text(), "; dropped\n");
  await reload(visit);
  await visit.press("Recent");
  await visit.press(/^untitled\.ll/);
  assert.equal(await visit.text(), "; mine\n");
});

scenario("a link brings its text, runs nothing, and leaves a way back", async (visit) => {
  const shared = main("  ret i32 7");
  await visit.write(shared);
  const link = await copiedLink(visit);
  await visit.write("; mine\n");
  await visit.page.goto(link);
  await visit.sees(".notice", "Your earlier text is kept");
  await visit.checked();
  assert.equal(await visit.text(), shared);
  assert.match((await visit.page.locator("#outcome").textContent())!, /Runs @main/);
  await visit.write("; changed since\n");
  await reload(visit);
  assert.equal(await visit.text(), "; changed since\n");
  await visit.press("Recent");
  assert.equal(await visit.page.getByRole("button", { name: /^untitled\.ll/ }).count(), 2);
});

scenario("two tabs keep their own texts", async (first, openTab) => {
  await first.write("; first\n");
  await reload(first);
  const second = await openTab();
  assert.equal(await second.text(), "; first\n");
  await second.write("; second\n");
  await second.page.waitForFunction(() =>
    ["; first", "; second"].every((text) => JSON.stringify(localStorage).includes(text)),
  );
  await reload(first);
  await reload(second);
  assert.deepEqual([await first.text(), await second.text()], ["; first\n", "; second\n"]);

  await second.press("Recent");
  await second.press("Remove untitled.ll");
  await second.page.waitForFunction(() => JSON.stringify(localStorage).includes("; first"));
});

for (const [state, before, message] of [
  [
    "forbidden",
    "for (const area of ['localStorage', 'sessionStorage']) Object.defineProperty(window, area, { get() { throw new Error('no'); } })",
    "does not let",
  ],
  [
    "full",
    "for (let size = 2 ** 22, key = 0; size >= 1; ) try { localStorage.setItem(key++, 'x'.repeat(size)); } catch { size >>= 1; }",
    "no room",
  ],
] as const) {
  scenario(
    `where storage is ${state}, the page says so, keeps a way back, and asks before it closes`,
    async (visit) => {
      await visit.write("; mine\n");
      await visit.sees(".notice", message);
      await visit.chooseExample("A loop");
      await visit.press("Back to untitled.ll");
      assert.equal(await visit.text(), "; mine\n");
      const [dialog] = await Promise.all([
        visit.page.waitForEvent("dialog"),
        visit.page.close({ runBeforeUnload: true }),
      ]);
      assert.equal(dialog.type(), "beforeunload");
      await dialog.dismiss();
    },
    { before },
  );
}

scenario("CRLF and a byte-order mark come back as they were, and stray bytes as escapes", async (visit) => {
  const windows = '\ufeff@s = constant [2 x i8] c"\r\n"\r\n';
  await visit.openFile("windows.ll", windows);
  await visit.sees("#verdict", "1 error.");
  assert.equal(await visit.text(), windows);
  await visit.press("Fix all");
  await visit.sees("#verdict", "accepts");
  await visit.editor.press("Control+End");
  await visit.editor.press("Enter");
  assert.equal(await visit.text(), `${windows.slice(1)}\r\n`);

  await visit.openFile("latin.ll", Buffer.from('@s = constant [1 x i8] c"\xe9"\n', "latin1"));
  await visit.sees(".notice", "outside UTF-8");
  await visit.sees("#verdict", "No problems");
  assert.equal(await visit.text(), '@s = constant [1 x i8] c"\\E9"\n');
});

scenario("from a static host, it checks, runs and opens links with one request", async (_, openTab) => {
  const asked: (string | undefined)[] = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    response.writeHead(200, { "content-type": "text/html" }).end(readFileSync(pageUrl));
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    const visit = await openTab(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await visit.write(main("  ret i32 7"));
    const linked = await openTab(await copiedLink(visit));
    await linked.editor.press("Control+Enter");
    await linked.sees("#outcome", "Exited with code 7");
    assert.deepEqual(asked, ["/", "/"]);
  } finally {
    server.close().closeAllConnections();
  }
});
