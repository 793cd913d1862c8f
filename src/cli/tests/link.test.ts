import { expect, test } from "vitest";
import { Project } from "../../testing/project.js";

const definition = "define i32 @f(i32 %n) {\n  ret i32 %n\n}\n";
const caller = (comment = "") =>
  `declare void @f(i32)${comment}\ndefine void @g() {\n  call void @f(i32 1)\n  ret void\n}\n`;
const mismatched = { "a.ll": caller(), "b.ll": `\n${definition}` };
const mismatch = ["warning declaration-mismatch"];

test("files are compared only on request, and both places are shown", () => {
  const project = new Project(mismatched);
  expect(project.findings()).toEqual({ "a.ll": [], "b.ll": [] });
  expect(project.findings("--link")).toEqual({ "a.ll": mismatch, "b.ll": [] });
  expect(project.run("check --link").out).toMatch(/a\.ll:1:14[^]*b\.ll:2:12: defined here/);
  const [related] = JSON.parse(project.run("check --link -f json").out).files[0].diagnostics[0].related;
  expect(related).toMatchObject({ path: "b.ll", span: { start: { line: 2, column: 12 } } });
  const [result] = JSON.parse(project.run("check --link -f sarif").out).runs[0].results;
  expect(result.relatedLocations[0].physicalLocation.artifactLocation.uri).toBe("b.ll");
});

test("both places name their function, and their source if they have one", () => {
  const nodes = `!1 = !DIFile(filename: "b.c", directory: "")\n!2 = distinct !DISubprogram(name: "f", file: !1, line: 9)\n`;
  const project = new Project({ "a.ll": caller(), "b.ll": definition.replace(" {", " !dbg !2 {") + nodes });
  expect(JSON.parse(project.run("check --link -f json").out).files[0].diagnostics).toMatchObject([
    { function: "@f", related: [{ path: "b.ll", function: "@f", sourceLocation: { file: "b.c", line: 9 } }] },
  ]);
});

test("levels and suppression comments apply, and such a comment is not unused without linking", () => {
  expect(new Project(mismatched).run("check --link --rule link=error").code).toBe(1);
  const comment = " ; irsem-disable-line declaration-mismatch";
  const project = new Project({ ...mismatched, "a.ll": caller(comment) });
  expect(project.findings("--link")["a.ll"]).toEqual([]);
  expect(project.findings()["a.ll"]).toEqual([]);
  expect(project.findings("--link", "a.ll")["a.ll"]).toEqual(["warning unused-suppression"]);
});

test("each configuration that links is a program of its own, and an override takes files out", () => {
  const config = JSON.stringify({ link: true, overrides: [{ files: ["test.ll"], link: false }] });
  const project = new Project({
    ".irsemrc": config,
    ...mismatched,
    "test.ll": definition,
    "other/.irsemrc": config,
    "other/c.ll": definition,
  });
  expect(project.findings()).toEqual({ "a.ll": mismatch, "b.ll": [], "other/c.ll": [], "test.ll": [] });
  expect(project.findings("--link")["other/c.ll"]).toEqual(["warning duplicate-symbol"]);
  expect(project.findings("--no-link")["a.ll"]).toEqual([]);
});

test("pruning keeps a finding between files while one of them is broken", () => {
  const project = new Project(mismatched);
  project.run("check --link --write-baseline known.jsonl");
  const known = project.read("known.jsonl");
  expect(known).toContain("declaration-mismatch");
  const afterPruning = (other) => {
    const later = new Project({ ...mismatched, "b.ll": other, "known.jsonl": known });
    later.run("check --link --baseline known.jsonl --prune-baseline");
    return later.read("known.jsonl");
  };
  expect(afterPruning("defin i32 @f(\n")).toBe(known);
  expect(afterPruning("")).not.toContain("declaration-mismatch");
});

test("a shard cannot link", () => {
  const project = new Project({ ...mismatched, "linked.json": '{ "link": true }' });
  for (const way of ["--link", "--config linked.json"]) {
    expect(project.run(`check --shard 1/2 ${way}`)).toMatchObject({
      code: 2,
      err: expect.stringContaining("`--shard`"),
    });
  }
});

test("a finding has its place in the mended text after --fix, and in the original after --diff", () => {
  const project = new Project({ ...mismatched, "a.ll": `@s = constant [100 x i8] c"a\\00" ${caller()}` });
  const column = (run) => Number(/a\.ll:1:(\d+): warning/.exec(run.out + run.err)[1]);
  const before = project.read("a.ll").indexOf("@f") + 1;
  expect(column(project.run("check --link --diff -f compact"))).toBe(before);
  expect(column(project.run("check --link --fix -f compact"))).toBe(project.read("a.ll").indexOf("@f") + 1);
  expect(project.read("a.ll").indexOf("@f") + 1).not.toBe(before);
});

test("a definition that may hide in a broken file is not missed", () => {
  const files = { "a.ll": caller(), "b.ll": "@x = global i32 0\n" };
  const findings = (more) =>
    new Project({ ...files, ...more }).findings("--link", "--rule", "undefined-symbol=warn")["a.ll"];
  expect(findings({})).toEqual(["warning undefined-symbol"]);
  expect(findings({ "c.ll": "defin void @f(i32 %n) {\n  ret void\n}\n" })).toEqual([]);
});

test("threads change nothing", () => {
  const padding = `;${" ".repeat(2 ** 24)}\n`;
  const project = new Project({
    "a.ll": caller() + padding,
    "b.ll": definition + padding,
    "c.ll": definition + padding,
  });
  const expected = { "a.ll": mismatch, "b.ll": [], "c.ll": ["warning duplicate-symbol"] };
  expect(project.findings("--link", "--jobs", "3")).toEqual(expected);
});
