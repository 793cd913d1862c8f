import type { Fix } from "../../src/engine/finding.js";
import { defineRule, type Context, type Hook } from "../../src/engine/rule.js";
import { findFlag, type Operation } from "../../src/ir/instructions.js";
import type { Text } from "../../src/ir/names.js";
import { scalarOf, type Type } from "../../src/ir/types.js";
import { listOf, quoteType } from "../../src/ir/wording.js";
import { fastMathFlags } from "../../src/llvm/keywords.js";
import {
  binaryOpcodes,
  castOpcodes,
  floatBinaryOpcodes,
  integerBinaryOpcodes,
  type Opcode,
} from "../../src/llvm/opcodes.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { keywordVersions } from "../../src/llvm/versions/keywords.js";
import { flagFeatures, retiredExpressions } from "../../src/llvm/versions/types.js";
import { removeQualifier, remove } from "../../src/source/edits.js";
import { flagsOf, opcodesTaking } from "./helpers/flags.js";
import { ownerOf } from "../shared/owner.js";

const fastMath: ReadonlySet<string> = new Set(fastMathFlags);

/** The opcodes that take fast-math flags only when their result is made of floats. */
const byResult: readonly Opcode[] = ["phi", "select", "call"];

function isFloats(type: Type): boolean {
  let element = type;
  while (element.kind === "array") element = element.element;
  return scalarOf(element).kind === "float";
}

function isFloatTuple(type: Type): boolean {
  if (type.kind !== "struct" || type.name || type.members.length === 0) return false;
  return type.members.every((member) => member === type.members[0] && scalarOf(member).kind === "float");
}

/** LLVM drops the flags of a `phi` with an attachment before it looks at them. */
function losesFlags(operation: Operation, context: Context): boolean {
  const owner = operation.opcode === "phi" ? ownerOf(operation, context) : undefined;
  return owner !== undefined && owner.attachments.length > 0;
}

/** A flag only promises something, so the operation does the same without it. */
function dropping({ flags }: Operation, goes: (flag: Text) => boolean, { module }: Context): Fix {
  const edits = flags.filter(goes).map((flag) => removeQualifier(module.source, flag));
  return { description: edits.length > 1 ? "drop the flags" : "drop the flag", kind: "hint-loss", edits };
}

function isKnownWord({ text }: Text, { has }: Context): boolean {
  return has(keywordVersions[text] ?? {});
}

function checkFastMath(operation: Operation, flag: Text, context: Context): boolean {
  const { opcode, type, kind } = operation;
  const { has, report } = context;
  if (kind === "expression") {
    report({ span: flag, message: "a constant expression takes no fast-math flags" });
    return false;
  }
  const nonNegative = opcode === "uitofp" ? findFlag(operation, "nneg") : undefined;
  if (nonNegative && nonNegative.start < flag.start) {
    report({ span: nonNegative, message: "`nneg` must come after the fast-math flags" });
    return false;
  }
  if (isFloats(type) || !byResult.includes(opcode) || losesFlags(operation, context)) return true;
  const acceptedBy = isFloatTuple(type) ? flagFeatures.fastMathStructs : undefined;
  if (acceptedBy && has(acceptedBy)) return true;
  const message = `\`${flag.text}\` needs a floating-point result, and this \`${opcode}\` gives ${quoteType(type)}`;
  const fix = acceptedBy && dropping(operation, ({ text }) => fastMath.has(text), context);
  report({
    span: flag,
    message,
    help: "drop the fast-math flags",
    guess: operation.flags.filter(({ text }) => fastMath.has(text)).map((each) => remove(each)),
    acceptedBy,
    fix,
  });
  return false;
}

function reportMisplaced(
  operation: Operation,
  flag: Text,
  taken: ReadonlyMap<string, VersionRange>,
  context: Context,
): void {
  const { opcode } = operation;
  const acceptedBy = taken.get(flag.text);
  const isTooNew = (other: Text): boolean => isKnownWord(other, context) && !context.has(taken.get(other.text) ?? {});
  const takers = acceptedBy ? [] : opcodesTaking(flag.text).map((taker) => `\`${taker}\``);
  context.report({
    span: flag,
    message: `\`${opcode}\` does not take \`${flag.text}\`${acceptedBy ? ` in LLVM ${context.version}` : ""}`,
    help: acceptedBy ? "drop the flag" : `drop the flag: it is for ${listOf(takers, "and")}`,
    guess: "",
    acceptedBy,
    fix: acceptedBy && dropping(operation, isTooNew, context),
  });
}

function isBadRepeat({ opcode, kind, flags }: Operation, index: number, { has }: Context): boolean {
  if (opcode === "getelementptr" && has(flagFeatures.getelementptrWrap)) return false;
  const { text } = flags[index]!;
  let first = 0;
  while (flags[first]!.text !== text) first++;
  if (first === index) return false;
  // In a constant, LLVM looks for `nuw` both before and after `nsw`.
  return !(kind === "expression" && index === 2 && text === "nuw" && flags[1]!.text === "nsw");
}

/** In `fadd nsw i32`, the slip is in the opcode. */
function hasWrongOpcode({ opcode, operands }: Operation): boolean {
  const kind = operands[0] && scalarOf(operands[0].type).kind;
  if (kind === "float") return opcode === "icmp" || integerBinaryOpcodes.some((other) => other === opcode);
  return kind === "integer" && (opcode === "fcmp" || floatBinaryOpcodes.some((other) => other === opcode));
}

function isRetired({ kind, opcode }: Operation, { has }: Context): boolean {
  return kind === "expression" && !has(retiredExpressions[opcode] ?? {});
}

function checkerFor(opcode: Opcode): Hook<Operation> {
  let taken: ReadonlyMap<string, VersionRange> | undefined;
  return (operation, context) => {
    const { flags } = operation;
    if (flags.length === 0 || isRetired(operation, context)) return;
    taken ??= flagsOf(opcode);
    for (let index = 0; index < flags.length; index++) {
      const flag = flags[index]!;
      const versions = taken.get(flag.text);
      if (!versions || !context.has(versions)) {
        // A word that the version does not know at all has its own report.
        if (isKnownWord(flag, context) && !hasWrongOpcode(operation)) reportMisplaced(operation, flag, taken, context);
        return;
      }
      if (fastMath.has(flag.text)) {
        if (!checkFastMath(operation, flag, context)) return;
      } else if (index > 0 && isBadRepeat(operation, index, context)) {
        const fix = dropping(operation, (other) => other === flag, context);
        return context.report({ span: flag, message: `\`${flag.text}\` is given twice`, fix });
      }
    }
  };
}

const flaggable: readonly Opcode[] = [
  ...binaryOpcodes,
  ...castOpcodes,
  ...byResult,
  "fneg",
  "icmp",
  "fcmp",
  "getelementptr",
];

export const instructionFlags = defineRule({
  id: "instruction-flags",
  summary: "flags such as `nsw`, `exact` and `fast` stand on the operations that take them",
  operation: Object.fromEntries(flaggable.map((opcode) => [opcode, checkerFor(opcode)])),
});
