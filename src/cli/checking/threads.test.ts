import { expect, test } from "vitest";
import { latePhi, manyErrors } from "../../testing/modules.js";
import { Project } from "../../testing/project.js";
import { planThreads } from "./thread-plan.js";

const mebibyte = 2 ** 20;

test.each([
  ["a few small files", [900, 900, 900], 8, { workers: 0, mainWorks: true }],
  ["one large file and a small one", [30 * mebibyte, 900], 8, { workers: 0, mainWorks: true }],
  ["two large files", [20 * mebibyte, 30 * mebibyte], 8, { workers: 1, mainWorks: true }],
  ["many files", Array(1000).fill(mebibyte), 4, { workers: 3, mainWorks: true }],
  ["many files and one job", Array(1000).fill(mebibyte), 1, { workers: 0, mainWorks: true }],
  ["a file that needs a heap of its own", [1024 * mebibyte], 1, { workers: 1, mainWorks: false }],
  ["no file", [], 2, { workers: 0, mainWorks: true }],
])("threads for %s", (_, sizes, jobs, plan) => {
  expect(planThreads(sizes, jobs)).toEqual(plan);
});

test("the output is the same for any number of jobs", () => {
  const filler = Array.from({ length: 6000 }, (_, index) => `declare void @f${index}() ;${" ".repeat(400)}\n`).join("");
  const contents = Array.from(
    { length: 24 },
    (_, index) => (index % 5 ? latePhi + manyErrors(index) : "[".repeat(2000)) + filler,
  );
  expect(
    planThreads(
      contents.map(({ length }) => length),
      3,
    ).workers,
  ).toBe(2);
  const project = new Project(Object.fromEntries(contents.map((content, index) => [`m${index}.ll`, content])));
  project.run("check m1.ll m11.ll --write-baseline known");
  for (const args of ["--format text --unfold --baseline known", "--format json --diff"]) {
    const alone = project.run(`check ${args} --jobs 1`);
    expect(alone.out).toContain("m23.ll");
    expect(project.run(`check ${args} --jobs 3`)).toEqual(alone);
  }
});

test("a worker that runs out of memory fails the run, and names the file", () => {
  const project = new Project({ "huge.ll": manyErrors(300_000) + " ".repeat(64 * mebibyte) });
  expect(project.run("check", { env: { NODE_OPTIONS: "--max-old-space-size=48" } })).toEqual({
    code: 2,
    out: "",
    err: expect.stringMatching(/^error: a worker thread died while checking `huge.ll`: .*memory/),
  });
});
