import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { applyPatch } from "diff";
import { expect, test } from "vitest";
import { latePhi, latePhiFixed, validModule } from "../../testing/modules.js";
import { Project } from "../../testing/project.js";

test("the summary says how many findings can be fixed", () => {
  expect(new Project({ "a.ll": `\ufeff${latePhi}` }).run("check").out).toContain("2 can be fixed with `--fix`\n");
});

test("--fix writes through a symlink, keeps the mode, and leaves nothing behind", () => {
  const project = new Project({ "real/a.ll": latePhi });
  chmodSync(project.path("real/a.ll"), 0o640);
  symlinkSync("real/a.ll", project.path("link.ll"));
  expect(project.run("check --fix link.ll")).toEqual({
    code: 0,
    out: "checked 1 file: applied 1 fix, no problems left\n",
    err: "",
  });
  expect(project.read("real/a.ll")).toBe(latePhiFixed);
  expect(lstatSync(project.path("link.ll")).isSymbolicLink()).toBe(true);
  expect(statSync(project.path("real/a.ll")).mode & 0o777).toBe(0o640);
  expect(readdirSync(project.path("real"))).toEqual(["a.ll"]);
});

test("what cannot be fixed is reported where it now stands, and a second run writes nothing", () => {
  const project = new Project({ "a.ll": latePhi.replace("%base, 2", "%missing, 2") });
  expect(project.run("check --fix -f compact")).toMatchObject({
    code: 1,
    out: expect.stringMatching(/^a.ll:6:.*name\]\n$/),
  });
  const { ino } = statSync(project.path("a.ll"));
  expect(project.run("check --fix").out).not.toContain("applied");
  expect(statSync(project.path("a.ll")).ino).toBe(ino);
});

test("--diff prints the patch alone on standard output, and writes nothing", () => {
  const project = new Project({ "a.ll": latePhi, "b.ll": validModule });
  const { code, out, err } = project.run("check --diff");
  expect(out).toMatch(/^--- a\/a.ll\n\+\+\+ b\/a.ll\n@@/);
  expect(applyPatch(latePhi, out)).toBe(latePhiFixed);
  expect([code, project.read("a.ll")]).toEqual([1, latePhi]);
  expect(err).toContain("error[phi-first]");
});

test("standard input comes out mended, unchanged or ignored, but always whole", () => {
  const project = new Project({ ".irsemrc": '{ "ignore": ["old"] }' });
  const run = (input, name) => project.run(`check --fix - --stdin-filename ${name}`, { input });
  expect(run(latePhi, "a.ll")).toEqual({ code: 0, out: latePhiFixed, err: expect.stringContaining("applied 1 fix") });
  expect(run(validModule, "a.ll").out).toBe(validModule);
  expect(run(latePhi, "old/a.ll").out).toBe(latePhi);
  expect(readdirSync(project.root)).toEqual([".irsemrc"]);
});
