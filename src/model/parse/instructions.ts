import { hasFlag } from "../../ir/instructions.js";
import { operationFlags } from "../../llvm/keywords.js";
import { castOpcodes } from "../../llvm/opcodes.js";
import { none } from "../core/none.js";
import { decodeText } from "../core/text.js";
import { GetElementPtr } from "../instructions/addressing.js";
import { ExtractElement, ExtractValue, InsertElement, InsertValue, ShuffleVector } from "../instructions/aggregates.js";
import {
  Binary,
  Cast,
  FCmp,
  ICmp,
  Select,
  Unary,
  type BinaryOpcode,
  type CastOpcode,
  type FloatPredicate,
  type IntegerPredicate,
} from "../instructions/arithmetic.js";
import { Call, CallBr, Invoke } from "../instructions/calls.js";
import { Phi, Switch, type ValueAndBlock } from "../instructions/choices.js";
import { Br, IndirectBr, Jump, Ret, Unreachable } from "../instructions/control.js";
import {
  CatchRet,
  CatchSwitch,
  CleanupRet,
  FuncletPad,
  LandingPad,
  Resume,
  type Clause,
} from "../instructions/exceptions.js";
import type { Instruction } from "../instructions/index.js";
import type { Flag } from "../instructions/instruction.js";
import {
  Alloca,
  AtomicRmw,
  CmpXchg,
  Fence,
  Load,
  Store,
  VaArg,
  type AtomicOperation,
  type LoadStoreOptions,
  type Ordering,
} from "../instructions/memory.js";
import type { Block } from "../structure/block.js";
import type { FunctionType, PointerType, Type } from "../types/type.js";
import type { Value } from "../values/value.js";
import { conventionOf, textOf, type Context } from "./context.js";
import type * as tree from "./tree.js";
import type { TypeReader } from "./types.js";

const casts: ReadonlySet<string> = new Set(castOpcodes);
const flagWords: ReadonlySet<string> = new Set(operationFlags);
const tailMarks = ["tail", "musttail", "notail"] as const;

/** What reads the operands, some of which are operations themselves. */
export interface OperandReader {
  readonly context: Context;
  readonly types: TypeReader;
  read(value: tree.Value, calledAs?: FunctionType): Value;
  locateOperands(user: Instruction, written: readonly tree.Value[]): Instruction;
}

/** The grammar fixes how many operands an opcode has, and which are labels. */
type Operands = readonly [Value & Block, Value & Block, Value & Block, ...(Value & Block)[]];

function pairsFrom(operands: Operands, first: number): ValueAndBlock[] {
  const pairs: ValueAndBlock[] = [];
  for (let at = first; at < operands.length; at += 2) pairs.push({ value: operands[at]!, block: operands[at + 1]! });
  return pairs;
}

function orderingOf({ details }: tree.Operation, index = 0): Ordering {
  return details.orderings[index]?.text as Ordering;
}

function accessOptions(written: tree.Instruction): LoadStoreOptions {
  const { align, details } = written;
  return { align: align?.bytes, volatile: hasFlag(written, "volatile"), syncScope: textOf(details.syncScope) };
}

function loadStoreOptions({ context }: OperandReader, written: tree.Instruction): LoadStoreOptions {
  if (written.flags.length === 0 && written.details.orderings.length === 0) return { align: written.align?.bytes };
  const ordering = orderingOf(written);
  if (hasFlag(written, "atomic") !== (ordering !== undefined)) {
    context.fault("syntax", written, "an atomic access has both the word `atomic` and an ordering");
  }
  return { ...accessOptions(written), ordering };
}

function inRangeOf({ details: { inRange }, operands }: tree.Operation): GetElementPtr["inRange"] {
  if (!inRange) return undefined;
  const [lower, upper] = inRange.bounds;
  if (lower && upper) return { lower: lower.integer, upper: upper.integer };
  return operands.findIndex(({ start }) => start > inRange.start) - 1;
}

function makeCall(reader: OperandReader, written: tree.Instruction, site: tree.CallSite): Instruction {
  const { type, attributes } = reader.types;
  const read = (value: tree.Value): Value => reader.read(value);
  const functionType = type(site.functionType) as FunctionType;
  const callee = reader.read(site.callee, functionType);
  const args = site.args.map(read);
  const bundles = site.bundles.map(({ tag, inputs }) => ({ tag: decodeText(tag.text), inputs: inputs.map(read) }));
  const options = { functionType, bundles: bundles.length > 0 ? bundles : undefined };
  let call: Call | Invoke | CallBr;
  if (written.opcode === "call") {
    call = new Call(callee, args, options);
    call.tail = tailMarks.find((mark) => hasFlag(written, mark));
    call.forwardsVarargs = site.ellipsis !== undefined;
  } else {
    const firstLabel = bundles.reduce((sum, { inputs }) => sum + inputs.length, 1 + args.length);
    const [first, ...others] = written.operands.slice(firstLabel).map(read) as Block[];
    call =
      written.opcode === "invoke"
        ? new Invoke(callee, args, first!, others[0]!, options)
        : new CallBr(callee, args, first!, others, options);
  }
  // Not as options, to which the constructor would add what the callee has and the text lacks.
  call.convention = conventionOf(site.convention);
  call.attributes = attributes(site.functionAttributes);
  call.returnAttributes = attributes(site.returnAttributes);
  call.argumentAttributes = site.argumentAttributes.map(attributes);
  return call;
}

function makeOther(reader: OperandReader, written: tree.Instruction): Instruction {
  const { opcode, details } = written;
  const operands = written.operands.map((operand) => reader.read(operand)) as unknown as Operands;
  const { 0: first, 1: second, 2: third } = operands;
  const stated = (written.statedType && reader.types.type(written.statedType.type)) as Type;
  const predicate = written.predicate?.text;
  switch (opcode) {
    case "load":
      return new Load(stated, first, loadStoreOptions(reader, written));
    case "store":
      return new Store(first, second, loadStoreOptions(reader, written));
    case "alloca":
      return new Alloca(stated, {
        type: reader.types.type(written.type) as PointerType,
        count: first,
        align: written.align?.bytes,
        inalloca: hasFlag(written, "inalloca"),
        swifterror: hasFlag(written, "swifterror"),
      });
    case "getelementptr":
      return new GetElementPtr(stated, first, operands.slice(1), { inRange: inRangeOf(written) });
    case "br":
      return second ? new Br(first, second, third) : new Jump(first);
    case "ret":
      return new Ret(first);
    case "icmp":
      return new ICmp(predicate as IntegerPredicate, first, second);
    case "fcmp":
      return new FCmp(predicate as FloatPredicate, first, second);
    case "phi":
      return new Phi(stated, pairsFrom(operands, 0));
    case "select":
      return new Select(first, second, third);
    case "switch":
      return new Switch(first, second, pairsFrom(operands, 2));
    case "indirectbr":
      return new IndirectBr(first, operands.slice(1));
    case "unreachable":
    case "unknown":
      return new Unreachable();
    case "fneg":
    case "freeze":
      return new Unary(opcode, first);
    case "extractvalue":
    case "insertvalue": {
      const indices = details.indices.map(({ integer }) => Number(integer));
      return second ? new InsertValue(first, second, indices) : new ExtractValue(first, indices);
    }
    case "extractelement":
      return new ExtractElement(first, second);
    case "insertelement":
      return new InsertElement(first, second, third);
    case "shufflevector":
      return new ShuffleVector(first, second, third);
    case "atomicrmw": {
      const options = { ...accessOptions(written), elementwise: hasFlag(written, "elementwise") };
      return new AtomicRmw(predicate as AtomicOperation, first, second, orderingOf(written), options);
    }
    case "cmpxchg": {
      const options = { ...accessOptions(written), weak: hasFlag(written, "weak") };
      return new CmpXchg(first, second, third, orderingOf(written), orderingOf(written, 1), options);
    }
    case "fence":
      return new Fence(orderingOf(written), textOf(details.syncScope));
    case "va_arg":
      return new VaArg(first, stated);
    case "landingpad": {
      const clauses = operands.map((value, index) => ({ kind: details.clauses[index]!.text as Clause["kind"], value }));
      return new LandingPad(stated, { cleanup: hasFlag(written, "cleanup"), clauses });
    }
    case "resume":
      return new Resume(first);
    case "catchswitch":
      return hasFlag(written, "unwind")
        ? new CatchSwitch(first, operands.slice(1, -1), operands.at(-1))
        : new CatchSwitch(first, operands.slice(1));
    case "catchpad":
    case "cleanuppad":
      return new FuncletPad(opcode, first, operands.slice(1));
    case "catchret":
      return new CatchRet(first, second);
    case "cleanupret":
      return new CleanupRet(first, second);
    default:
      return casts.has(opcode)
        ? new Cast(opcode as CastOpcode, first, stated)
        : new Binary(opcode as BinaryOpcode, first, second);
  }
}

/** Makes an instruction, or the operation of a constant expression, without its name and metadata. */
export function makeInstruction(reader: OperandReader, operation: tree.Operation): Instruction {
  const written = operation as tree.Instruction;
  const made = written.call ? makeCall(reader, written, written.call) : makeOther(reader, written);
  const flags = written.flags.length === 0 ? none : written.flags.filter(({ text }) => flagWords.has(text));
  if (flags.length > 0) made.flags = flags.map(({ text }) => text as Flag);
  return reader.context.locate(reader.locateOperands(made, written.operands), written);
}
