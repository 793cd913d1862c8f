import { spawn } from "node:child_process";
import { once } from "node:events";
import { symlinkSync, truncateSync } from "node:fs";
import { describe, expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { maxFileBytes, maxNesting } from "../../source/limits.js";
import { latePhi, manyErrors, validModule } from "../../testing/modules.js";
import { irsemPath, Project } from "../../testing/project.js";

const goodAndBad = () => new Project({ "good.ll": validModule, "bad.ll": latePhi });
const projectOf = (...names) => new Project(Object.fromEntries(names.map((name) => [name, validModule])));

describe("exit codes", () => {
  test("0 for a valid file, 1 for an error", () => {
    const project = goodAndBad();
    expect(project.run("check good.ll")).toEqual({ code: 0, out: "checked 1 file: no problems\n", err: "" });
    expect(project.run("check")).toMatchObject({ code: 1, out: expect.stringContaining("--> bad.ll:6:3"), err: "" });
  });

  test("warnings pass up to --max-warnings, and --quiet hides them but still counts them", () => {
    const project = goodAndBad();
    const run = (flags) => project.run(`check bad.ll --rule phi-first=warn ${flags}`);
    expect(run("--max-warnings 1")).toMatchObject({ code: 0, out: expect.stringContaining("warning[phi-first]") });
    expect(run("--max-warnings 0 --quiet")).toEqual({
      code: 1,
      out: "checked 1 file: no errors\n",
      err: "error: found 1 warning, and `--max-warnings` allows 0\n",
    });
  });

  test("2 for files that cannot be checked, after the others are", () => {
    const project = new Project({ "bad.ll": latePhi, "deep.ll": "[".repeat(maxNesting + 1), "huge.ll": "" });
    truncateSync(project.path("huge.ll"), maxFileBytes + 1);
    symlinkSync("loop.ll", project.path("loop.ll"));
    const { code, out, err } = project.run("check missing.ll . --format json");
    const { files, failures } = JSON.parse(out);
    expect([code, files.map(({ path }) => path)]).toEqual([2, ["bad.ll"]]);
    expect(err).toBe(failures.map(({ message }) => `error: ${message}\n`).join(""));
    expect(err).toMatch(/missing.ll`: no such file.*loop.ll`: too many.*deep.ll`: brackets.*huge.ll`: it is larger/s);
  });

  test.each([
    ["check --fromat json", "did you mean `--format`?"],
    ["check --format jsno", "did you mean `json`?"],
    ["check --format", "`--format` needs a value"],
    ["check --no-output", "`--output` needs a value"],
    ["check --llvm-version 13", "from 14 to "],
    ["check --llvm-version 15.0.7", "did you mean `15`?"],
    ["check --rule phi-frist=off", "did you mean `phi-first`?"],
    ["check --rule phi-first", "lacks a level"],
    ["check --rule internal=off", "always an error"],
    ["check --max-warnings many", "a whole number"],
    ["check --jobs 0", "from 1 up"],
    ["check --shard 3/2", "not a shard"],
    ["check --unsafe-fixes", "needs `--fix`"],
    ["check --output good.ll bad.ll", "would overwrite"],
    ["check --output good.ll/report.txt", "cannot write"],
    ["check --fix --diff=1", "does not understand `1`"],
    ["check --fix=yes", "write `--fix` or `--no-fix`"],
    ["check -q=0", "`--quiet` is a switch"],
    ["check --no-fix=true", "`--no-fix` is a switch"],
    ["check -v", "`--version`"],
    ["-v", "`--version`"],
    ["--quiet check", "`irsem check --quiet`"],
    ["check -output report", "did you mean `--output`?"],
    ["check -x", "there is no option `-x`"],
    ["check --rule phi-first:off", "write `--rule phi-first=off`"],
    ["check --exclude=", "`--exclude` needs a value"],
    ["settings .", "takes one file"],
    ["check *.bc", "no `.ll` file was found"],
    ["chek", "did you mean `check`?"],
    ["good.ll", "irsem check good.ll"],
    ["explain phi-frist", "did you mean `phi-first`?"],
    ["cfg", "takes one file"],
    ["cfg missing.ll", "no such file"],
    ["cfg good.ll --function zreo", "did you mean `@zero`?"],
  ])("2 for `irsem %s`", (args, message) => {
    expect(goodAndBad().run(args)).toEqual({ code: 2, out: "", err: expect.stringContaining(message) });
  });
});

describe("finding files", () => {
  test("folders give their .ll files in order, without node_modules, .git or linked folders", () => {
    const project = projectOf("z.ll", "a/é.ll", "a/.b/c.ll", "a/notes.txt", "node_modules/x.ll", "a/.git/y.ll");
    symlinkSync("..", project.path("a/up"));
    const all = ["a/.b/c.ll", "a/é.ll", "z.ll"];
    for (const args of [[], ["**/*.ll"], ["z.ll", "a/"]]) expect(project.checked(...args)).toEqual(all);
    expect(project.checked("a/.b/**", "node_modules")).toEqual(["a/.b/c.ll", "node_modules/x.ll"]);
  });

  test("names are taken as they are written", () => {
    const names = ["!n.ll", "-x.ll", "./dot.ll", "1e3", "a b.ll", "a[1].ll", "b{x,y}.ll"];
    expect(
      projectOf(...names, "a1.ll")
        .checked("--rule", "syntax=error", ...names.slice(2), "--", ...names.slice(0, 2))
        .sort(),
    ).toEqual(names);
  });

  test("a file named twice is checked once", () => {
    const project = projectOf("a.ll");
    symlinkSync("a.ll", project.path("link.ll"));
    expect(project.checked("a.ll", "./a.ll", "link.ll", project.path("a.ll"), ".")).toEqual(["a.ll"]);
  });

  test("standard input can be given a name", () => {
    const run = (args) => new Project().run(`check - -f compact${args}`, { input: latePhi }).out;
    expect(run("")).toMatch(/^<stdin>:6:3: error/);
    expect(run(" --stdin-filename src/a.ll")).toMatch(/^src\/a.ll:6:3: error/);
  });

  test("a module whose name looks like an option needs no `--`, as pre-commit gives none", () => {
    const names = ["--fix.ll", "-1.ll", "-out/a.ll", "-x.ll"];
    expect(projectOf(...names).checked("--quiet", ...names)).toEqual(names);
  });

  test("shards split the files, and a file keeps its shard when others go", () => {
    const names = Array.from({ length: 30 }, (_, index) => `m${index}.ll`);
    const project = projectOf(...names);
    const shards = [1, 2, 3].map((index) => project.checked("--shard", `${index}/3`));
    expect(shards.flat().sort()).toEqual(names.toSorted());
    expect(Math.min(...shards.map(({ length }) => length))).toBeGreaterThan(4);
    expect(project.checked("--shard", "2/3", ...shards[1].slice(1), shards[0][0])).toEqual(shards[1].slice(1));
    expect(project.run(`check --shard 2/3 ${shards[0][0]}`).code).toBe(0);
  });
});

describe("output", () => {
  test("short options can be joined to each other and to a value", () => {
    const project = goodAndBad();
    for (const flags of ["-fjson", "-f=json", "-qfjson -j1", "--fix=false -qf json"]) {
      expect(JSON.parse(project.run(`check ${flags}`).out).summary.errors).toBe(1);
    }
  });

  test("--statistics counts by rule, and keeps out of a report for scripts", () => {
    const project = new Project({ "a.ll": latePhi + manyErrors(9), "b.ll": manyErrors(1) });
    const { code, out } = project.run("check --statistics --rule phi-first=warn");
    expect(code).toBe(1);
    expect(out).toMatch(
      /^10 {2}error {4}dominance {2}in 2 files\n 1 {2}warning {2}phi-first {2}in 1 file, 1 with a fix\n\nchecked 2/,
    );
    expect(project.run("check --statistics --rule phi-first=warn -f json")).toEqual({
      ...project.run("check --rule phi-first=warn -f json"),
      err: out,
    });
  });

  test("--output gets the report, and the log gets the text", () => {
    const project = goodAndBad();
    const { code, out } = project.run("check --format sarif --output reports/irsem.sarif");
    expect([code, out]).toEqual([1, project.run("check").out]);
    expect(JSON.parse(project.read("reports/irsem.sarif")).runs[0].results).toHaveLength(1);
  });

  test("CI formats name files from the repository's root, wherever irsem starts", () => {
    const project = new Project({ "repo/.git/HEAD": "", "repo/src/bad.ll": latePhi, "repo/docs/page.md": "" });
    for (const [cwd, path] of [
      ["repo/src", "./bad.ll"],
      ["repo/docs", "../src"],
      [".", "repo"],
    ]) {
      const run = (format) => project.run(`check ${path} -f ${format}`, { cwd: project.path(cwd) }).out;
      expect(run("sarif")).toContain('"uri":"src/bad.ll"');
      expect(run("github")).toContain("file=src/bad.ll,");
      expect(run("gitlab")).toContain('"path":"src/bad.ll"');
    }
  });

  test.each([
    [{ CI: "true" }, "", false],
    [{ FORCE_COLOR: "1" }, "", true],
    [{ FORCE_COLOR: "0" }, "", false],
    [{ FORCE_COLOR: "1" }, " --no-color", false],
    [{ NO_COLOR: "1" }, " --color always", true],
  ])("colour in a pipe with %j%s: %s", (env, flags, coloured) => {
    expect(goodAndBad().run(`check${flags}`, { env }).out.includes("\x1b[")).toBe(coloured);
  });

  test("a large piped report is whole", () => {
    const { out } = new Project({ "a.ll": manyErrors(10_000) }).run("check --format json");
    expect(JSON.parse(out).files[0].diagnostics).toHaveLength(10_000);
  });

  test("a closed pipe ends quietly, with the verdict as the exit code", async () => {
    const project = new Project({ "a.ll": manyErrors(10_000) });
    const child = spawn(process.execPath, [irsemPath, "check", "-f", "compact"], { cwd: project.root, env: {} });
    child.stdout.once("data", () => child.stdout.destroy());
    const [err, [code]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([code, err]).toEqual([1, []]);
  });
});

test("--version, --help, rules, explain and cfg", () => {
  const project = goodAndBad();
  const printed = (args, text) =>
    expect(project.run(args)).toEqual({ code: 0, out: expect.stringMatching(text), err: "" });
  printed("--version", manifest.version);
  printed("--help", "irsem explain <rule>");
  printed("check --help", "--max-warnings");
  printed("check --help", /sarif,\s+github\s+or\s+gitlab\s+\(default:\s+text\)/);
  printed("cfg --help", /\(default:\s+22,/);
  printed("explain structure", /^structure\n.*phi-first/s);
  printed("rules", /structure\n.*^ {2}phi-first +error +`phi`/ms);
  printed("rules --format json", '"id": "unused-suppression"');
  printed("explain phi-first", /^# phi-first\n.*## Good.*Default level: error/s);
  printed("cfg bad.ll", /^digraph.*error: phi-first/s);
  printed("cfg bad.ll --function next --dominators --format mermaid", /^flowchart/);
});
