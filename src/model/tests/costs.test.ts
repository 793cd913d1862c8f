// An edit costs what it changes. These tests count how often the edits read the links of the model.
import { expect, test } from "vitest";
import { maxNesting } from "../../source/limits.js";
import { Builder, parse, print, types, walk } from "../index.js";
import { debugInfo, errorsIn } from "./samples.js";

const each = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");
const body = (text) => `declare void @g()\ndefine void @f(i32 %x) !dbg !3 {\nentry:\n${text}  ret void\n}${debugInfo}`;
const calls = (count) => body(each(count, () => "  call void @g()\n"));
const chain = (count) => body(each(count, (at) => `  call void @g()\n  br label %b${at}\nb${at}:\n`));
const fan = (count) =>
  body(`  call void @g()\n  switch i32 %x, label %out [${each(count, (at) => ` i32 ${at}, label %b${at}`)} ]
${each(count, (at) => `b${at}:\n  br label %out\n`)}out:
  %r = phi i32 [ 0, %entry ]${each(count, (at) => `, [ 1, %b${at} ]`)}\n`);
const described = (count) =>
  body(each(count, () => "    #dbg_value(i32 %x, !5, !DIExpression(), !4)\n  call void @g()\n"));
const inner = ({ blocks }) => blocks.slice(1, -1);

function readsOf(text, edit) {
  const func = parse(text).getFunction("f");
  let reads = 0;
  const watch = (object, key) => {
    let value = object[key];
    Object.defineProperty(object, key, { get: () => (reads++, value), set: (other) => (value = other) });
  };
  for (const instruction of func.instructions) {
    for (const key of ["next", "previous"]) watch(instruction, key);
    for (const use of instruction.operandUses) for (const key of ["held", "later"]) watch(use, key);
  }
  edit(func);
  expect(errorsIn(func.module)).toEqual([]);
  return reads;
}

test.each([
  ["splitting forwards", calls, (func) => func.instructions.forEach((at) => at.block.split(at))],
  ["splitting backwards", calls, (func) => func.instructions.toReversed().forEach((at) => at.block.split(at))],
  ["merging forwards", chain, (func) => func.blocks.slice(1).forEach((block) => func.entry.merge(block))],
  [
    "merging backwards",
    chain,
    (func) =>
      func.blocks
        .slice(1)
        .reverse()
        .forEach((block) => block.previous.merge(block)),
  ],
  ["splitting the predecessors of a phi", fan, (func) => inner(func).forEach((block) => block.split(block.first))],
  [
    "splitting before a large switch",
    fan,
    (func) => {
      const { terminator } = func.entry;
      inner(func).forEach(() => terminator.block.split(terminator));
    },
  ],
  ["asking a large phi", fan, (func) => inner(func).forEach((block) => block.successors[0].first.valueFrom(block))],
  [
    "removing the predecessors of a phi",
    fan,
    (func) => {
      func.entry.terminator.cases = [];
      inner(func).forEach((block) => block.remove());
    },
  ],
  [
    "adding locals with new builders",
    calls,
    (func) =>
      func.instructions.forEach((at) => {
        const local = new Builder().before(at).local(types.i8);
        expect(local.block === func.entry).toBe(true);
      }),
  ],
])("%s takes linear work", (_, write, edit) => {
  const [small, large] = [200, 800].map((count) => readsOf(write(count), edit));
  expect(small).toBeGreaterThan(0);
  expect(large / small).toBeLessThan(4.5);
});

test("debug records that gather where instructions go are not copied each time", () => {
  const { entry } = parse(described(300)).getFunction("f");
  const [removed, records] = [entry.instructions.slice(0, -1), entry.instructions.flatMap(({ records }) => records)];
  let reads = 0;
  const get = (list, key) => ((reads += Number(key === "0")), list[key]);
  for (const call of removed) call.records = new Proxy(call.records, { get });
  for (const call of removed) call.remove();
  expect(reads).toBe(0);
  expect(entry.first.records.every((record, index) => record === records[index])).toBe(true);
  expect(entry.first.records).toHaveLength(300);
});

test("sizes that no number holds are parsed too", () => {
  const huge = "9".repeat(400);
  const module = parse(`@g = external addrspace(${huge}) global <${huge} x i${huge}>, align ${huge}`);
  expect(errorsIn(module)).not.toEqual([]);
});

const nest = (open, core, close, depth = maxNesting) => open.repeat(depth) + core + close.repeat(depth);
const structs = each(maxNesting, (at) => `%s${at} = type { ${at + 1 < maxNesting ? `%s${at + 1}` : "i8"} }\n`);

test.each([
  ["types", `@g = external global ${nest("[1 x ", "i8", "]")}`],
  ["expressions", `@g = global ${nest("ptr getelementptr (i8, ", "ptr @g", ", i64 1)")}`],
  ["structs", `${structs}@g = global ${each(maxNesting, (at) => `%s${at} { `)}i8 1${" }".repeat(maxNesting)}`],
  ["tuples", `!0 = ${nest("!{", "", "}")}`],
  ["nodes", `!0 = ${nest("!DIDerivedType(tag: DW_TAG_const_type, baseType: ", "null", ")")}`],
  ["both", `!0 = ${nest("!{", nest("i64 add (i64 1, ", "i64 1", ")", maxNesting / 2), "}", maxNesting / 2)}`],
])("%s that nest as deep as `check` allows are parsed, walked and printed", (_, text) => {
  const module = parse(text);
  let visited = 0;
  walk(module, { global: () => visited++, constant: () => visited++, metadata: () => visited++ });
  expect(visited).toBeGreaterThanOrEqual(text.includes("external") ? 1 : maxNesting);
  expect(errorsIn(module)).toEqual([]);
  expect(print(parse(print(module))) === print(module)).toBe(true);
});
