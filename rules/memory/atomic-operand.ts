import { dataLayout } from "../../src/analysis/types/data-layout.js";
import { mayBeAtomic } from "../../src/analysis/screens.js";
import { sizedness } from "../../src/analysis/types/sizedness.js";
import { storedType, storedTypeSpan } from "../../src/analysis/types/stored-type.js";
import { defineRule, when, type Context, type Report } from "../../src/engine/rule.js";
import { hasFlag, type Instruction } from "../../src/ir/instructions.js";
import { scalarOf, type Type } from "../../src/ir/types.js";
import { typedSpan } from "../../src/ir/values.js";
import { listOf, quoteType } from "../../src/ir/wording.js";
import { atomicOperations } from "../../src/llvm/keywords.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { memoryFeatures } from "../../src/llvm/versions/globals.js";
import { typeFeatures } from "../../src/llvm/versions/types.js";

/** A kind of type that an atomic instruction works on. */
interface Kind {
  readonly name: string;
  readonly fits: (type: Type) => boolean;
  readonly versions?: VersionRange;
}

const integer: Kind = { name: "an integer", fits: ({ kind }) => kind === "integer" };
const byte: Kind = { name: "a byte type", fits: ({ kind }) => kind === "byte", versions: typeFeatures.bytes };
const float: Kind = { name: "a floating-point value", fits: ({ kind }) => kind === "float" };
const pointer: Kind = { name: "a pointer", fits: ({ kind }) => kind === "pointer" };
const vector: Kind = {
  name: "a vector of them",
  fits: (type) => type.kind === "vector" && type.element.kind !== "target",
  versions: memoryFeatures.vectorLoadAndStore,
};

function fixedVectorOf(elements: readonly Kind[], name: string, versions: VersionRange = {}): Kind {
  const fits = (type: Type): boolean =>
    type.kind === "vector" && !type.scalable && elements.some(({ fits }) => fits(type.element));
  return { name: `a fixed vector of ${name}`, fits, versions };
}

const kinds = {
  access: [integer, byte, float, pointer, vector],
  comparison: [integer, pointer],
  exchange: [integer, float, { ...pointer, versions: memoryFeatures.pointerExchange }],
  floatUpdate: [float, fixedVectorOf([float], "them", memoryFeatures.floatVectorUpdate)],
  integerUpdate: [integer, fixedVectorOf([integer], "them", memoryFeatures.integerVectorUpdate)],
};

const elementwiseKinds = {
  exchange: [fixedVectorOf([integer, float, pointer], "integers, floating-point values or pointers")],
  floatUpdate: [fixedVectorOf([float], "floating-point values")],
  integerUpdate: [fixedVectorOf([integer], "integers")],
};

function valueFault(
  instruction: Instruction,
  subject: string,
  allowed: readonly Kind[],
  { module, has }: Context,
): Report | undefined {
  const span = storedTypeSpan(instruction);
  const type = storedType(instruction);
  const match = allowed.find(({ fits }) => fits(type));
  if (!match || !has(match.versions ?? {})) {
    const names = allowed.filter(({ versions }) => has(versions ?? {})).map(({ name }) => name);
    return {
      span,
      message: `\`${subject}\` works on ${listOf(names, "or")}, not on ${quoteType(type)}`,
      acceptedBy: match?.versions,
    };
  }
  const bits = (dataLayout(module).sizeInBits(scalarOf(type)) ?? 8) * (type.kind === "vector" ? type.length : 1);
  if (bits >= 8 && Number.isInteger(Math.log2(bits))) return undefined;
  return {
    span,
    message: `an atomic access must be 8, 16, 32, … bits wide, but ${quoteType(type)} has ${bits}`,
    help: `access it as \`i${Math.max(8, 2 ** Math.ceil(Math.log2(bits)))}\``,
  };
}

function addressFault({ opcode, operands }: Instruction): Report | undefined {
  const address = operands[0]!;
  if (address.type.kind === "pointer") return undefined;
  return { span: typedSpan(address), message: `\`${opcode}\` needs a pointer here, not ${quoteType(address.type)}` };
}

function replacementFault({ operands }: Instruction): Report | undefined {
  const [expected, replacement] = [operands[1]!, operands[2]!];
  if (expected.type === replacement.type) return undefined;
  return {
    span: typedSpan(replacement),
    message: `the new value is ${quoteType(replacement.type)}, but the expected one is ${quoteType(expected.type)}`,
    related: [{ span: typedSpan(expected), message: "the expected value" }],
  };
}

function updateFault(instruction: Instruction, context: Context): Report | undefined {
  const operation = instruction.predicate!;
  const { text } = operation;
  if (!atomicOperations.includes(text)) {
    return { span: operation, message: `\`atomicrmw\` has no \`${text}\``, help: "use a loop around `cmpxchg`" };
  }
  const family = text === "xchg" ? "exchange" : text.startsWith("f") ? "floatUpdate" : "integerUpdate";
  const [subject, allowed] = hasFlag(instruction, "elementwise")
    ? [`atomicrmw elementwise ${text}`, elementwiseKinds[family]]
    : [`atomicrmw ${text}`, kinds[family]];
  return addressFault(instruction) ?? valueFault(instruction, subject, allowed, context);
}

function checkAccess(instruction: Instruction, context: Context): void {
  // No load or store takes an unsized type, atomic or not.
  if (!hasFlag(instruction, "atomic") || sizedness(context.module, storedType(instruction)) !== "sized") return;
  const fault = valueFault(instruction, `${instruction.opcode} atomic`, kinds.access, context);
  if (fault) context.report(fault);
}

export const atomicOperand = defineRule({
  id: "atomic-operand",
  summary: "each atomic instruction works on a type and a size that it supports",
  instruction: {
    load: when(mayBeAtomic, checkAccess),
    store: when(mayBeAtomic, checkAccess),
    atomicrmw(instruction, context) {
      const fault = updateFault(instruction, context);
      if (fault) context.report(fault);
    },
    cmpxchg(instruction, context) {
      const fault =
        addressFault(instruction) ??
        replacementFault(instruction) ??
        valueFault(instruction, "cmpxchg", kinds.comparison, context);
      if (fault) context.report(fault);
    },
  },
});
