// Whether an operand has a form that the parser takes, and refers to what the verifier wants.
import type { IntegerOperand, Metadata } from "../../../src/ir/metadata.js";
import type { Module } from "../../../src/ir/module.js";
import type { FieldType, IntegerRange, Referent } from "../../../src/llvm/debug/debug-fields.js";
import { inRange, type LlvmVersion } from "../../../src/llvm/version.js";
import { isKnownKind } from "./schema.js";

const [minus, signedHexPrefix] = ["-".charCodeAt(0), "s".charCodeAt(0)];

/** LLVM goes by the spelling, so that `-0` and `s0x10` are not unsigned. */
function isSpeltSigned(operand: IntegerOperand, source: Uint8Array): boolean {
  const first = source[operand.start];
  return first === minus || first === signedHexPrefix;
}

function isWithin(operand: IntegerOperand, range: IntegerRange, source: Uint8Array): boolean {
  if (range.safeMin === 0 && isSpeltSigned(operand, source)) return false;
  const { number } = operand;
  if (number >= range.safeMin && number <= range.safeMax) return true;
  return operand.integer >= range.min && operand.integer <= range.max;
}

/** The part of an operand that the parser does not take for this type of field, if any. */
export function misfit(operand: Metadata, type: FieldType, module: Module): Metadata | undefined {
  if (operand.kind !== "flags") return fits(operand, type, module) ? undefined : operand;
  if (!type.joinable) return operand;
  for (const item of operand.items) if (!fits(item, type, module)) return item;
  return undefined;
}

function fits(operand: Metadata, type: FieldType, module: Module): boolean {
  switch (operand.kind) {
    case "integer":
      return (
        type.integers !== undefined && (type.integers === "any" || isWithin(operand, type.integers, module.source))
      );
    case "text":
      return type.text === "any" || (type.text === "non-empty" && operand.end - operand.start > '""'.length);
    case "word": {
      const word = type.words?.words.get(operand.text);
      return word !== undefined && inRange(module.version, word.versions);
    }
    case "null":
      return type.metadata === "nullable";
    case "list":
      return type.list;
    case "value":
      return type.metadata !== undefined && operand.value.type.kind !== "metadata";
    default:
      return type.metadata !== undefined;
  }
}

/** A node that is undefined or of no known kind passes for anything: it has its own error. */
export function isOfKind(kind: string, wanted: string, version: LlvmVersion): boolean {
  return kind === wanted || isInDoubt(kind, version);
}

export function isInDoubt(kind: string, version: LlvmVersion): boolean {
  return kind !== "tuple" && !isKnownKind(kind, version);
}

/** Leaves the items of a tuple aside. */
export function refersTo(operand: Metadata, wanted: Referent, version: LlvmVersion): boolean {
  switch (operand.kind) {
    case "node":
      return wanted.kinds.has(operand.node.kind) || isInDoubt(operand.node.kind, version);
    case "null":
      return !wanted.needed;
    case "integer":
      return true;
    default:
      return wanted.kinds.has(operand.kind);
  }
}
