// No run may lose a file's content, its links or its findings.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { latePhi, latePhiFixed } from "../../testing/modules.js";
import { irsemPath, Project } from "../../testing/project.js";
import { prepareToWrite } from "../files/write.js";

vi.mock("node:fs", async (original) => {
  const actual = await original();
  return { ...actual, mkdirSync: vi.fn(actual.mkdirSync) };
});

/** Options for a run in which `code` is called before each call of a function of `node:fs`. */
function before(project, name, code) {
  const hook = `const fs = require("fs"), real = fs.${name}; fs.${name} = (...args) => { ${code}; return real(...args); };`;
  fs.writeFileSync(project.path("hook.cjs"), hook);
  return { env: { NODE_OPTIONS: `--require "${project.path("hook.cjs")}"` } };
}

describe("--output", () => {
  test.each(["in.ir", "./sub/../in.ir", "soft", "hard", ".irsemrc", "to-module"])("refuses %s", (output) => {
    const project = new Project({ "in.ir": latePhi, "sub/other.ll": latePhi, ".irsemrc": "{}" });
    fs.symlinkSync("in.ir", project.path("soft"));
    fs.symlinkSync("sub/other.ll", project.path("to-module"));
    fs.linkSync(project.path("in.ir"), project.path("hard"));
    const old = project.read(output);
    expect(project.run(`check in.ir -o ${output}`)).toEqual({
      code: 2,
      out: "",
      err: expect.stringContaining("would overwrite"),
    });
    expect(project.read(output)).toBe(old);
  });

  test("refuses an input that is redirected or ignored, and so does standard output", () => {
    const project = new Project({ "in.ir": latePhi });
    const descriptor = fs.openSync(project.path("in.ir"), "a+");
    expect(project.run("check - -o in.ir", { stdio: [descriptor, "pipe", "pipe"] }).code).toBe(2);
    expect(project.run("check in.ir", { stdio: ["pipe", descriptor, "pipe"] }).code).toBe(2);
    expect(project.run("check in.ir --exclude in.ir -o in.ir").code).toBe(2);
    expect(project.run("check --stdin-filename in.ir -o in.ir", { input: "" }).code).toBe(2);
    fs.closeSync(descriptor);
    expect(project.read("in.ir")).toBe(latePhi);
  });

  test("keeps the old report if the run does not end", () => {
    const project = new Project({ "a.ll": latePhi, "b.ll": latePhi, report: "old" });
    const killed = before(project, "readFileSync", 'if (args[0] === "b.ll") process.kill(process.pid, "SIGKILL")');
    expect(project.run("check -f json -o report", killed).code).toBeNull();
    expect(project.read("report")).toBe("old");
  });

  test("writes through to a device", () => {
    expect(new Project({ "a.ll": latePhi }).run("check -o /dev/null")).toMatchObject({ code: 1, err: "" });
  });

  test("does not make a folder that is there, as the root of a drive is", () => {
    const path = new Project().path("report");
    fs.mkdirSync.mockClear();
    prepareToWrite(path);
    expect(fs.mkdirSync).not.toHaveBeenCalled();
    prepareToWrite(`${path}/below`);
    expect(fs.mkdirSync).toHaveBeenCalledOnce();
  });
});

describe("standard output", () => {
  test.each(["rules", "explain phi-entries", "check --help", "check --fix - <a.ll", "check --diff", "check -f sarif"])(
    "that takes only a part of `%s` fails the run",
    (args) => {
      const project = new Project({ "a.ll": latePhi.replace(/phi.*/, `$& ; ${"x".repeat(5000)}`) });
      const script = `trap '' XFSZ; ulimit -f 1; "$0" "$1" ${args} >out`;
      const options = { cwd: project.root, env: { NODE_DISABLE_COMPILE_CACHE: "1" }, encoding: "utf8" };
      const { status, stderr } = spawnSync("/bin/sh", ["-c", script, process.execPath, irsemPath], options);
      expect([status, stderr]).toEqual([2, expect.stringContaining("cannot write the output: file too large")]);
    },
  );

  test("that is a folder fails the run", () => {
    const project = new Project({ "a.ll": "" });
    const folder = fs.openSync(project.root, "r");
    expect(project.run("check", { stdio: ["pipe", folder, "pipe"] }).code).toBe(2);
    fs.closeSync(folder);
  });
});

describe("--fix", () => {
  test("with --stdin-filename mends standard input, and no file", () => {
    const project = new Project({ "a.ll": latePhi });
    expect(project.run("check --fix --stdin-filename a.ll", { input: latePhi }).out).toBe(latePhiFixed);
    expect(project.read("a.ll")).toBe(latePhi);
  });

  test("reports the findings of a file that it cannot write", () => {
    const project = new Project({ "a.ll": latePhi });
    fs.chmodSync(project.path("a.ll"), 0o444);
    const { code, out, err } = project.runUnprivileged("check --fix");
    expect([code, err]).toEqual([2, "error: cannot write `a.ll`: permission denied\n"]);
    expect(out).toMatch(/a.ll:6:3.*checked 1 file: 1 error; 1 file could not be written\n/s);
  });

  const save = 'fs.saved || (fs.saved = true, fs.appendFileSync("a.ll", ";"))';
  test.each([
    ["it checked", "accessSync", save],
    ["it wrote the new file", "fsyncSync", save],
    ["it renamed the new file", "renameSync", save],
    ["it opened a file with hard links", "openSync", `if (args[1] === "r+") ${save}`],
  ])("keeps an edit that was made while %s", (when, name, code) => {
    const project = new Project({ "src/.keep": "", "a.ll": latePhi });
    if (when.includes("hard links")) fs.linkSync(project.path("a.ll"), project.path("src/other"));
    const env = { NODE_DISABLE_COMPILE_CACHE: "1", ...before(project, name, code).env };
    expect(project.run("check --fix", { env })).toMatchObject({
      code: 2,
      err: expect.stringContaining("it changed while it was being checked"),
    });
    expect(project.read("a.ll")).toBe(`${latePhi};`);
    expect(fs.readdirSync(project.root)).toEqual(["a.ll", "hook.cjs", "src"]);
  });

  test("does not bring back a file that was deleted meanwhile", () => {
    const project = new Project({ "a.ll": latePhi });
    expect(project.run("check --fix", before(project, "fsyncSync", 'fs.rmSync("a.ll")')).code).toBe(2);
    expect(fs.readdirSync(project.root)).toEqual(["hook.cjs"]);
  });

  test("names a whole copy of a file with hard links that it can neither write nor put back", () => {
    const project = new Project({ "a.ll": latePhi });
    fs.linkSync(project.path("a.ll"), project.path("other"));
    const { code, err } = project.run("check --fix", before(project, "ftruncateSync", 'throw new Error("no disk")'));
    const [, copy] = /no disk; .* kept in `(.*)`/.exec(err);
    expect([code, fs.readFileSync(copy, "utf8")]).toEqual([2, latePhi]);
  });

  test("with --link mends a file that it checks under two names", () => {
    const project = new Project({ "a.ll": latePhi.replace("define", "define internal") });
    fs.linkSync(project.path("a.ll"), project.path("b.ll"));
    expect(project.run("check --link --fix")).toMatchObject({ code: 0, err: "" });
    expect(project.read("b.ll")).toBe(latePhiFixed.replace("define", "define internal"));
  });

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("on %s finishes the file, leaves nothing behind, and stops", (signal) => {
    const project = new Project({ "src/a.ll": latePhi, "src/b.ll": latePhi });
    expect(
      project.run("check --fix", before(project, "fsyncSync", `process.kill(process.pid, "${signal}")`)).code,
    ).toBeNull();
    expect(fs.readdirSync(project.path("src")).map((name) => project.read(`src/${name}`))).toEqual([
      latePhiFixed,
      latePhi,
    ]);
  });

  test("keeps hard links, and their content if writing fails", () => {
    const project = new Project({ "a.ll": `\ufeff${latePhi}` });
    fs.linkSync(project.path("a.ll"), project.path("b.ll"));
    const failsOnce = before(
      project,
      "ftruncateSync",
      'if (!fs.failed) throw (fs.failed = new Error("the disk is full"))',
    );
    expect(project.run("check --fix a.ll", failsOnce).err).toContain("the disk is full");
    expect(project.read("b.ll")).toBe(`\ufeff${latePhi}`);
    expect(project.run("check --fix").code).toBe(0);
    expect([project.read("b.ll"), fs.statSync(project.path("a.ll")).nlink]).toEqual([latePhiFixed, 2]);
  });

  test("keeps the owner and the group, whoever runs it", () => {
    const project = new Project({ "a.ll": latePhi, "b.ll": latePhi });
    const [uid, gid] = process.getuid() === 0 ? [1234, 5678] : [process.getuid(), process.getgroups().at(-1)];
    fs.chmodSync(project.root, 0o777);
    for (const [name, run] of [
      ["a.ll", "run"],
      ["b.ll", "runUnprivileged"],
    ]) {
      fs.chownSync(project.path(name), uid, gid);
      fs.chmodSync(project.path(name), 0o666);
      expect(project[run](`check --fix ${name}`).code).toBe(0);
      expect([project.read(name), fs.statSync(project.path(name))]).toMatchObject([latePhiFixed, { uid, gid }]);
    }
    expect(fs.readdirSync(project.root)).toEqual(["a.ll", "b.ll"]);
  });
});

test.skipIf(spawnSync("git", ["--version"]).status !== 0).each([
  [".", "link.ll", "."],
  [".", "linked/", "."],
  ["src", "a.ll", "src"],
  ["docs", "../src/a.ll", "."],
])("git applies the patch of --diff in %s on %s", (cwd, path, where) => {
  const project = new Project({ "src/a.ll": latePhi, "docs/page.md": "" });
  fs.symlinkSync("src/a.ll", project.path("link.ll"));
  fs.symlinkSync("src", project.path("linked"));
  const git = (args, input) => spawnSync("git", args, { cwd: project.root, env: { PATH: process.env.PATH }, ...input });
  git(["init"]);
  const { out, err } = project.run(`check --diff ${path}`, { cwd: project.path(cwd) });
  expect(err.includes("apply it in `..`")).toBe(cwd !== where);
  expect(git(["apply"], { input: out, cwd: project.path(where) }).status).toBe(0);
  expect(project.read("src/a.ll")).toBe(latePhiFixed);
});
