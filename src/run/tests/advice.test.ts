import { inspect } from "node:util";
import { expect, test } from "vitest";
import { run } from "../../index.js";
import { Project } from "../../testing/project.js";
import { runMain } from "../../testing/run-main.js";

const lastOf = ({ files }, id) => files[0].diagnostics.findLast(({ rule }) => rule === id);

test.each([
  ["call void @mine()", "declare void @mine()"],
  ["%v = load i32, ptr @mine\ncall void @print(i32 %v)", "@mine = external global i32"],
])("a symbol that no file defines may be the program's mistake: %s", (body, others) => {
  const { help, notes } = lastOf(runMain(body, others), "not-supported");
  expect(help).toContain("name the file that defines it");
  expect(notes.join()).not.toContain("says nothing against the program");
});

test("inline assembly is only a limit of irsem", () => {
  const { help, notes } = lastOf(runMain('call void asm "nop", ""()'), "not-supported");
  expect(help).toBeUndefined();
  expect(notes[0]).toContain("says nothing against the program");
});

test("an object that passes the memory limit by itself is shown with its size", () => {
  const source = "declare ptr @malloc(i32)\ndefine i32 @main() {\ncall ptr @malloc(i32 -4)\nret i32 0\n}";
  expect(lastOf(run(source), "unfinished-run")).toMatchObject({
    label: "this needs 4294967292 bytes at once",
    help: expect.stringContaining("negative"),
  });
  const many = runMain("br label %l\nl:\ncall ptr @malloc(i64 9999)\nbr label %l\nend:", "", { maxMemory: 1 });
  expect(lastOf(many, "unfinished-run").label).toBeUndefined();
});

test.each([0, 8])("an access at offset %i of null shows the allocation that gave null", (offset) => {
  const body = `%p = call ptr @malloc(i64 -8)\n%q = getelementptr i8, ptr %p, i32 ${offset}\nstore i8 1, ptr %q`;
  expect(lastOf(runMain(body), "null-dereference").related).toMatchObject([
    { message: expect.stringContaining("`malloc` returned null here"), span: { start: { line: 2 } } },
  ]);
});

test("a trace of several files names the file of each line", () => {
  const main = "declare ptr @new()\ndefine i32 @main() {\n%o = call ptr @new()\nret i32 0\n}";
  const runtime = "declare ptr @malloc(i64)\ndefine ptr @new() {\n%p = call ptr @malloc(i64 1)\nret ptr %p\n}";
  const { stderr } = run(
    [
      { path: "a.ll", source: main },
      { path: "rt.ll", source: runtime },
    ],
    { trace: "instructions" },
  );
  expect(stderr).toContain("a.ll:3: %o = call");
  expect(stderr).toContain("rt.ll:3: %p = call");
  expect(stderr).toContain("@new returns malloc(rt.ll:3)");
});

test.each([
  ["12", 'the string "12"'],
  [Promise.resolve(1), "a promise"],
  [Uint8Array.of(1), "an array"],
  [Object.create(null), "an object"],
])("a host function's wrong result is named by its kind: %#", (result, shown) => {
  const functions = { host: () => result };
  expect(() => runMain("call i32 @host()", "declare i32 @host()", { functions })).toThrow(`returned ${shown}`);
});

test("a host function gets a struct as its members, and a pointer that is short to log", () => {
  let got;
  const functions = { host: (...args) => void (got = args) };
  runMain("call void @host({ptr, i8} {ptr @decimal, i8 200})", "declare void @host({ptr, i8})", { functions });
  expect(inspect(got)).toMatch(/^\[ \w+ \{\}, -56 \]$/);
});

test("an argument before `--` is told where it belongs", () => {
  const project = new Project({ "a.ll": "define i32 @main() {\nret i32 0\n}", runtime: "" });
  expect(project.run("run a.ll 10")).toMatchObject({ code: 2, err: expect.stringContaining("put it after `--`") });
  expect(project.run("run a.ll b.ll").err).toContain("cannot read `b.ll`");
  expect(project.run("run a.ll runtime").code).toBe(0);
});
