import { readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { projectRoot } from "../../testing/examples.js";
import { latePhi } from "../../testing/modules.js";
import { Project } from "../../testing/project.js";
import { SettingsResolver } from "./resolver.js";

const projectOf = (configs, ...modules) =>
  new Project({
    ...Object.fromEntries(Object.entries(configs).map(([name, config]) => [name, JSON.stringify(config)])),
    ...Object.fromEntries(modules.map((name) => [name, latePhi])),
  });

test("extended files come first, each with its overrides and its own folder", () => {
  const project = projectOf({
    ".irsemrc": {
      llvmVersion: 15,
      ignore: ["/sub/gen/"],
      overrides: [{ files: ["sub/old/"], lit: true, llvmVersion: 14 }],
    },
    "node_modules/house/rc.json": { rules: { structure: "warn", dominance: "off" }, ignore: ["/out"] },
    "sub/.irsemrc": { extends: ["../.irsemrc", "house/rc.json"], llvmVersion: 19, ignore: ["!keep.ll"] },
  });
  const resolver = new SettingsResolver({ config: undefined, flags: {} }, project.path("sub"));
  expect(resolver.settingsFor(project.path("sub/old/a.ll"))).toMatchObject({
    llvmVersion: 19,
    lit: true,
    rules: { "phi-first": "warn", dominance: "off" },
  });
  const origins = ["gen/a.ll", "gen/keep.ll", "out/a.ll"].map(
    (name) => resolver.exclusionOf(project.path(`sub/${name}`))?.glob,
  );
  expect(origins).toEqual(["/sub/gen/", undefined, "/out"]);
  expect([...resolver.configFiles]).toEqual(
    ["sub/.irsemrc", ".irsemrc", "node_modules/house/rc.json"].map((name) => project.path(name)),
  );
});

test.each([
  [{ ".irsemrc": { extends: "./none" } }, /no file `none` to extend\n.*\.irsemrc:1:12/],
  [{ ".irsemrc": { extends: "./base" }, base: { extends: ".irsemrc" } }, /in a circle.*\n.*base:1:12/],
  [{ ".irsemrc": { extends: "./base" }, base: { rule: {} } }, /not a setting.*\n.*base:1:2/],
])("a wrong `extends` is shown where it stands: %#", (configs, message) => {
  expect(projectOf(configs, "a.ll").run("check")).toEqual({ code: 2, out: "", err: expect.stringMatching(message) });
});

test("a group in a later layer wins over a rule in an earlier one", () => {
  const project = projectOf({ ".irsemrc": { rules: { "phi-first": "warn", structure: "off" } } }, "a.ll");
  expect(project.findings()).toEqual({ "a.ll": ["warning phi-first"] });
  expect(project.findings("--rule", "structure=error")).toEqual({ "a.ll": ["error phi-first"] });
});

test("the globs of --config reach files outside its folder, and through links", () => {
  const config = {
    ignore: ["src/a.ll", "../src/b.ll"],
    overrides: [{ files: ["src/c.ll"], rules: { structure: "off" } }],
  };
  const project = projectOf(
    { "real/ci/rc": config, "real/rc": config },
    ...["a", "b", "c"].map((name) => `real/src/${name}.ll`),
  );
  symlinkSync("real", project.path("link"));
  const files = (...args) => {
    const { out } = project.run(["check", "-f", "json", "--config", ...args], { cwd: project.path("link") });
    return JSON.parse(out).files.map(({ path, diagnostics }) => `${path.slice(-4)} ${diagnostics.length}`);
  };
  expect(files("ci/rc")).toEqual(["c.ll 0"]);
  expect(files(project.path("link/ci/rc"), project.path("link"))).toEqual(["c.ll 0"]);
  expect(files(project.path("link/rc"))).toEqual(["b.ll 1", "c.ll 0"]);
  expect(files("rc", project.path("link/src"))).toEqual(["b.ll 1", "c.ll 0"]);
});

test("cfg gives an ignored file its settings", () => {
  const project = projectOf({ ".irsemrc": { ignore: ["a.ll"], rules: { "phi-first": "warn" } } }, "a.ll");
  expect(project.run("cfg a.ll").out).toContain("warning: phi-first");
});

test("`irsem settings` prints what the docs show, and names the glob that leaves a file out", () => {
  const page = readFileSync(`${projectRoot}docs/configuration.md`, "utf8");
  const project = new Project({ ".irsemrc": /```json\n(.*?)```/s.exec(page)[1], ".gitignore": "out/" });
  const [, command, output] = /\$ irsem (settings .*?)\n(.*?)```/s.exec(page);
  expect(project.run(command)).toEqual({ code: 0, out: output, err: "" });
  expect(project.run("settings build/a.ll").out).toContain("is left out by `build/` of .irsemrc");
  expect(JSON.parse(project.run("settings out/a.ll --gitignore -f json").out)).toMatchObject({
    ignoredBy: { glob: "out/", origin: ".gitignore" },
    llvmVersion: { value: 19, origin: ".irsemrc" },
  });
});
