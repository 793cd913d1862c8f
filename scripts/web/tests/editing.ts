import assert from "node:assert/strict";
import { main, scenario } from "./scenario.js";

scenario("the first screen has a finding, its rule's page, and links to its places", async (visit) => {
  await visit.sees("#verdict", "1 error. LLVM 22 rejects this file.");
  await visit.sees("#manual h2", "dominance");
  await visit.press("Line 10");
  await visit.sees("#position", "Line 10, column 3");
  await visit.press("dominate");
  await visit.sees("#manual h2", "Dominance");
  await visit.press("Back");
  await visit.press("phi-entries");
  await visit.sees("#manual h2", "phi-entries");
});

scenario("findings follow typing, the version and fragment mode", async (visit) => {
  const { page } = visit;
  await visit.write("define i64 @f(i32 %a) {\n  %b = zext nneg i32 %a to i64\n  ret i64 %b\n}\n");
  await visit.sees("#verdict", "No problems. LLVM 22 accepts");
  await page.getByRole("combobox", { name: "LLVM" }).selectOption("15");
  await visit.sees("#verdict", "LLVM 15 rejects");
  await visit.write("define void @f() {\n  call void @g()\n  ret void\n}\n");
  await visit.sees(".finding", "@g");
  await page.getByLabel("Fragment").check();
  await visit.sees("#verdict", "No problems. Checked as a fragment");
});

scenario("one fix, all fixes, and undo", async (visit) => {
  await visit.chooseExample("Slips");
  const original = await visit.text();
  await visit.press("Change the length to 13");
  await visit.sees("#verdict", "2 errors");
  assert.equal(await visit.text(), original.replace("[12 x i8]", "[13 x i8]"));
  await visit.press("Fix all");
  await visit.sees("#verdict", "No problems");
  await visit.press("Undo");
  await visit.sees("#verdict", "2 errors");
  await visit.press("Undo");
  assert.equal(await visit.text(), original);
});

scenario("a fix that is chosen before the findings of an edit have come mends its own line", async (visit) => {
  const line = (name: string): string => `@${name} = constant [1 x i8] c"ab"\n`;
  await visit.openFile("twins.ll", `\n${line("a")}${line("b")}`);
  await visit.page.locator(".finding .summary").first().click();
  await visit.editor.press("Control+Home");
  // In one task, so that no findings come between. The edit moves `@b` to where `@a` was.
  await visit.editor.evaluate((editor) => {
    editor.dispatchEvent(new KeyboardEvent("keydown", { key: "Delete" }));
    document.querySelector<HTMLElement>(".detail .outlined")!.click();
  });
  await visit.sees("#verdict", "1 error.");
  assert.equal(await visit.text(), line("a").replace("[1", "[2") + line("b"));
});

scenario("hover, definition, completion and renaming", async (visit) => {
  const { page } = visit;
  await page.locator(".cm-line span", { hasText: "icmp" }).hover();
  await visit.sees(".cm-tooltip", "Compares");
  await page
    .locator(".cm-line span", { hasText: "@absolute" })
    .last()
    .click({ modifiers: ["Control"] });
  await visit.sees("#position", "Line 4, column 12");
  await page.keyboard.press("F2");
  await page.getByLabel("New name").fill("abs");
  await page.keyboard.press("Enter");
  await visit.sees(".cm-line", "call i32 @abs(");

  await visit.write("define i32 @f(i32 %count) {\n  ret i32 \n}");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("End");
  await page.keyboard.type("%co");
  await page.getByRole("option", { name: "%count" }).click();
  await visit.sees("#verdict", "No problems");
});

scenario("the graph follows the cursor, marks findings, and leads to lines", async (visit) => {
  await visit.showTab("Graph");
  await visit.sees(".block.error", "error: dominance");
  await visit.page.getByRole("link", { name: /^flip/ }).click();
  await visit.sees("#position", "Line 9,");
  await visit.sees(".block[aria-current=true]", "flip");
  await visit.page.keyboard.press("Control+End");
  await visit.sees("#graph-title", "@main");
});

scenario("a function of 3,000 blocks is drawn in part", async (visit) => {
  const blocks = Array.from(
    { length: 3000 },
    (_, index) => `b${index}: br i1 %c, label %b${index + 1}, label %b3000\n`,
  );
  await visit.openFile("huge.ll", `define void @f(i1 %c) {\n${blocks.join("")}b3000: ret void\n}\n`);
  await visit.showTab("Graph");
  await visit.sees("#graph-note", "too large to draw whole");
});

scenario("a flood of findings is listed a page at a time", async (visit) => {
  const slips = Array.from({ length: 3000 }, (_, index) => `  %v${index} = add i32 1, 2.0\n`);
  await visit.openFile("flood.ll", main(`${slips.join("")}  ret i32 0`));
  await visit.sees("#finding-list", "Only 1000 of 3000 findings");
  await visit.press("Show 50 more");
  assert.equal(await visit.page.locator(".finding").count(), 100);
});
