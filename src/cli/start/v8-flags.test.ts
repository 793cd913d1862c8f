import { expect, test } from "vitest";
import { Project } from "../../testing/project.js";
import { expectedBytes } from "./v8-flags.js";

test("the size of a run is known only where it names a few megabytes of files", () => {
  const project = new Project({ "small.ll": "12345", "large.ll": " ".repeat(2 ** 24) });
  const [small, large] = [project.path("small.ll"), project.path("large.ll")];
  expect(expectedBytes(["check", "--format", "json", small, small, `${small}/x`])).toBe(10);
  expect(expectedBytes(["--version"])).toBe(0);
  for (const paths of [[small, large], [small, project.root], ["*.ll"], []]) {
    expect(expectedBytes(["check", ...paths])).toBe(Infinity);
  }
});
