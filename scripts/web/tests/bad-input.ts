import assert from "node:assert/strict";
import { deflateSync } from "node:zlib";
import { maxNesting } from "../../../src/source/limits.js";
import { pageUrl } from "../browser.js";
import { scenario } from "./scenario.js";

function linkTo(program: object): string {
  return `${pageUrl.href}#ir=${deflateSync(JSON.stringify(program)).toString("base64url")}`;
}

scenario("bitcode, a large file and bad links get a message, and leave the text", async (visit) => {
  await visit.write("; mine\n");
  await visit.offerFile("a.bc", Buffer.from("BC\xc0\xde5\x14\0\0", "latin1"));
  await visit.sees("[role=alert]", "a.bc is LLVM bitcode");
  await visit.offerFile("big.ll", Buffer.alloc(10_000_001, " "));
  await visit.sees("[role=alert]", "big.ll is larger than 10 MB");
  await visit.page.goto(linkTo({ text: "; theirs\n" }).slice(0, -6));
  await visit.sees("[role=alert]", "This link is damaged");
  await visit.page.goto(linkTo({ text: " ".repeat(1e8) }));
  await visit.sees("[role=alert]", "in this link is larger than 10 MB");
  assert.equal(await visit.text(), "; mine\n");
});

scenario("markup in IR, in a name and in output stays text", async (visit) => {
  const { page } = visit;
  const markup = "`<b id=leak>[a](https://llvm.org/leak)</b>";
  const text = `@s = constant [${markup.length + 1} x i8] c"${markup}\\00"
declare i32 @puts(ptr)
define i32 @main() {
"${markup}":
  %"x${markup}" = alloca i32
  call i32 @puts(ptr @s)
  %v = load i32, ptr %"x${markup}"
  ret i32 %v
}
`;
  const showsAsText = async (selector: string): Promise<void> => {
    await visit.sees(selector, "<b id=leak>");
    assert.equal(await page.locator("#leak, a[href*=leak]").count(), 0);
  };
  await page.goto(linkTo({ text, name: "<b id=leak>" }));
  await showsAsText("#name");
  await showsAsText(".finding");
  await visit.press("Line 5");
  await page.keyboard.press("Control+i");
  await showsAsText(".cm-tooltip .prose");
  await visit.showTab("Graph");
  await showsAsText(".block");
  await visit.editor.press("Control+Enter");
  await showsAsText("#output");
  await visit.press("Recent");
  await showsAsText(".choice");
});

scenario("the policy is in force", async (visit) => {
  const refusals = await visit.page.evaluate(async () => {
    const attempts = [() => (document.createElement("p").innerHTML = "<b>"), () => fetch("data:,text")];
    return Promise.all(
      attempts.map((attempt) =>
        Promise.resolve()
          .then<unknown>(attempt)
          .then(
            () => false,
            () => true,
          ),
      ),
    );
  });
  assert.deepEqual(refusals, [true, true]);
  // The browser logs each refusal.
  visit.incidents.length = 0;
  visit.page.removeAllListeners("console");
});

scenario("deep nesting is checked, and nesting past the limit is named", async (visit) => {
  const nested = (depth: number): string => `@g = external global ${"[1 x ".repeat(depth)}i8${"]".repeat(depth)}\n`;
  await visit.openFile("deep.ll", nested(512));
  await visit.sees("#verdict", "No problems");
  await visit.openFile("deeper.ll", nested(maxNesting + 1));
  await visit.sees("#verdict", /Not checked.*deep/);
});

scenario("a text too long for the server's own thread is checked and explained", async (visit) => {
  const functions = Array.from({ length: 15_000 }, (_, index) => `define i32 @f${index}(i32 %a) {\n  ret i32 %a\n}\n`);
  await visit.openFile("long.ll", `${functions.join("")}@p = global ptr @f7\n@q = global i8 1.5\n`);
  await visit.sees("#verdict", "1 error.");
  await visit.page.locator(".cm-line span", { hasText: /^@f7$/ }).click({ modifiers: ["Control"] });
  await visit.sees("#position", "Line 22,");
});
