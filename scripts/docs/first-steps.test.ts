// Follows docs/first-steps.md as a reader would. After a message has changed, this rewrites the output that it shows:
//   npm run build && npx vitest run -u scripts/docs/first-steps
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { projectRoot } from "../../src/testing/examples.js";
import { Project } from "../../src/testing/project.js";

const pagePath = `${projectRoot}docs/first-steps.md`;

function applyDiff(text, diff) {
  const side = (otherSide) => diff.replace(otherSide, "").replace(/^./gm, "");
  const [before, after] = [side(/^\+.*\n/gm), side(/^-.*\n/gm)];
  expect(text).toContain(before);
  return text.replace(before, () => after);
}

test("the first steps show what irsem prints, and end with a clean program", async () => {
  const project = new Project();
  const runs = [];
  const page = readFileSync(pagePath, "utf8").replace(/(?<=^```(\w+)\n).*?(?=^```$)/gms, (block, language) => {
    if (language === "llvm") writeFileSync(project.path("sum.ll"), block);
    if (language === "diff") writeFileSync(project.path("sum.ll"), applyDiff(project.read("sum.ll"), block));
    if (language !== "console") return block;
    const [prompt] = block.split("\n");
    const { code, out, err } = project.run(prompt.replace("$ irsem ", ""));
    runs.push({ code, findings: out.match(/^(error|warning)\[[\w-]+\]/gm) ?? [] });
    return `${prompt}\n${out}${err}`;
  });

  // The prose tells this story, so an update of the output must not change it.
  expect(runs).toEqual([
    { code: 1, findings: ["error[string-length]", "error[phi-entries]", "warning[uninitialized-load]"] },
    { code: 0, findings: ["warning[uninitialized-load]"] },
    { code: 0, findings: [] },
    { code: 0, findings: [] },
  ]);
  await expect(page).toMatchFileSnapshot(pagePath);
});
