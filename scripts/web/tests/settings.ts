// The version and fragment mode.
import assert from "node:assert/strict";
import { scenario } from "./scenario.js";

scenario("a finding offers the setting that it advises, and a fragment is drawn but not run", async (visit) => {
  const { page } = visit;
  await visit.write("declare i32 @puts(ptr)\n");
  await page.getByRole("combobox").selectOption("14");
  await visit.press("Check with LLVM 22");
  await visit.sees("#verdict", "LLVM 22 accepts");

  await visit.write("head:\n  br i1 %c, label %head, label %exit\n");
  await visit.press("Check as a fragment");
  await visit.sees("#verdict", "No problems. Checked as a fragment");
  assert.ok(await page.getByLabel("Fragment", { exact: true }).isChecked());
  await visit.showTab("Graph");
  await visit.sees(".block", "not in the fragment");
  assert.ok(await page.getByLabel("Dominator tree").isDisabled());
  await visit.editor.press("Control+Enter");
  await visit.sees("#outcome", "a run needs a whole module");
});
