import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../../testing/examples.js";
import { Project } from "../../testing/project.js";

const read = (path) => readFileSync(join(projectRoot, path), "utf8");

test("the README shows what irsem prints", () => {
  const { out } = new Project().run("check docs/examples/guarded.ll", { cwd: projectRoot });
  expect(read("README.md")).toContain(`\`\`\`text\n${out.split("\n\n")[0]}\n\`\`\``);
});
