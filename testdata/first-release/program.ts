// Written against release 0.1.0, which printed program.out. It uses the library in every way that release allowed, odd
// ones included. Never adapt it to a change: it stands for the programs that people have written.
import { check, defineRule, fix, format, testRules } from "irsem";
import * as ir from "irsem/ir";

const { attribute, constant, metadata, print, types } = ir;
const { i1, i8, i32, i64, double, ptr } = types;

function show(...parts: unknown[]): void {
  process.stdout.write(`${parts.join(" ")}\n`);
}

class CountingBuilder extends ir.Builder {
  count = 0;

  override add(left: ir.Value, right: ir.Operand, name?: string): ir.Binary {
    this.count++;
    return super.add(left, right, name);
  }
}

function addVariables(module: ir.Module): ir.Variable {
  const pair = types.namedStruct("Pair");
  pair.setBody([i8, i64], types.struct([], { packed: true }));
  const options: ir.VariableOptions = {
    linkage: "internal",
    align: 8,
    initializer: constant.zero(pair),
    section: undefined,
  };
  const first = module.addVariable("first", options.initializer!.type, options);
  const initializers = [
    ...[constant.int(i64, 2 ** 62), constant.int(i64, -(2 ** 63)), constant.int(i8, 255), constant.int(i1, true)],
    ...[constant.float(types.float, 0.1), constant.float(types.x86_fp80, "0xK3FFF8000000000000001"), constant.null()],
    ...["é", ""].map(constant.string),
    ...Array.from([8, 24].map(types.integer), constant.undef),
    constant.bytes(Buffer.from("ab")),
    constant.bytes(new Uint8Array(1), types.array(1n, i8)),
    constant.splat(types.vector(2, i8), constant.int(i8, 1)),
    constant.array(types.array(1, ptr), [module.addString("text", "named")]),
    constant.struct(types.struct([i64]), [constant.expression(new ir.Cast("ptrtoint", first, i64))]),
  ];
  for (const initializer of initializers)
    module.addVariable(undefined, initializer.type, { initializer, constant: true });
  module.addAlias(module.uniqueName("first"), pair, first, { visibility: "hidden" });
  module.addVariable("far", types.typedPointer(i8, 1), { addressSpace: 1, threadLocal: "localexec" }).remove();
  return first;
}

function addFunction(module: ir.Module, first: ir.Variable): ir.Func {
  const printf = module.addFunction("printf", types.function(i32, [module.pointerTo(i8, 0)], { variadic: true }));
  const widen = module.addFunction("widen", types.function(types.void, [i8], printf.valueType), { convention: "ccc" });
  widen.parameters[0]!.attributes = ["signext", attribute.range(i8, 0, 9n)];
  const func = module.addFunction("f", types.function(i32, [i32]), {
    parameterNames: ["x", "spare"],
    attributes: [
      "nounwind",
      attribute.string("a", "b"),
      attribute.words("memory", "readwrite"),
      attribute.integers("alignstack", 16),
    ],
    personality: printf,
  });
  const [x] = func.parameters as [ir.Parameter];
  const [entry, loop, pad, done] = ["entry", "loop", "pad", "done"].map(func.addBlock, func) as [
    ir.Block,
    ir.Block,
    ir.Block,
    ir.Block,
  ];

  const debug = new ir.DebugInfo(module, {
    filename: "a.c",
    directory: "/",
    producer: "p",
    language: "DW_LANG_C11",
    optimized: true,
  });
  const int = debug.basicType("int", i32, "signed");
  const declaration = { kind: "function", name: "main", line: 1, body: [] };
  const scope = debug.lexicalBlock(debug.subprogram(func, declaration), 2, 3);
  const members = [{ name: "a", type: debug.arrayType(types.array(1, i8), debug.typedef("T", debug.pointerType())) }];
  const type = debug.structType("Pair", first.valueType as ir.StructType, members);
  debug.globalVariable(first, { line: 1, type, file: debug.otherFile("b.h", "/") });

  const builder = new CountingBuilder(entry, { recordCallers: true });
  builder.location = debug.location(scope, 4, 5);
  const slot = builder.local(i32, { name: "slot", align: 4, count: constant.int(i32, 2) });
  builder.debugDeclare(
    slot,
    debug.localVariable(scope, { name: "x", line: 4, type: int, argument: 1 }),
    metadata.expression([], {}),
  );
  builder.store(x, slot, { volatile: true });
  builder.call(widen, [1], { argumentAttributes: [["signext"], []], tail: "notail" });
  builder.insert(new ir.Fence("seq_cst", "singlethread"));
  builder.insert(new ir.CmpXchg(slot, x, x, "acquire", "monotonic", { weak: true }));
  builder.insert(new ir.Call(new ir.InlineAsm(types.function(types.void), "nop", "", ["sideeffect"])));
  builder.load(i64, builder.member(first.valueType as ir.StructType, first, 1, "member"), {
    ordering: "acquire",
    align: 8,
  });
  builder.invoke(printf, [module.addString("%d"), x], loop, pad, "printed");
  builder.atEnd(pad).insert(new ir.LandingPad(ptr, { clauses: [{ kind: "catch", value: constant.null(ptr) }] }));
  builder
    .switch(x, done, [{ value: 1, block: done }])
    .setMetadata("note", metadata.tuple(["a", "b"].map(metadata.string), { distinct: true }));
  const index = builder.atEnd(loop).phi(i32, "i").addIncoming(x, entry);
  const next = builder.intrinsic("llvm.smax", [builder.add(index, 1), 0], "next");
  index.incoming = [...index.incoming, { value: next, block: loop }];
  builder.br(builder.fcmp("olt", builder.sitofp(next, double), 9n), loop, done);
  builder
    .atEnd(done)
    .ret(builder.extractElement(builder.insertElement(constant.poison(types.vector(2, i32)), 1, 0), 0));
  show(builder.count, ir.declareIntrinsic(module, "llvm.smax", [i32]).name, index.caller !== undefined);
  return func;
}

/** Turns each phi into a slot, with new code before the phi. */
function demote(func: ir.Func): void {
  const builder = new ir.Builder();
  ir.walk(func, {
    phi(phi) {
      const slot = builder.before(phi).local(phi.type, "demoted");
      const loaded = builder.before(phi).load(phi.type, slot);
      const frozen = builder.before(phi).freeze(loaded);
      for (const { value, block } of phi.incoming) builder.before(block.terminator!).store(value, slot);
      phi.replaceWith(frozen);
    },
  });
}

const module = new ir.Module({ llvmVersion: 22, triple: "x86_64-unknown-linux-gnu", sourceFilename: undefined });
const func = addFunction(module, addVariables(module));
demote(func);
const next = func.getLocal("next") as ir.Instruction;
next.block!.split(next, "rest").moveAfter(func.blocks.at(-1)!);
show(print(module));
show(check(module).diagnostics.filter(({ severity }) => severity === "error").length);

const view: ir.ReadOnly<ir.Module> = ir.parse(print(module), { path: "a.ll" });
const read = view.getFunction("f")!;
const tree = ir.dominatorsOf(read);
show(
  read.blocks.map(
    (block) => `${tree.immediateDominator(block)?.name}:${tree.dominates(block, read.instructions.at(-1)!)}`,
  ),
);
show(
  ir.loopsOf(read).all.map(({ header, depth }) => `${header.name}:${depth}`),
  ir.layoutOf(view).offsetOf(view.structs[0]!, 1),
);

const rule = defineRule({
  id: "no-nsw",
  summary: "nothing has `nsw`",
  instruction(at, { report, textOf }) {
    const edits = [{ replace: at, text: textOf(at).replace(" nsw", "") }];
    if (at.flags.includes("nsw"))
      report({ at, message: print(at), fix: { description: "drop it", safe: true, edits } });
  },
});
const plugins = [{ name: "own", rules: [rule] }];
const source = "define i8 @f(i8 %x) {\n  %y = add nsw i8 %x, 1 ; warning[own/no-nsw]\n  ret i8 %y\n}\n";
testRules(source, { plugins });
show(fix(source, { plugins }).output, format(check(source, { plugins }), { plugins }).includes("add nsw"));
