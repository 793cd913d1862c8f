import { spawnSync } from "node:child_process";
import { chmodSync, symlinkSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { latePhi } from "../../testing/modules.js";
import { Project } from "../../testing/project.js";

const projectOf = (config, ...names) =>
  new Project({ ".irsemrc": JSON.stringify(config), ...Object.fromEntries(names.map((name) => [name, latePhi])) });

test("a link hides its file neither by being ignored nor by its settings", () => {
  const project = projectOf(
    { ignore: ["a.ll"], overrides: [{ files: ["b.ll"], rules: { structure: "off" } }] },
    "z.ll",
  );
  for (const link of ["a.ll", "b.ll"]) symlinkSync("z.ll", project.path(link));
  for (const args of [[], ["a.ll", "b.ll", "z.ll"], ["*.ll"]]) {
    expect(project.findings(...args)).toEqual({ "z.ll": ["error phi-first"] });
  }
});

test.each([[["build/"]], [["build/**"]], [["build/", "!keep.ll"]]])(
  "nothing in a folder under %j can fail the run",
  (ignore) => {
    const project = projectOf({ ignore }, "build/locked/a.ll", "a.ll");
    symlinkSync("nowhere", project.path("build/dangling.ll"));
    chmodSync(project.path("build/locked"), 0);
    onTestFinished(() => chmodSync(project.path("build/locked"), 0o755));
    for (const args of ["check", "check **/*.ll", "check a.ll build/dangling.ll"]) {
      expect(project.runUnprivileged(args)).toMatchObject({ code: 1, err: "" });
    }
    expect(project.runUnprivileged("check --no-config").err).toContain("`build/locked`: permission denied");
  },
);

test.each(["vendor/", "vendor/**", "vendor/lib/*"])(
  "a project under %s is left alone, unless irsem starts in it",
  (glob) => {
    const project = new Project({
      ".irsemrc": JSON.stringify({ ignore: [glob, "!keep.ll", "*.gen.ll"] }),
      "vendor/lib/.irsemrc": "{}",
      "vendor/lib/a.ll": latePhi,
      "own/.irsemrc": "{}",
      "own/a.gen.ll": latePhi,
    });
    expect(project.checked("--fix", ".", "vendor/lib/a.ll", "vendor/*/*.ll")).toEqual(["own/a.gen.ll"]);
    expect(project.run("check", { cwd: project.path("vendor/lib") }).code).toBe(1);
  },
);

test("an argument passes if all its files are ignored, and fails if it has none", () => {
  const project = projectOf({ ignore: ["build/"] }, "build/a.ll", "build/empty/notes.txt");
  const codes = [".", "**/a*.ll", "**/b*.ll", "build/empty"].map((argument) => project.run(["check", argument]).code);
  expect(codes).toEqual([0, 0, 2, 2]);
});

test("a pipe that nobody named is not read", () => {
  const project = projectOf({}, "a.ll", "sub/b.ll");
  expect(spawnSync("mkfifo", ["pipe.ll", "sub/.irsemrc"], { cwd: project.root }).status).toBe(0);
  symlinkSync("pipe.ll", project.path("link.ll"));
  expect(project.checked("--exclude", "sub", "*.ll", ".")).toEqual(["a.ll"]);
  expect(project.run("check sub")).toMatchObject({ code: 2, err: expect.stringContaining("it is not a file") });
});

test.each([
  ["(a|b)*.ll", ["(a|b).ll"]],
  ["copy (1)/*.ll", ["copy (1)/a.ll"]],
  ["[!x].ll", ["a.ll"]],
  ["!*.ll", ["!n.ll"]],
  ["{a,x,none}.ll", ["a.ll", "x.ll"]],
  ["*/", ["copy (1)/a.ll", "src/deep/a.ll"]],
  ["src/../?.ll", ["src/../a.ll", "src/../x.ll"]],
  ["./**/deep/*.ir", ["./src/deep/b.ir"]],
])("the glob %s on the command line", (glob, files) => {
  const project = projectOf({}, "(a|b).ll", "copy (1)/a.ll", "a.ll", "x.ll", "!n.ll", "src/deep/a.ll", "src/deep/b.ir");
  expect(project.checked(glob)).toEqual(files);
});

test("--exclude adds to `ignore`, from the working folder", () => {
  const project = projectOf({ ignore: ["a.ll"] }, "a.ll", "b.ll", "c.ll", "sub/b.ll", "old/d.ll");
  expect(project.checked("--exclude", "/b.ll", "--exclude", project.path("old"), ".", "b.ll")).toEqual([
    "c.ll",
    "sub/b.ll",
  ]);
});

test(".gitignore counts only on request, and not for what is named", () => {
  const project = new Project({
    ".git/info/exclude": "mine.ll",
    ".gitignore": "# generated\r\nbuild/\r\n",
    "on.json": '{ "gitignore": true }',
    ...Object.fromEntries(["a.ll", "build/b.ll", "mine.ll"].map((name) => [name, latePhi])),
  });
  expect(project.checked()).toHaveLength(3);
  expect(project.checked("--gitignore", ".", "**/*.ll")).toEqual(["a.ll"]);
  expect(project.checked("--config", "on.json")).toEqual(["a.ll"]);
  expect(project.checked("--config", "on.json", "--no-gitignore")).toHaveLength(3);
  expect(project.checked("--gitignore", "build", "mine.ll")).toEqual(["build/b.ll", "mine.ll"]);
});
