import { expect, test } from "vitest";
import { Project } from "../testing/project.js";
import { mayRunLong } from "./v8-flags.js";

test("only a check of a few small files counts as short", () => {
  const project = new Project({ "small.ll": "", "large.ll": " ".repeat(2 ** 18) });
  const [small, large] = [project.path("small.ll"), project.path("large.ll")];
  expect(mayRunLong(["check", "--format", "json", small, `${small}/x`])).toBe(false);
  expect(mayRunLong(["--version"])).toBe(false);
  for (const paths of [[small, large], [small, project.root], ["*.ll"], []]) {
    expect(mayRunLong(["check", ...paths])).toBe(true);
  }
});
