import { defineBodyAnalysis } from "../../src/analysis/analysis.js";
import type { Fix } from "../../src/engine/finding.js";
import type { Context } from "../../src/engine/rule.js";
import type { Instruction, Operation } from "../../src/ir/instructions.js";
import { typedSpan, type Value } from "../../src/ir/values.js";
import { spellBytes } from "../../src/source/bytes.js";
import { insertBefore, replace, type Edit } from "../../src/source/edits.js";
import { freshNames } from "./fresh-names.js";

const namesOf = defineBodyAnalysis(freshNames);

/** Writes another type and value, and leaves the attributes of an argument between them. */
export function replaceOperand({ call }: Instruction, operand: Value, type: string, value: string): Edit[] {
  const attribute = call?.argumentAttributes[call.args.indexOf(operand)]?.[0];
  if (attribute)
    return [replace({ start: operand.typeStart, end: attribute.start }, `${type} `), replace(operand, value)];
  return [replace(typedSpan(operand), operand.typeStart === operand.start ? value : `${type} ${value}`)];
}

/**
 * A guess that converts or loads an operand in an instruction of its own, and uses the result in its place.
 * @param type of the result
 * @param computation the new instruction, which starts with its opcode
 */
export function computedFirst(
  { module, body }: Context,
  user: Operation,
  operand: Value,
  type: string,
  computation: string,
): Fix | undefined {
  if (!body || user.kind !== "instruction" || user.opcode === "phi") return undefined;
  const opcode = computation.split(" ", 1)[0]!;
  const name = namesOf(body)(opcode);
  const edits = [
    insertBefore(module.source, user, [spellBytes(`${name} = ${computation}`)]),
    ...replaceOperand(user as Instruction, operand, spellBytes(type), name),
  ];
  const description = opcode === "load" ? "load it first" : `convert it first with \`${opcode}\``;
  return { description, kind: "guess", followsHelp: true, edits };
}
