import { execFile, spawnSync } from "node:child_process";
import { existsSync, readdirSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { irsemPath, Project } from "../../testing/project.js";

const define = (...lines) => `define void @f(i32 %n) {\n${lines.map((line) => `  ${line}\n`).join("")}  ret void\n}\n`;
const warning = "%q = sdiv i32 %n, 0";
const error = "%w = zext i32 %n to i8";
const filesIn = (text) => [...new Set(text.match(/(?<="file":")[^"]*/g))];

function recorded(files = { "a.ll": define(warning, error), "sub/b.ll": define(warning) }) {
  const project = new Project(files);
  expect(project.run("check --quiet --write-baseline known.jsonl").code).toBe(0);
  return project;
}

test("known findings are counted and pass, and a new one fails", () => {
  const project = recorded();
  const known = project.run("check --baseline known.jsonl --max-warnings 0");
  expect(known.code).toBe(0);
  expect(known.out).toContain("checked 2 files: no new problems\nthe baseline hides 3 known findings\n");
  expect(known.out).toContain("note: a.ll: the baseline hides an error for which LLVM rejects the file");
  writeFileSync(project.path("sub/b.ll"), define(error));
  const worse = project.run("check --baseline known.jsonl --statistics");
  expect(worse.code).toBe(1);
  expect(worse.out).toMatch(/^1 {2}error +invalid-cast +in 1 file[^]*1 new error\n[^]*2 known findings; 1 is gone/);
  expect(project.run("check --baseline known.jsonl a.ll").out).not.toContain("gone");
});

test("every format leaves out what is known", () => {
  const project = recorded();
  writeFileSync(project.path("sub/b.ll"), define("%s = shl i32 %n, 40"));
  for (const format of ["compact", "json", "sarif", "github", "gitlab"]) {
    const { out, err } = project.run(`check --baseline known.jsonl --format ${format}`);
    expect(out).toContain("oversized-shift");
    expect(out).not.toContain("`zext` cannot convert `i32`");
    expect(out + err).toContain("new faults near it can go unseen");
    expect(err).toContain("1 is gone");
    if (format === "json")
      expect(JSON.parse(out).summary).toMatchObject({ warnings: 1, baseline: { known: 2, gone: 1 } });
  }
});

test("the configuration names it, from any working folder and for standard input", () => {
  const project = recorded();
  writeFileSync(project.path(".irsemrc"), '{ "baseline": "known.jsonl" }');
  writeFileSync(project.path("sub/.irsemrc"), '{ "extends": "../.irsemrc" }');
  const cwd = project.path("sub");
  expect(project.run(["check", "b.ll", project.path("a.ll")], { cwd }).out).toContain("hides 3 known");
  expect(project.run("check --stdin-filename b.ll", { cwd, input: define(warning) }).out).toContain("hides 1 known");
  expect(project.run("check --no-baseline").out).toContain("1 error and 2 warnings");
  expect(project.run("settings a.ll").out).toMatch(/^baseline +known.jsonl +from .irsemrc$/m);
  project.run("check .. --write-baseline known.jsonl", { cwd });
  expect(filesIn(project.read("sub/known.jsonl"))).toEqual(["../a.ll", "b.ll"]);
});

test("writing keeps the entries of other files, and of rules that are off", () => {
  const project = recorded();
  const whole = project.read("known.jsonl");
  for (const args of ["a.ll", "--shard 1/2", "--shard 2/2", "--rule invalid-cast=off"]) {
    project.run(`check --write-baseline known.jsonl ${args}`);
    expect(project.read("known.jsonl")).toBe(whole);
  }
  writeFileSync(project.path("a.ll"), define());
  expect(project.run("check --write-baseline known.jsonl a.ll").err).toContain("holds 1 finding, 2 fewer than before");
  expect(filesIn(project.read("known.jsonl"))).toEqual(["sub/b.ll"]);
});

test("runs that write at the same time lose nothing", async () => {
  const names = ["a.ll", "b.ll", "c.ll", "d.ll", "e.ll"];
  const project = new Project({
    ...Object.fromEntries(names.map((name) => [name, define(warning)])),
    "known.lock": "",
  });
  const write = (name) =>
    promisify(execFile)(process.execPath, [irsemPath, "check", name, "--write-baseline", "known"], {
      cwd: project.root,
    });
  const runs = Promise.all(names.map(write));
  await new Promise((resolve) => setTimeout(resolve, 1500));
  expect(existsSync(project.path("known"))).toBe(false);
  rmSync(project.path("known.lock"));
  await runs;
  expect(filesIn(project.read("known"))).toEqual(names);
  expect(readdirSync(project.root).sort()).toEqual([...names, "known"]);

  writeFileSync(project.path("known.lock"), "");
  utimesSync(project.path("known.lock"), 0, 0);
  expect(project.run("check --write-baseline known")).toMatchObject({
    code: 2,
    err: expect.stringContaining("delete"),
  });
});

test("pruning removes what is gone, and deleted files under the named folders, and adds nothing", () => {
  const project = recorded();
  writeFileSync(project.path("a.ll"), define(error, "%s = shl i32 %n, 40"));
  rmSync(project.path("sub/b.ll"));
  expect(project.run("check --baseline known.jsonl --prune-baseline a.ll").out).toContain("1 new warning");
  expect(project.read("known.jsonl").match(/(?<="rule":")[^"]*/g)).toEqual(["invalid-cast", "division-by-zero"]);
  project.run("check --baseline known.jsonl --prune-baseline");
  expect(filesIn(project.read("known.jsonl"))).toEqual(["a.ll"]);
  expect(project.run("check --prune-baseline").err).toContain("there is no baseline to prune");
});

test("what is not a sound baseline is neither used nor overwritten", () => {
  const conflict = '{"irsemBaseline":1}\n<<<<<<< HEAD\n';
  const project = new Project({ "a.ll": define(warning), "notes.txt": "mine", conflict, known: '{"irsemBaseline":1}' });
  for (const [args, message] of [
    ["--baseline conflict", "`conflict` is no usable baseline: line 2: it has a merge conflict"],
    ["--baseline missing", "there is no baseline `missing`"],
    ["--write-baseline conflict", "line 2: it has a merge conflict"],
    ["--write-baseline notes.txt", "`notes.txt` is left as it is"],
    ["--write-baseline a.ll", "cannot be the name of a baseline"],
    ["--write-baseline new --output new", "would overwrite the baseline"],
    ["--baseline known --output known", "would overwrite the baseline"],
    ["--baseline known --write-baseline new", "different files"],
  ]) {
    expect(project.run(`check ${args}`)).toEqual({ code: 2, out: "", err: expect.stringContaining(message) });
  }
  expect(["notes.txt", "conflict", "a.ll"].map((name) => project.read(name))).toEqual([
    "mine",
    conflict,
    define(warning),
  ]);
});

test("git merges changes to the entries of neighbouring files", () => {
  const project = recorded({ "a.ll": define(warning), "b.ll": define(warning) });
  for (const name of ["a", "b"]) {
    writeFileSync(project.path(name), project.read("known.jsonl"));
    writeFileSync(project.path(`${name}.ll`), define(error));
    project.run(`check ${name}.ll --write-baseline ${name}`);
  }
  expect(spawnSync("git", ["merge-file", "a", "known.jsonl", "b"], { cwd: project.root }).status).toBe(0);
  expect(project.run("check --baseline a").out).toContain("no new problems\nthe baseline hides 2 known findings\n");
});

test("a file that is not checked at all is named on every run", () => {
  const project = recorded({ "a.ll": "BC\xc0\xde\x01\x01\x01\x01\x01\x01\x01\x01\x01" });
  expect(project.run("check --baseline known.jsonl").out).toContain(
    "a.ll: the baseline hides an error that keeps irsem",
  );
});

test("`--fix` mends known findings too, and comments come before the baseline", () => {
  const late =
    "define void @f() {\nentry:\n  br label %b\nb:\n  %x = add i32 1, 1\n  %p = phi i32 [ 1, %entry ]\n  ret void\n}\n";
  const project = recorded({ "a.ll": late, "b.ll": define(`${warning} ; irsem-disable-line`) });
  expect(filesIn(project.read("known.jsonl"))).toEqual(["a.ll"]);
  expect(project.run("check --baseline known.jsonl --fix").out).toMatch(
    /applied 1 fix, no new problems left[^]*1 is gone/,
  );
});

test("findings of `--link` are recorded, and stay when a run does not link", () => {
  const project = new Project({ "a.ll": define(), "b.ll": define() });
  project.run("check --link --write-baseline known");
  expect(project.run("check --baseline known --prune-baseline").err).toContain("holds 1 finding\n");
  expect(project.run("check --link --baseline known").out).toContain("no new problems\nthe baseline hides 1 known");
});

test("pruning keeps a plugin's entries when the files are read as fragments, where plugins do not run", () => {
  const project = new Project({
    "a.ll": define(),
    ".irsemrc": '{ "plugins": ["./own.mjs"] }',
    "own.mjs": `export default { name: "own", rules: [{ id: "rule", summary: "s",
      function: (at, { report }) => report({ at, message: "m" }) }] };`,
  });
  project.run("check --allow-plugins --write-baseline known");
  expect(project.run("check --allow-plugins --fragment --baseline known --prune-baseline").code).toBe(0);
  expect(project.read("known")).toContain("own/rule");
});
