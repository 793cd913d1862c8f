import { expect, test, vi } from "vitest";
import type { CodeLens } from "vscode-languageserver";
import { latePhi } from "../../testing/modules.js";
import { mostOutput, type Output, type Ran } from "../running/run-job.js";
import { actionsAt, codes, start } from "./started.js";

const program = (body: string) => `@text = constant [6 x i8] c"hi\\1B[m\\00"
declare i32 @puts(ptr)
declare i32 @getchar()
define i32 @main(i32 %argc) {
  call i32 @puts(ptr @text)
  ${body}
}
`;
const dividing = program("%zero = sub i32 %argc, 1\n  %bad = sdiv i32 1, %zero\n  ret i32 %bad");
const endless = program("br label %again\nagain:\n  br label %again");

test("a lens runs `@main`, shows its output, and its faults stay until the text changes", async () => {
  const { editor, uri } = await start();
  expect(codes(await editor.open(uri, dividing))).toEqual([]);
  const [{ range, command }] = await editor.ask<CodeLens[]>("codeLens", uri);
  expect([range.start.line, command.title]).toEqual([3, "Run"]);
  expect(await actionsAt(editor, uri, 3)).toEqual([{ ...command, title: "Run `@main`" }]);
  expect(await actionsAt(editor, uri, 4)).toEqual([]);

  const published = editor.nextDiagnostics(uri);
  expect(await editor.execute(command.command, ...command.arguments)).toMatchObject({ outcome: "fault" });
  const [fault, summary] = (await published).diagnostics;
  expect(fault).toMatchObject({ code: "division-by-zero", range: { start: { line: 6 } } });
  expect(summary).toMatchObject({ range, message: expect.stringMatching(/^`@main` went wrong: .*line 7.*\nhi/) });
  expect([editor.messages, editor.log[0]]).toEqual([[summary.message], summary.message.split("\n")[1]]);
  expect(summary.message).not.toContain("\x1b");

  editor.edit(uri, `${dividing}\n`);
  expect(codes(await editor.nextDiagnostics(uri))).toEqual([]);
});

test("a run that does not end holds up nothing, and is stopped by its command or by an edit", async () => {
  const { editor, uri, uriOf } = await start();
  await editor.open(uri, endless);
  for (const stop of [() => editor.execute("irsem.stop", uri), () => editor.edit(uri, dividing)]) {
    editor.log.length = 0;
    const running = editor.execute("irsem.run", uri);
    await vi.waitUntil(() => editor.log.length > 0, { timeout: 60_000 });
    expect(codes(await editor.open(uriOf("b.ll"), latePhi))).toEqual(["1 phi-first"]);
    expect(await actionsAt(editor, uri, 0)).toMatchObject([{ command: "irsem.stop" }]);
    await stop();
    expect(await running).toMatchObject({ outcome: "interrupted" });
  }
  expect(await editor.ask("codeLens", uri)).toMatchObject([{ command: { title: "Run" } }]);
});

test("a file with errors does not run, and one without `@main` has no lens", async () => {
  const { editor, uri, uriOf } = await start();
  await editor.open(uri, program("ret i32 %nothing"));
  expect(await editor.execute("irsem.run", uri)).toMatchObject({ outcome: "rejected", diagnostics: [] });
  expect(editor.messages).toEqual(["`@main` did not run, because the file has errors"]);
  await editor.open(uriOf("b.ll"), "declare i32 @main()\n");
  expect(await editor.ask("codeLens", uriOf("b.ll"))).toEqual([]);
});

test("a client can give input and take the output, of which there is a limit", async () => {
  const { editor, uri } = await start({}, { initializationOptions: { streamsOutput: true } });
  let output = "";
  editor.connection.onNotification("irsem/output", ({ text }: Output) => void (output += text));
  const flooding = `%line = alloca [1000 x i8]
  call void @llvm.memset.p0.i64(ptr %line, i8 65, i64 1000, i1 false)
  %last = getelementptr i8, ptr %line, i32 999
  store i8 0, ptr %last
  br label %again
again:
  %count = phi i32 [ 0, %0 ], [ %next, %again ]
  call i32 @puts(ptr %line)
  %next = add i32 %count, 1
  %more = icmp ult i32 %next, 1100
  br i1 %more, label %again, label %done
done:
  %read = call i32 @getchar()
  ret i32 %read`;
  await editor.open(uri, program(flooding));
  const ran = await editor.execute<Ran>("irsem.run", uri, { stdin: "*" });
  expect(ran).toEqual({ outcome: "exited", exitCode: 42, diagnostics: [], isOutputCut: true });
  expect([output.length, editor.messages]).toEqual([mostOutput, []]);
});
