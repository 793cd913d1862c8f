// Behind a branch of an optimized function, only a few kinds of fault count. This is a quick look for anything that
// could be one. A rule that reports an event there without asking `isEvidence` needs its case here.
import { hasAttribute } from "../../../ir/attributes.js";
import type { Body, Parameter } from "../../../ir/functions.js";
import {
  hasFlag,
  intrinsicName,
  isCall,
  namedCallee,
  type CallInstruction,
  type Instruction,
} from "../../../ir/instructions.js";
import type { Module } from "../../../ir/module.js";
import { definingInstruction, type Value } from "../../../ir/values.js";
import { callAttribute } from "../../calls/call-attributes.js";
import { libraryFunction } from "../../calls/library-calls.js";
import { forbiddingAttribute } from "../../calls/memory-promises.js";
import { returnsTwice } from "../../calls/returning-twice.js";
import { mayComeFrom } from "./origins.js";
import { mayBeUsedAfter } from "./reuse.js";

function parameterOf(value: Value): Parameter | undefined {
  return value.kind === "local" && value.target?.kind === "parameter" ? value.target : undefined;
}

function isSlot(base: Value): boolean {
  const parameter = parameterOf(base);
  return parameter ? hasAttribute(parameter.attributes, "byval") : definingInstruction(base)?.opcode === "alloca";
}

function isConstant({ kind }: Value): boolean {
  return kind === "global";
}

/** A write through it breaks a promise, or makes it a fault to pass the same pointer twice. */
function isWatched({ attributes }: Parameter): boolean {
  if (hasAttribute(attributes, "readonly") || hasAttribute(attributes, "readnone")) return true;
  return hasAttribute(attributes, "noalias") && !hasAttribute(attributes, "sret");
}

/** Tells the bases that a write to is of interest wherever it stands. Undefined if the function has none. */
function watchedBases({ function: { attributes, parameters } }: Body): ((base: Value) => boolean) | undefined {
  const sparesArguments = forbiddingAttribute(attributes, ["argmem"]) !== undefined;
  const sparesGlobals = forbiddingAttribute(attributes, ["other"]) !== undefined;
  if (sparesArguments && sparesGlobals) return (base) => !isSlot(base);
  if (!sparesArguments && !sparesGlobals && !parameters.some(isWatched)) return undefined;
  return (base) => {
    const parameter = parameterOf(base);
    return parameter ? sparesArguments || isWatched(parameter) : sparesGlobals && base.kind === "global";
  };
}

class QuickLook {
  private readonly isWatched: ((base: Value) => boolean) | undefined;
  private hasSlots: boolean;

  constructor(
    private readonly module: Module,
    private readonly body: Body,
  ) {
    this.isWatched = watchedBases(body);
    this.hasSlots = body.function.parameters.some(({ attributes }) => hasAttribute(attributes, "byval"));
  }

  /** The entry block comes first. */
  mayMatter(instruction: Instruction): boolean {
    const { operands } = instruction;
    if (operands[0]?.kind === "blockaddress") return true;
    if (isCall(instruction)) return this.callMayMatter(instruction);
    switch (instruction.opcode) {
      case "alloca":
        this.hasSlots = true;
        return instruction.block.index > 0;
      case "store":
        return operands[1]!.kind === "blockaddress" || this.writeMayMatter(operands[1]);
      case "atomicrmw":
      case "cmpxchg":
      case "va_arg":
        return this.writeMayMatter(operands[0]);
      case "br":
      case "switch":
        // The way that a constant rules out must stay dead.
        return operands[0]!.kind !== "local";
      case "indirectbr":
        return true;
      case "ret":
        return operands.length > 0 && this.resultMayMatter(operands[0]!);
      default:
        return false;
    }
  }

  private writeMayMatter(pointer: Value | undefined): boolean {
    return pointer !== undefined && this.isWatched !== undefined && mayComeFrom(pointer, this.isWatched);
  }

  /** The address of a slot, a null that was promised not to be, or a new object, whose size callers want to know. */
  private resultMayMatter(result: Value): boolean {
    if (result.type.kind === "integer" || result.type.kind === "float") return false;
    const promises = this.body.function.returnAttributes;
    const isNeverNull = hasAttribute(promises, "nonnull") || hasAttribute(promises, "dereferenceable");
    return mayComeFrom(result, (base) => {
      const call = definingInstruction(base)?.call;
      if (call)
        return (libraryFunction(this.module, call)?.allocates ?? callAttribute(call, "allocsize")) !== undefined;
      return isSlot(base) || (isNeverNull && base.kind !== "local" && base.kind !== "global");
    });
  }

  private callMayMatter(instruction: CallInstruction): boolean {
    const { module } = this;
    const { call } = instruction;
    const { args } = call;
    if (this.hasSlots && (hasFlag(instruction, "tail") || hasFlag(instruction, "musttail"))) {
      if (args.some((argument) => argument.type.kind === "pointer" && mayComeFrom(argument, isSlot))) return true;
    }
    const row = libraryFunction(module, call);
    if (row) {
      if (row.format || row.strings?.some((at) => args[at] && mayComeFrom(args[at], isConstant))) return true;
      if (row.frees) return args.length > 0 && mayBeUsedAfter(module, instruction, args[0]!);
      return row.destination !== undefined && this.writeMayMatter(args[row.destination]);
    }
    if (args.length > 0 && intrinsicName(call)?.startsWith("llvm.lifetime.end"))
      return mayBeUsedAfter(module, instruction, args.at(-1)!);
    return returnsTwice(instruction, namedCallee(call));
  }
}

/** Whether an optimized function has an instruction that may be a fault even behind a branch. */
export function mayHaveGuardedFault(module: Module, body: Body): boolean {
  const look = new QuickLook(module, body);
  for (const { instructions } of body.blocks)
    for (let at = 0; at < instructions.length; at++) if (look.mayMatter(instructions[at]!)) return true;
  return false;
}
