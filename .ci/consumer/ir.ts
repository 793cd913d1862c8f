// Compiled against the installed package with no other types present. It builds, changes, reads and checks a module.
import { check, format, type ModuleDiagnostic } from "irsem";
import {
  Builder,
  constant,
  dominatorsOf,
  layoutOf,
  loopsOf,
  Module,
  parse,
  ParseError,
  print,
  types,
  walk,
} from "irsem/ir";
import type { Block, Func, Instruction, ReadOnly } from "irsem/ir";

function assert(holds: boolean, what: string): void {
  if (!holds) throw new Error(what);
}

const module = new Module({ triple: "x86_64-unknown-linux-gnu" });
const twice = module.addFunction("twice", types.function(types.i32, [types.i32]), { parameterNames: ["x"] });
const builder = new Builder(twice.addBlock("entry"), { recordCallers: true });
const product = builder.mul(twice.parameters[0], 2, "product");
const ret = builder.ret(constant.int(types.i64, 0));

const [fault]: readonly ModuleDiagnostic[] = check(module).diagnostics;
assert(fault.subject === ret, "the two entries share their objects");
assert(fault.caller?.file.endsWith("ir.js") === true, "the caller is this program");
ret.value = product;
assert(check(module).diagnostics.length === 0, "the mended module is sound");

function describe(instruction: ReadOnly<Instruction>): string {
  // @ts-expect-error -- only a narrowed instruction has named operands
  void instruction.left;
  return instruction.opcode === "mul" ? `mul by ${print(instruction.right)}` : instruction.opcode;
}

const seen: string[] = [];
walk(parse(print(module)), { instruction: (instruction) => seen.push(describe(instruction)) });
assert(seen.join() === "mul by i32 2,ret", "the module comes back from its text");

const entry: Block = dominatorsOf(twice).reversePostorder[0];
const view: ReadOnly<Func> = twice;
assert(view.entry === entry && loopsOf(view).all.length === 0, "a read-only view can be analysed");
assert(layoutOf(module).sizeOf(types.struct([types.i8, types.i64])) === 16, "the triple gives a layout");

export function neverCalled(): void {
  // @ts-expect-error -- a view has no editing methods, however far one follows it
  view.blocks[0].instructions[0].remove();
  // @ts-expect-error -- nor can anything be assigned through it
  view.parameters[0].uses[0].value = product;
  // @ts-expect-error -- the model's own plumbing is not exported
  void product.slots;
}

try {
  parse("@g = global ptr @missing");
  assert(false, "an undefined name is refused");
} catch (error) {
  assert(error instanceof ParseError && format(error).includes("undefined-name"), "a parse error can be formatted");
}
