import { describe, expect, test } from "vitest";
import { check } from "../../index.js";
import { AtomicRmw, Builder, constant, DebugInfo, declareIntrinsic, Module, print, Store, types } from "../index.js";

const { i1, i8, i32, i64, double, ptr } = types;

function start(options = {}, parameters = [i32]) {
  const module = new Module(options);
  const func = module.addFunction("f", types.function(i32, parameters), { parameterNames: ["x", "y"] });
  return { module, func, x: func.parameters[0], y: func.parameters[1], builder: new Builder(func.addBlock("entry")) };
}

const findings = (module) =>
  check(print(module), { llvmVersion: module.llvmVersion }).diagnostics.map(({ message }) => message);

test("`br` with a block alone points to `jump`", () => {
  const block = new Module().addFunction("f", types.function(types.void)).addBlock();
  expect(() => new Builder(block).br(block)).toThrow("is a `jump`");
});

test("it infers types, gives numbers theirs, and makes names unique", () => {
  const { func, builder, x } = start();
  const sum = builder.add(builder.add(x, 1, "x"), 2n, { name: "x", flags: ["nsw"] });
  const real = builder.fmul(builder.sitofp(sum, double), 0.5, "entry");
  const lanes = builder.insertElement(constant.poison(types.vector(2, i32)), 7, 0);
  builder.icmp("eq", lanes, 0);
  builder.extractValue(builder.insertValue(constant.undef(types.struct([i1, i8])), 3, [1]), [1]);
  builder.ret(builder.select(builder.fcmp("olt", real, 1), x, -1));
  expect(print(func)).toMatchInlineSnapshot(`
    "define i32 @f(i32 %x) {
    entry:
      %x.1 = add i32 %x, 1
      %x.2 = add nsw i32 %x.1, 2
      %0 = sitofp i32 %x.2 to double
      %entry.1 = fmul double %0, 0.5
      %1 = insertelement <2 x i32> poison, i32 7, i32 0
      %2 = icmp eq <2 x i32> %1, <i32 0, i32 0>
      %3 = insertvalue { i1, i8 } undef, i8 3, 1
      %4 = extractvalue { i1, i8 } %3, 1
      %5 = fcmp olt double %entry.1, 1.0
      %6 = select i1 %5, i32 %x, i32 -1
      ret i32 %6
    }
    "
  `);
});

test("a phi goes to the top of its block, and a local variable to the top of the function", () => {
  const { module, func, builder, x } = start();
  const loop = builder.addBlock("loop");
  builder.jump(loop);
  const index = builder.atEnd(loop).phi(i32, "i").addIncoming(x, func.entry);
  const next = builder.add(index, 1, "next");
  builder.phi(i32, "j").addIncoming(x, func.entry).addIncoming(index, loop);
  builder.store(next, builder.local(i32, "a"), { name: "dropped" });
  builder.insert(new AtomicRmw("add", builder.local(i32, "b"), x, "seq_cst"));
  index.addIncoming(next, loop);
  builder.jump(loop);
  expect(print(module)).toMatchInlineSnapshot(`
    "define i32 @f(i32 %x) {
    entry:
      %a = alloca i32
      %b = alloca i32
      br label %loop

    loop:
      %i = phi i32 [ %x, %entry ], [ %next, %loop ]
      %j = phi i32 [ %x, %entry ], [ %i, %loop ]
      %next = add i32 %i, 1
      store i32 %next, ptr %a
      %0 = atomicrmw add ptr %b, i32 %x seq_cst
      br label %loop
    }
    "
  `);
});

test("a call takes its callee's convention", () => {
  const { module, builder } = start();
  const callee = module.addFunction("g", types.function(types.void, [i64]), { convention: "fastcc" });
  expect(print(builder.call(callee, [1], "unused"))).toBe("call fastcc void @g(i64 1)");
});

test.each([22, 14])("strings, recursive structs and intrinsics are right for LLVM %i", (llvmVersion) => {
  const { module, builder, x } = start({ llvmVersion });
  const node = types.namedStruct("Node", (self) => [i32, module.pointerTo(self)]);
  const first = builder.local(node, "first");
  builder.store(first, builder.member(node, first, 1));
  builder.intrinsic("llvm.memcpy", [builder.local(i8, { count: x }), module.addString("é\n"), x, 0]);
  module.addString("é\n");
  builder.ret(builder.extractValue(builder.intrinsic("llvm.sadd.with.overflow", [x, 1]), [0]));
  expect(findings(module)).toEqual([]);
  expect(print(module)).toMatchSnapshot();
});

test("an intrinsic is declared once for each choice of types", () => {
  const { module, builder, x } = start();
  const declared = declareIntrinsic(module, "llvm.smax", [i32]);
  expect(builder.intrinsic("llvm.smax", [0, x]).callee).toBe(declared);
  const rounded = builder.intrinsic("llvm.fptosi.sat", [constant.float(double, 1)], { returnType: i8 });
  expect(print(rounded.callee)).toBe("declare i8 @llvm.fptosi.sat.i8.f64(double)\n");
});

test("two structs of one name stay two types, and other types are equal by structure", () => {
  const module = new Module();
  const [first, second] = [types.namedStruct("S", [i8]), types.namedStruct("S")];
  module.addVariable("a", types.array(2, first));
  module.addVariable("b", second);
  second.setBody([first], { packed: true });
  expect(print(module)).toContain("%S = type { i8 }\n%S.1 = type <{ %S }>");
  expect(types.struct([first, types.array(2n, i8)])).toBe(types.struct([first, types.array(2, types.integer(8))]));
  expect(types.struct([first])).not.toBe(types.struct([second]));
});

test.each([
  ["double", 0.1, "0.1", 0.1],
  ["double", 1e21, "1.0e+21", 1e21],
  ["double", -0, "-0.0", -0],
  ["double", 5e-324, "5.0e-324", 5e-324],
  ["double", NaN, "0x7FF8000000000000", NaN],
  ["float", 0.1, "0.10000000149011612", Math.fround(0.1)],
  ["half", 65519, "65504.0", 65504],
  ["half", 65520, "0x7FF0000000000000", Infinity],
  ["half", 2049, "2048.0", 2048],
  ["half", "0xH8001", "0xH8001", -(2 ** -24)],
  ["bfloat", 259, "260.0", 260],
  ["bfloat", "0xR3FC0", "0xR3FC0", 1.5],
  ["x86_fp80", -1.5, "0xKBFFFC000000000000000", -1.5],
  ["x86_fp80", Infinity, "0xK7FFF8000000000000000", Infinity],
  ["fp128", 0.1, "0xLA0000000000000003FFB999999999999", 0.1],
  ["ppc_fp128", 2, "0xM40000000000000000000000000000000", 2],
])("%s %s is written %s", (format, given, literal, value) => {
  const made = constant.float(types[format], given);
  expect([made.literal, made.value]).toEqual([literal, value]);
  expect(check(`@g = global ${print(made)}`).diagnostics).toEqual([]);
});

test.each([23, 22, 16])("debug info is valid for LLVM %i", (llvmVersion) => {
  const { module, func, builder, x } = start({ llvmVersion, triple: "i686-linux-gnu" });
  const debug = new DebugInfo(module, { filename: "a.c" });
  const int = debug.basicType("int", i32, "signed");
  const [pair, node] = [types.array(2, i32), types.struct([i8, ptr, types.array(2, i32)])];
  const nodeType = debug.structType("Node", node, (self) => [
    { name: "flag", type: debug.basicType("bool", i8, "boolean") },
    { name: "next", type: debug.pointerType(self) },
    { name: "pair", type: debug.typedef("Pair", debug.arrayType(pair, int)) },
  ]);
  debug.globalVariable(module.addVariable("root", node, { initializer: constant.zero(node) }), {
    line: 1,
    type: nodeType,
  });
  const scope = debug.subprogram(func, { line: 2, returnType: int, parameterTypes: [int] });
  builder.location = debug.location(scope, 2);
  builder.debugValue(x, debug.localVariable(scope, { name: "x", line: 2, type: int, argument: 1 }));
  const inner = debug.lexicalBlock(scope, 3, 5);
  builder.location = debug.location(inner, 4, 7);
  builder.debugDeclare(builder.local(i32), debug.localVariable(inner, { name: "n", line: 4, type: int }));
  builder.ret(x);
  expect(findings(module)).toEqual([]);
  expect(print(module)).toMatchSnapshot();
});

test.each([
  [17, "llvm.stacksave", [], "llvm.stacksave"],
  [18, "llvm.stacksave", [ptr], "llvm.stacksave.p0"],
  [22, "llvm.returnaddress", [], "llvm.returnaddress"],
  [23, "llvm.returnaddress", [ptr], "llvm.returnaddress.p0"],
  [23, "llvm.pdep", [i64], "llvm.pdep.i64"],
  [23, "llvm.wasm.ref.null.extern", [], "llvm.wasm.ref.null.extern"],
])("LLVM %i has its own form of %s", (llvmVersion, name, overloads, fullName) => {
  const module = new Module({ llvmVersion });
  expect(declareIntrinsic(module, name, overloads).name).toBe(fullName);
  expect(findings(module)).toEqual([]);
});

test("moving to another function clears the debug location", () => {
  const { module, func, builder } = start();
  const debug = new DebugInfo(module, { filename: "a.c" });
  builder.location = debug.location(debug.subprogram(func, { line: 1 }), 1);
  expect(builder.atEnd(func.addBlock()).location).toBeDefined();
  expect(builder.atEnd(module.addFunction("g", func.valueType).addBlock()).location).toBeUndefined();
});

describe("a mistake that leaves nothing to build is named", () => {
  test.each([
    [({ builder, x }) => builder.add(undefined, x), "an operand is a value"],
    [({ x }) => new Store(x, undefined), "not undefined"],
    [({ builder, y }) => builder.call(y), "needs the option `functionType`"],
    [({ builder, func }) => builder.call(func, [1, constant.null(), 3]), "nothing here gives 3 a type"],
    [({ builder, x }) => builder.intrinsic("llvm.smaxx", [x, x]), "did you mean `llvm.smax`?"],
    [({ builder }) => builder.intrinsic("llvm.smax", [1, 2]), "needs the type of"],
    [({ builder, x }) => builder.intrinsic("llvm.smax", [x]), "takes 2 arguments, not 1"],
    [({ module }) => declareIntrinsic(module, "llvm.smax"), "is overloaded on 1 type, not 0"],
    [({ x }) => new Builder().ret(x), "no insertion point"],
    [() => types.array(i8, 2), "the length of an array"],
    [() => types.struct([i8, undefined]), "a type is made of types"],
    [() => constant.int(1, i32), "takes the type first"],
    [({ builder, y }) => builder.load(i8, y, { alignment: 1 }), "there is no option `alignment`"],
    [({ builder, y }) => builder.icmp("eq", y, 0), "where a value of the type `ptr` belongs"],
    [() => new Module({ llvmVersion: 3 }), "from 14 to "],
  ])("case %#", (act, message) => {
    expect(() => act(start({}, [i32, ptr]))).toThrow(message);
  });
});
