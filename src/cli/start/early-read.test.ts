import { expect, test } from "vitest";
import { latePhi } from "../../testing/modules.js";
import { Project } from "../../testing/project.js";
import { adoptEarlyRead, startEarlyRead, takeEarlyRead } from "./early-read.js";

const large = `${latePhi};${" ".repeat(2 ** 20)}\n`;

test("one large module is read ahead, and handed over once", async () => {
  const path = new Project({ "large.ll": large }).path("large.ll");
  adoptEarlyRead(startEarlyRead(["check", "--format", "json", path]));
  expect(takeEarlyRead("other.ll")).toBeUndefined();
  expect((await takeEarlyRead(path)).toString()).toBe(large);
  expect(takeEarlyRead(path)).toBeUndefined();
});

test("nothing else is read ahead", () => {
  const project = new Project({ "large.ll": large, "small.ll": latePhi, "folder.ll/large.ll": large });
  for (const names of [["small.ll"], ["missing.ll"], ["folder.ll"], ["large.ll", "small.ll"]]) {
    expect(startEarlyRead(["check", ...names.map((name) => project.path(name))])).toBeUndefined();
  }
  expect(startEarlyRead(["cfg", project.path("large.ll")])).toBeUndefined();
});

test("a file that was read ahead is reported and fixed like any other, and is not taken for standard input", () => {
  const project = new Project({ "large.ll": large });
  expect(project.findings("large.ll")).toEqual({ "large.ll": ["error phi-first"] });
  expect(project.run("check --stdin-filename large.ll -", { input: "" }).code).toBe(0);
  expect(project.run("check --fix large.ll").code).toBe(0);
  expect(project.findings("large.ll")).toEqual({ "large.ll": [] });
});
