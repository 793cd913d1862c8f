import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check, format } from "../../index.js";
import { Builder, constant, metadata, Module, parse, types } from "../index.js";

const { i32, i64 } = types;

function start(options) {
  const module = new Module();
  const func = module.addFunction("f", types.function(i32, [i32]), { parameterNames: ["x"] });
  return { module, func, x: func.parameters[0], builder: new Builder(func.addBlock("entry"), options) };
}

function expectFaults(module, ...faults) {
  const { diagnostics } = check(module);
  expect(diagnostics.map(({ rule }) => rule)).toEqual(faults.map(([rule]) => rule));
  expect(diagnostics.every(({ subject }, index) => subject === faults[index][1])).toBe(true);
}

test("a sound module has no diagnostics", () => {
  const { module, builder, x } = start();
  builder.ret(x);
  expectFaults(module);
  expectFaults(new Module());
});

test("each diagnostic leads to its object", () => {
  const { module, builder, x } = start();
  const struct = types.namedStruct("größe", [types.void]);
  const global = module.addVariable("g", types.float, { initializer: constant.int(i32, 1) });
  const node = metadata.node("DIFile", { filename: "a" });
  module.structs.push(struct);
  module.addNamedMetadata("files", [node]);
  x.attributes = ["nonnull"];
  const ret = builder.ret(builder.sext(x, i64));
  const subjects = check(module).diagnostics.map(({ subject }) => [struct, global, x, ret, node].indexOf(subject));
  expect(subjects).toEqual([0, 1, 2, 3, 4]);
});

test("so does each related place, and the result can become JSON", () => {
  const { module, builder, x } = start();
  const early = builder.add(x, 1);
  const late = (early.right = builder.add(x, 2));
  builder.ret(early);
  const [diagnostic] = check(module).diagnostics;
  expectFaults(module, ["dominance", early]);
  expect(diagnostic.related[0].subject).toBe(late);
  expect(JSON.parse(JSON.stringify(diagnostic)).rule).toBe("dominance");
});

test("a value that is out of place never passes for its namesake", () => {
  const { module, builder } = start();
  const other = start();
  const sum = builder.add(other.x, 1);
  const call = builder.call(other.func, [sum]);
  const removed = builder.add(call, 1);
  const ret = builder.ret(removed);
  removed.remove();
  expectFaults(module, ["undefined-name", sum], ["undefined-name", call], ["undefined-name", ret]);
});

test("code after a terminator is one warning, with no wrong numbers behind it", () => {
  const { module, builder, x } = start();
  builder.ret(x);
  const sum = builder.add(x, 1);
  builder.ret(sum);
  expectFaults(module, ["after-terminator", sum]);
});

test("a builder that records its callers names the line that made the fault", () => {
  const { module, builder, x } = start({ recordCallers: true });
  builder.ret(builder.fadd(x, x, "wrong"));
  const result = check(module, { path: "built.ll" });
  const { file, line } = result.diagnostics[0].caller;
  expect(readFileSync(file, "utf8").split("\n")[line - 1]).toContain('"wrong"');
  expect(format(result)).toContain(`built at ${file}:${line}:`);
});

test("the module's version counts unless another is given", () => {
  const module = parse("@g = global i8* null\n@h = global i16* @g", { llvmVersion: 14 });
  expect(check(module).diagnostics[0].subject.range.start.line).toBe(2);
  expect(check(module, { llvmVersion: 22 }).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
});
