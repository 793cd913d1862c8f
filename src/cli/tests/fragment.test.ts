import { expect, test } from "vitest";
import { Project } from "../../testing/project.js";

test("`--fragment` checks bare instructions, and is offered for them", () => {
  const project = new Project({ "good.ll": "  %18 = load i32, ptr @g\n", "bad.ll": "  %18 = zext i32 %17 to i8\n" });
  expect(project.findings("--fragment")).toEqual({ "bad.ll": ["error invalid-cast"], "good.ll": [] });
  expect(project.run("check --fragment good.ll").code).toBe(0);
  expect(project.run("check good.ll")).toMatchObject({ code: 1, out: expect.stringContaining("`--fragment`") });
});
