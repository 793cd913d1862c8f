import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { projectRoot } from "../../testing/examples.js";
import { irsemPath, Project } from "../../testing/project.js";

const files = {
  "echo.ll": `declare i32 @puts(ptr)
declare i32 @getchar()
define i32 @main(i32 %argc, ptr %argv) {
  %slot = getelementptr ptr, ptr %argv, i32 1
  %first = load ptr, ptr %slot
  call i32 @puts(ptr %first)
  %code = call i32 @getchar()
  ret i32 %code
}`,
  "loop.ll": `declare i32 @putchar(i32)
define i32 @main() {
  call i32 @putchar(i32 33)
  br label %loop
loop:
  br label %loop
}`,
  // A few instructions that take long.
  "slow.ll": `declare i32 @putchar(i32)
define i32 @main() {
  call i32 @putchar(i32 33)
  br label %loop
loop:
  call ptr @memset(ptr @area, i32 1, i64 4000000)
  br label %loop
}
declare ptr @memset(ptr, i32, i64)
@area = global [4000000 x i8] zeroinitializer`,
};

test("the program has the streams, the arguments and the exit code", () => {
  expect(new Project(files).run("run echo.ll -- --trace", { input: "A" })).toEqual({
    code: 65,
    out: "--trace\n",
    err: "",
  });
});

test("a report goes to standard error, or to a file as the JSON of `check`", () => {
  const project = new Project(files);
  const { code, out, err } = project.run("run --no-config --format json --output report.json echo.ll");
  expect({ code, out }).toEqual({ code: 123, out: "" });
  expect(err).toContain("warning[null-dereference]");
  expect(JSON.parse(project.read("report.json"))).toMatchObject({
    version: 1,
    files: [{ path: "echo.ll", diagnostics: [{ rule: "null-dereference", span: { start: { line: 6 } } }] }],
  });
});

test("a clean run says that `!llvm.ident` chose the version", () => {
  const source = 'define i32 @main() {\n  ret i32 0\n}\n!llvm.ident = !{!0}\n!0 = !{!"clang version 23.1.0"}\n';
  expect(new Project({ "new.ll": source }).run("run new.ll")).toEqual({
    code: 0,
    out: "",
    err: "note: new.ll: judged as LLVM 23, because `!llvm.ident` names clang 23\n",
  });
});

test("--trace shows calls, or instructions with their values", () => {
  const project = new Project(files);
  expect(project.run("run --trace echo.ll -- x", { input: "A" }).err).toMatchInlineSnapshot(`
    "@main(2, <argv>)
      @puts(<argv[1]>)
      @puts returns 2
      @getchar()
      @getchar returns 65
    @main returns 65
    "
  `);
  expect(project.run("run --trace instructions echo.ll -- x").err).toContain(
    "4: %slot = getelementptr ptr, ptr %argv, i32 1  ; <argv>+8",
  );
});

test.each([
  ["run", "needs a file"],
  ["run absent.ll", "cannot read `absent.ll`"],
  ["run --max-steps many echo.ll", "takes a whole number"],
  ["run -o echo.ll echo.ll", "would overwrite"],
])("`irsem %s` is refused", (args, message) => {
  expect(new Project(files).run(args)).toMatchObject({ code: 2, err: expect.stringContaining(message) });
});

test.skipIf(process.platform === "win32").each(["loop.ll", "slow.ll"])("Ctrl-C shows where %s was", async (path) => {
  const child = spawn(process.execPath, [irsemPath, "run", "--max-steps", "0", path], {
    cwd: new Project(files).root,
  });
  await once(child.stdout, "data");
  child.kill("SIGINT");
  const [report, [code]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
  expect(code).toBe(130);
  expect(report.join("")).toMatch(new RegExp(`the run was interrupted here\n.*${path}:[67]`));
});

test("the interpreter is not in the bundle that `irsem check` loads", () => {
  const has = (name) => readFileSync(`${projectRoot}dist/${name}`, "latin1").includes("found while the program ran");
  expect([has("cli.bundle"), has("run.bundle")]).toEqual([false, true]);
});

test("docs/running.md shows what irsem prints", () => {
  const { err } = new Project().run("run docs/examples/squares.ll", { cwd: projectRoot });
  expect(readFileSync(`${projectRoot}docs/running.md`, "utf8")).toContain(err.split("\n\n")[0]);
});
