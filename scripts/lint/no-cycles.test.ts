import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import { Project } from "../../src/testing/project.js";
import { noCycles } from "./no-cycles.js";

const files = {
  "a.ts": 'import "./b.js";\nimport "./leaf.js";',
  "b.ts": 'import type { C } from "./c.js";',
  "c.ts": 'export type { A as C } from "./a.js";',
  "leaf.ts": "",
};

function faultsIn(file, ...groups) {
  const project = new Project(files);
  const config = {
    files: ["*.ts"],
    languageOptions: { parser: tseslint.parser },
    plugins: { own: { rules: { noCycles } } },
    rules: { "own/noCycles": ["error", ...groups] },
  };
  return new Linter({ cwd: project.root })
    .verify(files[file], config, project.path(file))
    .map(({ message }) => message);
}

test("a circle of imports is reported with its way, though it passes through types", () => {
  expect(faultsIn("a.ts")).toEqual(["This import leads back: b.ts -> c.ts -> a.ts"]);
});

test("a circle is allowed only if it stays inside one group", () => {
  expect(faultsIn("b.ts", "^[abc]")).toEqual([]);
  expect(faultsIn("b.ts", "^[ab]")).toHaveLength(1);
});
