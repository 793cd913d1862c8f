import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fastGlob from "fast-glob";
import { expect, test } from "vitest";
import { projectRoot } from "../../testing/examples.js";
import { Project } from "../../testing/project.js";

const read = (path) => readFileSync(join(projectRoot, path), "utf8");

test("the README shows what irsem prints", () => {
  const { out } = new Project().run("check docs/examples/guarded.ll", { cwd: projectRoot });
  expect(read("README.md")).toContain(`\`\`\`text\n${out.split("\n\n")[0]}\n\`\`\``);
});

test("the docs link only to files that exist", () => {
  const broken = fastGlob.sync(["README.md", "docs/*.md"], { cwd: projectRoot }).flatMap((page) => {
    const targets = [...read(page).matchAll(/\]\((?!https?:)([\w./-]+\.\w+)(?:#[\w-]+)?\)/g)].map(
      ([, target]) => target,
    );
    return targets.filter((target) => !existsSync(join(projectRoot, dirname(page), target)));
  });
  expect(broken).toEqual([]);
});
