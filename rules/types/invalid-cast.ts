import { dataLayout, isLayoutUnknown } from "../../src/analysis/types/data-layout.js";
import { isSymbolic } from "../../src/analysis/values/folding.js";
import { defineRule, type Context, type Hook } from "../../src/engine/rule.js";
import { opcodeSpan, type Operation } from "../../src/ir/instructions.js";
import { haveSameShape, isInteger, scalarOf, type Type } from "../../src/ir/types.js";
import { listOf, quoteType } from "../../src/ir/wording.js";
import { castOpcodes } from "../../src/llvm/opcodes.js";
import { replace } from "../../src/source/edits.js";
import type { Advice } from "../../src/source/guess.js";
import { casts, type CastOpcode } from "./helpers/casts.js";
import { isVerifiedConstant } from "./helpers/verified-constants.js";
import { hasFaultyPart, isReportedValue } from "./helpers/reporting.js";

function advise(operation: Operation, from: Type, to: Type): Advice {
  const { opcode } = operation;
  if (from === to) return { help: "the types are the same, so use the value as it is" };
  // Only a `bitcast` goes between two formats of one size, and it changes the number.
  const [source, target] = [scalarOf(from), scalarOf(to)];
  if (
    opcode !== "bitcast" &&
    source.kind === "float" &&
    target.kind === "float" &&
    source.bits === target.bits &&
    haveSameShape(from, to)
  )
    return source.bits < 32 ? { help: "extend it to `float` with `fpext`, then narrow it with `fptrunc`" } : {};
  const fitting = castOpcodes.filter((cast) => cast !== "ptrtoaddr" && casts[cast].allows(from, to));
  if (fitting.length === 0) return {};
  const choices = fitting.map((cast) => `\`${cast}\``);
  // Most numbers have a sign, and a truth value has none.
  const likeliest = fitting.find((cast) => !isInteger(source, 1) && /^s|si$/.test(cast)) ?? fitting[0]!;
  return { help: `use ${listOf(choices, "or")}`, guess: [replace(opcodeSpan(operation), likeliest)] };
}

function reportCast(operation: Operation, context: Context): void {
  const { opcode, opcodeStart, operands, statedType, type: to } = operation;
  const from = operands[0]!.type;
  if (isReportedValue(operands[0]!, context) || hasFaultyPart(to, context)) return;
  const notes = [`\`${opcode}\` ${casts[opcode as CastOpcode].purpose}`];
  if (opcode !== "bitcast" && !haveSameShape(from, to))
    notes.push("both types must be scalars, or vectors of one length");
  context.report({
    span: { start: opcodeStart, end: statedType!.end },
    message: `\`${opcode}\` cannot convert ${quoteType(from)} to ${quoteType(to)}`,
    notes,
    ...advise(operation, from, to),
  });
}

function checkAddressWidth(operation: Operation, context: Context): void {
  const source = operation.operands[0]!;
  const pointer = scalarOf(source.type);
  if (pointer.kind !== "pointer" || isLayoutUnknown(context.module)) return;
  const bits = dataLayout(context.module).indexBits(pointer.addressSpace);
  if (isInteger(scalarOf(operation.type), bits)) return;
  // LLVM checks a constant only if it is left after folding.
  if (operation.kind === "expression" && !(isSymbolic(source) && isVerifiedConstant(operation, context))) return;
  context.report({
    span: operation.statedType!,
    message: `\`ptrtoaddr\` of ${quoteType(pointer)} gives \`i${bits}\`, the width of its addresses`,
    help: "`ptrtoint` converts to any width",
    guess: [replace(opcodeSpan(operation), "ptrtoint")],
  });
}

function checkerFor(opcode: CastOpcode): Hook<Operation> {
  const { allows } = casts[opcode];
  return (operation, context) => {
    if (!allows(operation.operands[0]!.type, operation.type)) reportCast(operation, context);
    else if (opcode === "ptrtoaddr") checkAddressWidth(operation, context);
  };
}

export const invalidCast = defineRule({
  id: "invalid-cast",
  summary: "each cast converts between the types that it is for",
  operation: Object.fromEntries(castOpcodes.map((opcode) => [opcode, checkerFor(opcode)])),
});
