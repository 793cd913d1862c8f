import { defineBodyAnalysis } from "../../src/analysis/analysis.js";
import type { Fix } from "../../src/engine/finding.js";
import type { Context } from "../../src/engine/rule.js";
import type { Operation } from "../../src/ir/instructions.js";
import { typedSpan, type Value } from "../../src/ir/values.js";
import { spellBytes } from "../../src/source/bytes.js";
import { insertBefore, replace } from "../../src/source/edits.js";
import { freshNames } from "./fresh-names.js";

const namesOf = defineBodyAnalysis(freshNames);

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
  const use = operand.typeStart === operand.start ? name : `${type} ${name}`;
  const edits = [
    insertBefore(module.source, user, [spellBytes(`${name} = ${computation}`)]),
    replace(typedSpan(operand), spellBytes(use)),
  ];
  const description = opcode === "load" ? "load it first" : `convert it first with \`${opcode}\``;
  return { description, kind: "guess", followsHelp: true, edits };
}
