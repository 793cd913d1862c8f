import { expect, test } from "vitest";
import { validModule } from "../testing/modules.js";
import { Project } from "../testing/project.js";

const hook = (code) => `module.exports = { name: "p", rules: [{ id: "r", summary: "s", module() { ${code} } }] };`;

function run(plugin, args = "check --allow-plugins a.ll b.ll", options = {}) {
  const files = { ".irsemrc": '{ "plugins": ["./p.cjs"] }', "p.cjs": plugin, "a.ll": validModule, "b.ll": "wrong" };
  return new Project(files).run(args, options);
}

test.each([
  ["as it loads", "process.exit(0)", "cannot be loaded: it called `process.exit`"],
  ["in a hook", hook("process.exit(0)"), "the rule `p/r` failed: it called `process.exit`"],
  ["later", hook("queueMicrotask(() => process.exit(0))"), "the run ended before it was done"],
  ["by a late error", hook('Promise.reject(new Error("late"))'), "the run ended before it was done: late"],
])("a plugin that ends the process %s fails the run", (_, plugin, message) => {
  const { code, out, err } = run(plugin);
  expect([code, out + err]).toEqual([2, expect.stringContaining(message)]);
});

test.each(["process.exitCode = 0", "process.exit(0)"])("a listener cannot pass the run with `%s`", (code) => {
  expect(run(hook(`process.on("exit", () => ${code})`)).code).toBe(1);
});

test("what a plugin writes to standard output stays out of the mended text", () => {
  const result = run(hook('process.stdout.write("hello")'), "check --allow-plugins --fix -", { input: validModule });
  expect(result).toMatchObject({ code: 0, out: validModule, err: expect.stringContaining("hello") });
});
