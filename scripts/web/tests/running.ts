import assert from "node:assert/strict";
import { main, scenario } from "./scenario.js";

const endless = main("  br label %loop\nloop:\n  call i32 @puts(ptr @s)\n  br label %loop", '@s = constant [3 x i8] c"hi\\00"\ndeclare i32 @puts(ptr)\n');

scenario("a run reads its input, and a fault's call stack leads to lines even after an edit", async (visit) => {
  await visit.chooseExample("A fault at run time");
  await visit.press("Run");
  await visit.sees("#outcome", "went wrong");
  await visit.sees("#output", "counted 45");
  await visit.sees("#faults", "called from here");
  await visit.editor.press("Control+Home");
  await visit.editor.press("Enter");
  await visit.sees("#outcome", "has changed");
  await visit.press("Line 32");
  await visit.sees("#position", "Line 33,");

  await visit.page.getByLabel("Standard input").fill("7");
  await visit.press("Run");
  await visit.sees("#outcome", "Exited with code 0");
  assert.equal(await visit.page.locator("#output").textContent(), "counted 7\n");
});

scenario("Stop and an edit each end an endless loop that floods the output", async (visit) => {
  await visit.write(endless);
  await visit.editor.press("Control+Enter");
  await visit.sees("#output-cut", "only the first");
  await visit.press("Stop");
  await visit.sees("#outcome", "Stopped");
  assert.equal((await visit.page.locator("#output").textContent())?.length, 100_000);
  await visit.press("Run");
  await visit.sees("#output", "hi");
  await visit.write(main("  ret i32 3"));
  await visit.sees("#outcome", "The text was changed");
  await visit.press("Run");
  await visit.sees("#outcome", "Exited with code 3");
});

scenario("a program says why it does not run", async (visit) => {
  await visit.editor.press("Control+Enter");
  await visit.sees("#outcome", "did not run");
  await visit.write("define void @f() {\n  ret void\n}\n");
  await visit.press("Run");
  await visit.sees("#faults", "@main");
});

scenario("a worker that dies is reported, and another takes its place", async (visit) => {
  const die = async (): Promise<void> => {
    await visit.page.evaluate("lastWorker.terminate(), lastWorker.dispatchEvent(new ErrorEvent('error', { message: 'no memory' }))");
    await visit.sees("[role=alert]", "The checker has stopped: no memory");
  };
  await visit.write(endless);
  await visit.editor.press("Control+Enter");
  await visit.sees("#output", "hi");
  await die();
  await visit.sees("#outcome", "The run failed");
  await visit.showTab("Findings");
  await visit.sees("#verdict", "Not checked");
  await visit.press("Start it again");
  await visit.sees("#verdict", "accepts");
  await die();
  await visit.write("nonsense");
  await visit.sees("#verdict", "rejects");
}, { before: "Worker = class extends Worker { constructor(...args) { super(...args); window.lastWorker = this; } }" });
