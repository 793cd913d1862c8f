import { mayRun } from "../../../src/analysis/flow/execution.js";
import { accessedType } from "../../../src/analysis/types/stored-type.js";
import { definitionOf } from "../../../src/analysis/values/definitions.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import { formatType } from "../../../src/ir/format-type.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import type { Type, TypeMention } from "../../../src/ir/types.js";
import type { Value } from "../../../src/ir/values.js";
import { quoteType } from "../../../src/ir/wording.js";
import { definedHere, quoteValue } from "../helpers/places.js";
import { pointerOperand } from "./helpers/declared-places.js";

const maxDimensions = 16;

/** What a pointer is said or seen to point to, where that is a single value. */
function definedPointee(pointer: Value): Type | undefined {
  const object = definitionOf(pointer);
  const isSlot = object?.kind === "instruction" && object.opcode === "alloca" && object.operands.length === 0;
  const type = isSlot ? object.statedType!.type : object?.kind === "variable" ? object.valueType : undefined;
  return type?.kind === "integer" || type?.kind === "float" || type?.kind === "pointer" ? type : undefined;
}

/** A pointer to an array is also one to its first element, as in C. */
function decaysTo(pointee: Type, used: Type): boolean {
  for (let type = pointee, depth = 0; depth < maxDimensions; type = type.element, depth++) {
    if (type === used) return true;
    if (type.kind !== "array") break;
  }
  return false;
}

/** The pointer's definition can show that only the written type is wrong. */
function typeMeant(pointer: Type, used: Type, defined: Type | undefined): string | undefined {
  const opaque = formatType(pointer);
  // The access itself may be wrong then, and `ptr` would only hide that.
  if (defined && defined !== used) return undefined;
  return defined && used.kind !== "pointer" && opaque === "ptr" ? `${formatType(used)}*` : opaque;
}

function check(instruction: Instruction, written: ReadonlyMap<number, TypeMention>, { module, report }: Context): void {
  const isOffset = instruction.opcode === "getelementptr";
  const used = isOffset ? instruction.statedType!.type : accessedType(instruction);
  if (!used || used.kind === "unknown" || instruction.damaged) return;
  const pointer = pointerOperand(instruction);
  const mention = written.get(pointer.typeStart);
  const pointee = mention?.type === pointer.type ? mention.writtenPointee : undefined;
  if (!mention || !pointee) return;
  const defined = isOffset ? undefined : definedPointee(pointer);
  const isWrittenRight = decaysTo(pointee, used);
  if ((isWrittenRight && (!defined || defined === used)) || !mayRun(module, instruction)) return;
  const [user, pointsTo] = [`this \`${instruction.opcode}\` uses ${quoteType(used)}`, quoteType(pointee)];
  report({
    span: mention,
    message: isWrittenRight
      ? `${user}, but ${quoteValue(pointer, "its pointer")} points to ${quoteType(defined!)}`
      : `${user}, but the type of its pointer points to ${pointsTo}`,
    related: isWrittenRight ? definedHere(pointer, "defined here") : [],
    notes: ["this version of LLVM reads every pointer type as `ptr`, and checks no pointee"],
    help: "correct the type, or write `ptr` if the difference is meant",
    guess: typeMeant(pointer.type, used, defined),
  });
}

export const pointeeMismatch = defineRule({
  id: "pointee-mismatch",
  summary: "a pointer that is written as `T*` is used to access a `T`",
  level: "warn",
  body(body, context) {
    const isTypedPointer = ({ writtenPointee }: TypeMention): boolean => writtenPointee !== undefined;
    if (context.types.typedPointers || !body.typeMentions.some(isTypedPointer)) return;
    // Of the mentions that start at one place, such as `i8*` and `i8**`, the whole type comes last.
    const written = new Map(body.typeMentions.map((mention) => [mention.start, mention]));
    for (const block of body.blocks) for (const instruction of block.instructions) check(instruction, written, context);
  },
});
