import { spawnSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { projectRoot } from "../../testing/examples.js";
import { validModule } from "../../testing/modules.js";
import { Project } from "../../testing/project.js";
import { CodeCache } from "./code-cache.js";

function freshInstall() {
  const project = new Project({ "good.ll": validModule });
  const filter = (path) => !path.endsWith(".cache");
  for (const folder of ["bin", "dist"]) cpSync(projectRoot + folder, project.path(folder), { recursive: true, filter });
  const run = (args, env = {}) =>
    spawnSync(process.execPath, ["bin/irsem.js", ...args.split(" ")], { cwd: project.root, env, encoding: "utf8" });
  const caches = () =>
    readdirSync(project.path("dist"))
      .filter((name) => name.endsWith(".cache"))
      .map((name) => project.path(`dist/${name}`));
  return { run, caches };
}

test("the first check that does its job leaves a cache, which the next one takes", () => {
  const { run, caches } = freshInstall();
  expect([run("--version").status, run("check missing.ll").status]).toEqual([0, 2]);
  expect(run("check good.ll", { NODE_DISABLE_COMPILE_CACHE: "1" }).status).toBe(0);
  expect(caches()).toEqual([]);
  run("check good.ll");
  const [cache] = caches();
  const { ino } = statSync(cache);
  expect(run("check good.ll").stdout).toContain("no problems");
  expect([caches(), statSync(cache).ino]).toEqual([[cache], ino]);
});

test("a cache that V8 refuses is replaced", () => {
  const { run, caches } = freshInstall();
  run("check good.ll");
  writeFileSync(caches()[0], "not a cache ".repeat(100));
  expect(run("check good.ll").stdout).toContain("no problems");
  expect(readFileSync(caches()[0], "latin1")).not.toContain("not a cache");
});

test("a cache with one damaged block is replaced", () => {
  const { run, caches } = freshInstall();
  run("check good.ll");
  const damaged = readFileSync(caches()[0]);
  damaged.fill(0, damaged.length >> 1, (damaged.length >> 1) + 4096);
  writeFileSync(caches()[0], damaged);
  expect(run("check good.ll").stdout).toContain("no problems");
  expect(readFileSync(caches()[0]).equals(damaged)).toBe(false);
});

test("an install that cannot be written keeps its cache in the user's folder", ({ onTestFinished }) => {
  const project = new Project({ "not-a-folder": "" });
  const { env } = process;
  process.env = { XDG_CACHE_HOME: project.path("caches") };
  onTestFinished(() => void (process.env = env));
  const cache = new CodeCache(project.path("not-a-folder"), "key");
  cache.write({ createCachedData: () => Buffer.from("code") });
  expect([cache.read().toString(), readdirSync(project.path("caches/irsem")).length]).toEqual(["code", 1]);
});
