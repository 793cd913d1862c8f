// What was asked for is checked, or the run says that it was not.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { latePhi, latePhiFixed, validModule } from "../../testing/modules.js";
import { irsemPath, Project } from "../../testing/project.js";

test.each(["check -", "cfg -", "run -"])("a folder on the standard input of `%s` is refused", (args) => {
  const project = new Project();
  const folder = fs.openSync(project.root, "r");
  expect(project.run(args, { stdio: [folder, "pipe", "pipe"] })).toMatchObject({
    code: 2,
    err: expect.stringContaining("it is a folder"),
  });
  fs.closeSync(folder);
});

test("bitcode in a folder gets a note, unless it is left out or named", () => {
  const project = new Project({ "out/a.ll": validModule, "out/b.bc": "", "out/c.bc": "" });
  for (const path of ["out", "out/*"]) {
    expect(project.run(`check ${path}`)).toMatchObject({
      code: 0,
      err: expect.stringMatching(/^note: `out\/b.bc` and 1 more are not checked: .*bitcode/),
    });
  }
  expect(project.run("check out --exclude *.bc").err).toBe("");
  expect(project.run("check out out/b.bc").err).toContain("`out/c.bc` is not checked");
});

test.each(["--allow-plugins", "--allow-plugins=true", "--exclude=*", "--help", "-h", "--fix"])(
  "a file called %s is not taken for an option",
  (name) => {
    const project = new Project({ [name]: "", "a.ll": latePhi });
    expect(project.run(["check", name, "a.ll"])).toEqual({
      code: 2,
      out: "",
      err: expect.stringContaining("is also the name of a file"),
    });
    expect(project.checked("--", name, "a.ll")).toEqual([name, "a.ll"]);
  },
);

describe.runIf(process.platform === "linux")("a name that is not UTF-8", () => {
  function latinProject() {
    const project = new Project({ ".git/HEAD": "" });
    const path = (name) => Buffer.from(project.path(name), "latin1");
    fs.mkdirSync(path("d\xe9"));
    fs.writeFileSync(path("d\xe9/caf\xe9.ll"), latePhi);
    const shell = (script) =>
      spawnSync("/bin/sh", ["-c", `irsem() { "$NODE" "$IRSEM" "$@"; }; ${script}`], {
        cwd: project.root,
        env: { NODE: process.execPath, IRSEM: irsemPath },
        encoding: "utf8",
      });
    return { project, path, shell };
  }

  test.each([
    ["check", "d\\E9/caf\\E9.ll:6:3"],
    ["check -f compact **/*.ll", "d\\E9/caf\\E9.ll:6:3"],
    ["check -f json", '"d\\\\E9/caf\\\\E9.ll"'],
    ["check -f gitlab", '"d\\\\E9/caf\\\\E9.ll"'],
    ["check -f sarif", '"d%E9/caf%E9.ll"'],
    ["check --diff", '--- "a/d\\351/caf\\351.ll"'],
  ])("is spelt out by `%s`", (args, text) => {
    expect(latinProject().project.run(args)).toMatchObject({ code: 1, out: expect.stringContaining(text) });
  });

  test("is mended when a shell names it", () => {
    const { path, shell } = latinProject();
    expect(shell("irsem check --fix */*.ll").status).toBe(0);
    expect(fs.readFileSync(path("d\xe9/caf\xe9.ll"), "utf8")).toBe(latePhiFixed);
  });

  test("does not hide the configuration in its folder", () => {
    const { path, shell } = latinProject();
    fs.writeFileSync(path("d\xe9/.irsemrc"), '{ "rules": { "phi-first": "off" } }');
    expect([shell("irsem check").status, shell("cd d*; irsem check").status]).toEqual([0, 0]);
  });
});

describe("a program", () => {
  const main = "define i32 @main() {\n  ret i32 0\n}\n";

  test("has standard input in place of the file that it is named after", () => {
    const project = new Project({ "a.ll": main, "b.ll": "" });
    const run = (name) => project.run(`check --link --stdin-filename ${name} .`, { input: main }).out;
    expect([run("./a.ll"), run("b.ll")]).toEqual([
      expect.stringContaining("checked 2 files: no problems"),
      expect.stringContaining("duplicate-symbol"),
    ]);
  });

  test.each([
    ["takes `link` from the one above", '{ "extends": "../.irsemrc" }', true],
    ["sets `link` itself", '{ "extends": "../.irsemrc", "link": true }', false],
    ["takes `link` from a shared file", '{ "extends": "../shared.json" }', false],
  ])("with a nested configuration that %s", (_, nested, isOne) => {
    const link = '{ "link": true }';
    const files = { ".irsemrc": link, "shared.json": link, "a.ll": main, "sub/.irsemrc": nested, "sub/b.ll": main };
    expect(new Project(files).run("check").out.includes("duplicate-symbol")).toBe(isOne);
  });
});
