import { describe, expect, test } from "vitest";
import { check } from "../../index.js";
import * as ir from "../index.js";
import { errorsIn, started } from "./samples.js";

const { attribute, Builder, constant, DebugInfo, layoutOf, metadata, Module, parse, print, types, walk } = ir;
const { i8, i32, i64, double, float, ptr } = types;
const debugOf = (module) => new DebugInfo(module, { filename: "a.c" });
const named = (cases) => cases.map(([act, ...rest]) => [String(act).replace(/\s+/g, " "), act, ...rest]);

test.each(
  named([
    [() => types.function(i32, [ptr], true), "the options are an object"],
    [() => types.function(i32, [ptr], { varArg: true }), "no option `varArg`"],
    [() => types.function(i32, ptr), "is a list, not a type"],
    [() => types.struct([i8], true), "the options are an object"],
    [() => types.struct([i8], { packed: "no" }), "true or false"],
    [() => types.struct([constant.int(i8, 1)]), "made of types"],
    [() => types.vector(4, i8, true), "the options are an object"],
    [() => types.namedStruct("S").setBody([i8], true), "the options are an object"],
    [() => types.pointer(i8), "an address space"],
    [() => types.integer(), "the width"],
    [() => types.typedPointer(undefined), "points to"],
    [() => constant.float(double, undefined), "not undefined"],
    [() => constant.int(i32, ""), "a whole number"],
    [() => constant.int(i32, 1.5), "not 1.5"],
    [() => constant.int(i32, 1, true), "at most 2 arguments"],
    [() => constant.string("a", false), "at most 1 argument"],
    [() => constant.bytes(new Uint16Array([1, 300])), "a Uint8Array"],
    [() => constant.bytes("abc"), "a Uint8Array"],
    [() => constant.array(i32, [1, 2]), "the type of the whole array, as `types.array(2, ...)` makes it, not `i32`"],
    [() => constant.vector(i32, [1, 2]), "the type of the whole vector"],
    [() => constant.struct(i32, [1, 2]), "the type of the whole struct"],
    [() => constant.zero(), "the type of a constant"],
    [() => attribute.type("byval"), "a type"],
    [() => attribute.string("a", 1), "a string"],
    [() => metadata.tuple([], true), "the options are an object"],
    [() => metadata.tuple([constant.int(i8, 1)]), "`metadata.value`"],
    [() => metadata.string(), "a string"],
    [() => new Module("name"), "the options are an object"],
    [() => layoutOf("x86_64-linux-gnu"), "the options are an object"],
    [() => layoutOf({ tripple: "wasm32" }), "did you mean `triple`?"],
    [() => parse(new Uint16Array(4)), "a string or a Uint8Array"],
    [({ module }) => module.addString(undefined), "a string"],
    [({ module }) => module.addVariable("g", i32, true), "the options are an object"],
    [({ module }) => module.addVariable("g", i32, constant.int(i32, 1)), "the options are an object"],
    [({ module }) => module.addVariable("g", i32, { valueType: i8 }), "no option `valueType`"],
    [({ module, f }) => module.addFunction("g", f.valueType, "internal"), "the options are an object"],
    [({ module, f }) => module.addFunction("g", f.valueType, { threadLocal: "localexec" }), "`threadLocal`"],
    [({ f }) => f.addBlock("a", f.entry), "at most 1 argument"],
    [({ f }) => f.addBlock(f), "a name"],
    [({ f }) => new Builder(f.entry, { recordCaller: true }), "did you mean `recordCallers`?"],
    [({ builder }) => builder.alloca(i32, 10), "the name of the result or an object of options"],
    [({ builder, x }) => builder.alloca(i32, x), "the options are an object"],
    [({ builder }) => builder.local(types.i24), "not undefined"],
    [({ builder, x }) => builder.add(x, x, "sum", true), "at most 3 arguments"],
    [({ builder, x }) => builder.add(x, x, { type: i64 }), "no option `type`"],
    [({ builder, x }) => builder.add(x, x, { flags: "nsw" }), "a list of strings"],
    [({ builder, x }) => builder.zext(x, "wide"), "a type"],
    [({ builder, x }) => builder.ret(x, x), "at most 1 argument"],
    [({ builder, p }) => builder.load(p, "value"), "the first argument of a load"],
    [({ builder, p }) => builder.store(1, p), "nothing here gives 1 a type"],
    [({ builder, f, x }) => builder.call(f, x), "is a list"],
    [({ builder, f }) => builder.call(f, [], { argumentAttributes: [["nonnull"]] }), "more lists"],
    [({ builder, f, x }) => builder.switch(x, f.entry, 3), "`{ value, block }`"],
    [({ builder, f }) => builder.phi(i32, [{ value: 1, block: f.entry }]), "the name of the result"],
    [({ builder }) => builder.intrinsic("llvm.trap", [], { returnType: i64 }), "returns `void`"],
    [({ x }) => new ir.Ret(x, x), "`new Ret` takes at most 1 argument"],
    [({ f }) => new ir.Jump(f.entry, f.entry), "at most 1 argument"],
    [() => new ir.Fence("seq_cst", { syncScope: "a" }), "the scope of a fence"],
    [({ module }) => new DebugInfo(module, { filename: "a.c", isOptimized: true }), "no option `isOptimized`"],
    [({ module, f }) => debugOf(module).subprogram(f, { line: 1, parameterType: [] }), "no option `parameterType`"],
    [({ builder, p }) => builder.load(i32, p, "value", 4), "at most 3 arguments"],
    [({ module, f }) => debugOf(module).subprogram(f, { line: 1, returnType: i32 }), "a debug type"],
    [({ module, f }) => debugOf(module).location(debugOf(module).subprogram(f, { line: 1 })), "a line"],
    [({ module }) => walk(module, { add() {} }), "did you mean `binary`?"],
    [({ module }) => walk(module, { block() {}, instructions: (each) => each }), "did you mean `instruction`?"],
    [({ module }) => walk(module, () => {}), "a visitor"],
  ]),
)("what is not understood is refused: %s", (_, act, message) => {
  expect(() => act(started())).toThrow(TypeError);
  expect(() => act(started())).toThrow(message);
});

test("a function may still be a callback, and an object of the model may stand for options", () => {
  const { module, f } = started({ triple: "i686-linux-gnu" });
  expect([8, 16].map(types.integer).join()).toBe("i8,i16");
  expect(Array.from([i8, ptr], constant.zero).join()).toBe("i8 zeroinitializer,ptr zeroinitializer");
  expect(["a", "b"].map(f.addBlock, f).map(({ name }) => name)).toEqual(["a", "b"]);
  expect(types.function(i8, [], types.function(i32, [], { variadic: true })).variadic).toBe(true);
  expect(layoutOf(module).sizeOf(ptr)).toBe(4);
  expect(print(constant.int(i64, "0xFFFFFFFFFFFFFFFF"))).toBe("i64 18446744073709551615");
});

test("a callback may be bound, and be called by any collection", () => {
  const { f } = started();
  expect([1, 2].map(constant.int.bind(null, i8)).join()).toBe("i8 1,i8 2");
  expect(Array.from(Uint8Array.of(1, 2), constant.int.bind(null, i8)).join()).toBe("i8 1,i8 2");
  Array.from(["a"], f.addBlock, f);
  new Map([["key", new ir.Block("b")]]).forEach(f.append, f);
  new Set(["c"]).forEach(f.addBlock, f);
  expect(f.blocks.map(({ name }) => name)).toEqual(["entry", "a", "b", "c"]);
});

test("options may be part of a program's own objects", () => {
  const { module, f, builder, x, d, p } = started();
  const settings = { filename: "a.c", triple: "i686-linux-gnu", output: "a.ll" };
  const debug = new DebugInfo(module, settings);
  const field = { name: "n", line: 1, column: 5, type: debug.basicType("int", i32, "signed") };
  expect(layoutOf(settings).sizeOf(ptr)).toBe(4);
  expect(debug.localVariable(debug.subprogram(f, field), field).fields.name).toBe("n");
  expect(debug.structType("S", types.struct([i32]), [field]).fields.elements.items).toHaveLength(1);
  const argumentAttributes = Object.assign([], { 2: ["nonnull"] });
  expect(print(builder.call(f, [x, d, p], { argumentAttributes }))).toContain("ptr nonnull %p");
  const struct = types.namedStruct("S", undefined, { packed: true });
  struct.setBody([i8]);
  expect(struct.packed).toBe(true);
});

test("a subclass of the builder and a visitor may have options and methods of their own", () => {
  class Generator extends Builder {
    enter(block) {
      return this.atEnd(block);
    }
  }
  const { module, f } = started();
  new Generator(undefined, { verbose: true }).enter(f.entry).ret();
  const seen = [];
  const visitor = {
    ret(instruction) {
      this.add(instruction.kind);
    },
    add: (kind) => seen.push(kind),
    calls: () => seen,
  };
  walk(module, visitor);
  expect(visitor.calls()).toEqual(["ret"]);
});

test("a plain number will do wherever its place has a type", () => {
  const { module, f, builder, x } = started();
  const pair = types.struct([i8, double]);
  const counter = module.addVariable("a", i32, { initializer: 0 });
  module.addVariable("b", types.array(2, i8), { initializer: constant.array(types.array(2, i8), [1, 2n]) });
  module.addVariable("c", pair).initializer = constant.struct(pair, [1, 2]);
  module.addVariable("e", types.fp128, { initializer: 2n ** 64n + 1n });
  const [next, slot] = [f.addBlock("next"), builder.local(i64, { name: "slot", count: 2 })];
  builder.store(1, slot);
  builder.store(builder.select(builder.icmp("slt", 0, x, "c"), 1, builder.sub(0, x, "n"), "s"), counter);
  builder.insert(new ir.AtomicRmw("add", counter, 1, "monotonic", { name: "old" }));
  builder.switch(x, next).addCase(1, next);
  builder.atEnd(next).phi(double, "v").addIncoming(0, f.entry).addIncoming(0, f.entry);
  builder.ret();
  expect(errorsIn(module)).toEqual([]);
  expect(print(module)).toMatchInlineSnapshot(`
    "@a = global i32 0
    @b = global [2 x i8] [i8 1, i8 2]
    @c = global { i8, double } { i8 1, double 2.0 }
    @e = global fp128 0xL0001000000000000403F000000000000

    define void @f(i32 %x, double %d, ptr %p) {
    entry:
      %slot = alloca i64, i32 2
      store i64 1, ptr %slot
      %c = icmp slt i32 0, %x
      %n = sub i32 0, %x
      %s = select i1 %c, i32 1, i32 %n
      store i32 %s, ptr @a
      %old = atomicrmw add ptr @a, i32 1 monotonic
      switch i32 %x, label %next [
        i32 1, label %next
      ]

    next:
      %v = phi double [ 0.0, %entry ], [ 0.0, %entry ]
      ret void
    }
    "
  `);
});

describe("`check` reports", () => {
  test.each(
    named([
      [({ builder, d }) => builder.fadd(d, constant.float(float, 0.1)), "float", "double"],
      [({ builder, x }) => builder.icmp("slt", x, constant.int(i8, 200)), "i8", "i32"],
      [({ builder, x }) => builder.add(x, constant.int(i64, 2 ** 32)), "i64", "i32"],
      [
        ({ module }) => module.addVariable("g", i32, { initializer: constant.zero(types.array(9, i8)) }),
        "[9 x i8]",
        "i32",
      ],
      [({ module }) => module.addVariable("g", float, { initializer: constant.float(double, 0.1) }), "double", "float"],
      [
        ({ builder, f }) =>
          builder.atEnd(builder.jump(f.addBlock()).target).phi(i32).addIncoming(constant.int(i8, 255), f.entry),
        "i8",
        "i32",
      ],
    ]),
  )("a constant of the wrong type: %s", (_, build, type, placeType) => {
    const parts = started();
    const made = build(parts);
    parts.builder.ret();
    const { diagnostics } = check(parts.module);
    const message = `a constant of the type \`${type}\` stands where \`${placeType}\` belongs`;
    expect(diagnostics.map(({ rule, message }) => [rule, message])).toEqual([["constant-type", message]]);
    expect(diagnostics[0].subject === made).toBe(true);
    expect(check(print(parts.module)).diagnostics[0].severity).toBe("error");
  });

  test.each(
    named([
      [({ builder, x }) => builder.add(x, constant.int(i64, -1), "v"), "%v = add i32 %x, -1"],
      [({ builder, x }) => builder.add(x, constant.poison(i64), "v"), "%v = add i32 %x, poison"],
      [({ builder, d }) => builder.fadd(d, constant.float(float, 0.5), "v"), "%v = fadd double %d, 0.5"],
      [
        ({ module }) => module.addVariable("g", types.pointer(1), { initializer: constant.null() }),
        "addrspace(1) null",
      ],
      [
        ({ module }) =>
          module.addVariable("g", types.namedStruct("S", [i8]), {
            initializer: constant.struct(types.struct([i8]), [1]),
          }),
        "global %S { i8 1 }",
      ],
    ]),
  )("with a warning, a constant of another type that keeps its value: %s", (_, build, text) => {
    const parts = started();
    build(parts);
    parts.builder.ret();
    expect(print(parts.module)).toContain(text);
    expect(check(parts.module).diagnostics).toMatchObject([{ rule: "constant-type", severity: "warning" }]);
  });

  test.each(
    named([
      [({ builder, x }) => builder.add(builder.zext(x, i64), 2 ** 63 - 1)],
      [({ module }) => module.addVariable("g", i64, { initializer: constant.int(i64, Number("0xcbf29ce484222325")) })],
      [({ builder, p }) => builder.gep(i8, p, [2 ** 53 + 1])],
      [({ p }) => (p.attributes = [attribute.integers("dereferenceable", 2 ** 60 + 1)])],
      [
        ({ module }) =>
          module.addNamedMetadata("n", [metadata.node("DIEnumerator", { name: "e", value: 2 ** 60 + 1 })]),
      ],
    ]),
  )("a number that may have been rounded: %s", (_, build) => {
    const parts = started();
    build(parts);
    parts.builder.ret();
    const warning = { rule: "literal-overflow", severity: "warning", help: expect.stringContaining("bigint") };
    expect(check(parts.module).diagnostics).toMatchObject([warning]);
    expect(check(parts.module, { rules: { "literal-overflow": "off" } }).diagnostics).toEqual([]);
    expect(check(parse(print(parts.module))).diagnostics).toEqual([]);
  });

  test.each([
    ["a scope without an ordering", (p) => new ir.Load(i8, p, { syncScope: "agent" })],
    ["`inrange` outside a constant", (p) => new ir.GetElementPtr(i8, p, [1], { inRange: { lower: 0n, upper: 8n } })],
  ])("%s", (_, make) => {
    const { module, builder, p } = started();
    builder.insert(make(p));
    builder.ret();
    expect(errorsIn(module)).toHaveLength(1);
  });
});

test("all that the model makes shows its text in a template string", () => {
  const { builder, x } = started();
  const sum = builder.add(x, 1, "sum");
  const shown = [i32, types.array(2, types.namedStruct("S")), types.namedStruct("T"), constant.int(i32, 1), x, sum];
  shown.push(
    sum.operandUses[0],
    attribute.type("byval", i8),
    metadata.tuple([metadata.string("a")]),
    metadata.value(x),
  );
  expect(shown.map((part) => `${part}`)).toMatchInlineSnapshot(`
    [
      "i32",
      "[2 x %S]",
      "%T",
      "i32 1",
      "i32 %x",
      "%sum = add i32 %x, 1",
      "i32 %x",
      "byval(i8)",
      "!{!"a"}",
      "i32 %x",
    ]
  `);
  expect(`${parse("@g = global i8 0")}`).toBe("@g = global i8 0");
  expect(i32).toStrictEqual({ kind: "integer", bits: 32 });
});
