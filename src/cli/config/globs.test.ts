import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { posix } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Project } from "../../testing/project.js";
import { Anchor } from "../files/anchor.js";
import { discover } from "../files/discover.js";
import { GlobList } from "./globs.js";
import { SettingsResolver } from "./resolver.js";

const listOf = (globs, folder = "/no/such") => new GlobList([{ globs, origin: "", anchor: new Anchor(folder) }]);

test.each([
  [["build"], ["build/a.ll", "src/build/.x/a.ll"], ["builder/a.ll", "Build/a.ll"]],
  [
    ["/build/", "./out"],
    ["build/a.ll", "out/a.ll"],
    ["src/build/a.ll", "src/out/a.ll"],
  ],
  [["*.{gen,tmp}.ll"], ["a.gen.ll", "x/y/a.tmp.ll"], ["a.ll"]],
  [["src/*.ll"], ["src/a.ll"], ["src/x/a.ll", "x/src/a.ll"]],
  [["old/**", "!keep.ll"], ["old/a.ll"], ["old/keep.ll", "old/x/keep.ll", "a.ll"]],
  [["build/", "!build/keep.ll"], ["build/a.ll"], ["build/keep.ll"]],
  [["!build/keep.ll", "build/"], ["build/keep.ll"], []],
  [["build*/"], ["builder/a.ll"], ["builder.ll"]],
  [["src/*/"], ["src/x/a.ll"], ["src/a.ll"]],
  [["[!x].ll"], ["a.ll"], ["x.ll"]],
  [["/!n.ll"], ["!n.ll"], ["a.ll", "n.ll"]],
  [["(a|b).ll", "#c.ll"], ["(a|b).ll", "#c.ll"], ["a.ll"]],
  [["*", "!*/", "!keep.ll"], ["x/a.ll"], ["x/keep.ll"]],
  [
    ["../src/*.ll", "gen/"],
    ["../src/a.ll", "../x/gen/a.ll"],
    ["src/a.ll", "../a.ll"],
  ],
])("the globs %j", (globs, matching, others) => {
  const list = listOf(globs);
  expect([...matching, ...others].filter((path) => list.match(posix.join("/no/such", path)))).toEqual(matching);
});

describe.skipIf(spawnSync("git", ["--version"]).status !== 0)("beside git check-ignore", () => {
  const folders = ["", "a/", "ab/", "a/b/", "a/a/", "a/b/ab/", "(a|b)/"];
  const files = folders
    .flatMap((folder) => ["a", "b", "ab", "!a", "(a|b)"].map((name) => `${folder}${name}.ll`))
    .sort();
  const name = fc.constantFrom(
    ..."a b ab a* * * ** ** ? *.ll a.ll [!a].ll [a-b] [^b]* \\!a.ll (a|b) (a|b).ll".split(" "),
  );
  const glob = fc
    .tuple(fc.constantFrom("", "", "/"), fc.array(name, { minLength: 1, maxLength: 3 }), fc.constantFrom("", "", "/"))
    .map(([start, names, end]) => start + names.join("/") + end);
  const globs = fc.array(
    fc.oneof(
      glob,
      glob.map((text) => `!${text}`),
    ),
    { minLength: 1, maxLength: 4 },
  );

  function repository() {
    const project = new Project(Object.fromEntries(files.map((file) => [file, ""])));
    const env = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1" };
    const git = (args, input) => spawnSync("git", args, { cwd: project.root, env, input, encoding: "utf8" }).stdout;
    git(["init"]);
    return {
      project,
      ignoredByGit(lines, paths, nested = []) {
        writeFileSync(project.path(".gitignore"), lines.join("\n"));
        writeFileSync(project.path("a/.gitignore"), nested.join("\n"));
        return new Set(git(["check-ignore", "--stdin"], paths.join("\n")).split("\n"));
      },
      async walk(choice, name = project.root) {
        const resolver = new SettingsResolver({ config: false, flags: {}, ...choice }, project.root);
        return (await discover([name], resolver)).inputs.map(({ path }) => path.slice(project.root.length + 1));
      },
    };
  }

  test("globs match the same files, but for exceptions below an ignored folder, and pruning changes nothing", async () => {
    const { project, ignoredByGit, walk } = repository();
    const property = fc.asyncProperty(globs, async (lines) => {
      const ignored = ignoredByGit(lines, [...files, ...folders.slice(1).map((folder) => folder.slice(0, -1))]);
      const list = listOf(lines, project.root);
      const kept = files.filter((file) => !list.match(project.path(file)));
      const hasException = lines.some((line) => line.startsWith("!"));
      const isComparable = (file) => !hasException || !ignored.has(posix.dirname(file));
      expect(kept.filter(isComparable)).toEqual(files.filter((file) => !ignored.has(file)));
      expect(await walk({ exclude: lines })).toEqual(kept);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test("a glob on the command line finds the files that git matches with it", async () => {
    const { project, ignoredByGit, walk } = repository();
    const property = fc.asyncProperty(glob, async (text) => {
      const anchored = text.replace(/^\/?/, "/");
      fc.pre(/[*?[]/.test(anchored));
      const matched = ignoredByGit([anchored], files);
      const found = await walk({}, project.root + anchored);
      expect(found.filter((file) => file.endsWith(".ll"))).toEqual(files.filter((file) => matched.has(file)));
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test("--gitignore leaves out the same files", async () => {
    const { ignoredByGit, walk } = repository();
    const property = fc.asyncProperty(globs, globs, async (lines, nested) => {
      const ignored = ignoredByGit(lines, files, nested);
      expect(await walk({ gitignore: true })).toEqual(files.filter((file) => !ignored.has(file)));
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
