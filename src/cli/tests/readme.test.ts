import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectRoot } from "../../testing/examples.js";
import { Project } from "../../testing/project.js";

const read = (path) => readFileSync(join(projectRoot, path), "utf8");

test.each(["guarded.ll", "freed.ll"])("the README shows what irsem prints for %s", (name) => {
  const { out } = new Project().run(`check docs/examples/${name}`, { cwd: projectRoot });
  expect(read("README.md")).toContain(`\`\`\`text\n${out.split("\n\n")[0]}\n\`\`\``);
});

test("the page on reports shows what irsem prints for inlined.ll", () => {
  const { out } = new Project().run("check docs/examples/inlined.ll", { cwd: projectRoot });
  expect(read("docs/report-formats.md")).toContain(`\`\`\`text\n${out.split("\n\n")[0]}\n\`\`\``);
});

test("the README shows what a run of squares.ll reports", () => {
  const { err } = new Project().run("run docs/examples/squares.ll", { cwd: projectRoot });
  expect(read("README.md")).toContain(`\`\`\`text\n${err.split("\n\n")[0]}\n\`\`\``);
});

test("the README's program runs", () => {
  const [, program] = /```ts\n(.*?)```/s.exec(read("README.md"));
  const printed = execFileSync(process.execPath, ["--input-type=module", "--eval", program], {
    cwd: projectRoot,
    encoding: "utf8",
  });
  expect(printed).toMatch(/define i32 @main\(\) \{\nentry:\n {2}ret i32 0\n\}\s+\[\]/);
});
