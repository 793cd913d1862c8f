import assert from "node:assert/strict";
import { main, scenario } from "./scenario.js";

const endless = main(
  "  br label %loop\nloop:\n  call i32 @puts(ptr @s)\n  br label %loop",
  '@s = constant [3 x i8] c"hi\\00"\ndeclare i32 @puts(ptr)\n',
);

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
  assert.match((await visit.page.locator("#verdict").textContent())!, /No problems/);
});

scenario(
  "a worker that dies is reported, and another takes its place",
  async (visit) => {
    const die = async (): Promise<void> => {
      await visit.page.evaluate(
        "lastWorker.terminate(), lastWorker.dispatchEvent(new ErrorEvent('error', { message: 'no memory' }))",
      );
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
  },
  { before: "Worker = class extends Worker { constructor(...args) { super(...args); window.lastWorker = this; } }" },
);

scenario(
  "where workers are forbidden, the page says so and still gives the text back",
  async (visit) => {
    await visit.sees("[role=alert]", "The checker has stopped: forbidden");
    await visit.write("; mine\n");
    await visit.sees("#verdict", "Not checked");
    assert.equal(await visit.text(), "; mine\n");
  },
  { before: "Worker = class { constructor() { throw new Error('forbidden'); } }" },
);

scenario("a fault and its callers name their lines in the source program", async (visit) => {
  await visit.openFile(
    "debug.ll",
    `define i32 @divide(i32 %n) !dbg !3 {
  %quotient = sdiv i32 1, %n, !dbg !5
  ret i32 %quotient
}
define i32 @main(i32 %argc) !dbg !4 {
  %zero = sub i32 %argc, 1
  %result = call i32 @divide(i32 %zero), !dbg !6
  ret i32 %result
}
!llvm.dbg.cu = !{!1}
!llvm.module.flags = !{!0}
!0 = !{i32 2, !"Debug Info Version", i32 3}
!1 = distinct !DICompileUnit(language: DW_LANG_C, file: !2)
!2 = !DIFile(filename: "divide.c", directory: "")
!3 = distinct !DISubprogram(name: "divide", file: !2, type: !7, spFlags: DISPFlagDefinition, unit: !1)
!4 = distinct !DISubprogram(name: "main", file: !2, type: !7, spFlags: DISPFlagDefinition, unit: !1)
!5 = !DILocation(line: 3, column: 12, scope: !3)
!6 = !DILocation(line: 8, column: 10, scope: !4)
!7 = !DISubroutineType(types: !{})
`,
  );
  await visit.editor.press("Control+Enter");
  await visit.sees("#faults", /divide\.c:8:10.*from divide\.c:3:12/);
});
