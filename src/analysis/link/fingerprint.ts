// Texts that are equal for types, constants and metadata that LLVM takes for the same, whichever module they come from.
import { formatType } from "../../ir/format-type.js";
import type { Metadata, MetadataNode } from "../../ir/metadata.js";
import type { Type } from "../../ir/types.js";
import { innerValues, type Value } from "../../ir/values.js";
import { literalBits } from "../../semantics/floats/literals.js";
import { isZeroConstant } from "../values/constant-shapes.js";
import { foldedInteger, isSymbolic } from "../values/folding.js";

type Part =
  | { readonly type: Type }
  | { readonly value: Value }
  | { readonly metadata: Metadata }
  | { readonly node: MetadataNode };

/** What a part is, and what it is made of. */
type Description = readonly [label: string, ...parts: Part[]];

const ofType = (type: Type): Part => ({ type });
const ofMetadata = (metadata: Metadata): Part => ({ metadata });

function describeType(type: Type): Description {
  switch (type.kind) {
    case "pointer":
      return [`ptr ${type.addressSpace}`, ...(type.pointee ? [ofType(type.pointee)] : [])];
    case "struct":
      return [`${type.name ? "named" : "literal"} ${type.packed ? "packed" : "struct"}`, ...type.members.map(ofType)];
    case "array":
      return [`array ${type.exactLength}`, ofType(type.element)];
    case "function":
      return [`function ${type.variadic}`, ofType(type.returnType), ...type.parameters.map(ofType)];
    default:
      return [formatType(type)];
  }
}

/** The integers of an array, which may be written as a list or as a string. */
function integersIn(value: Value): readonly unknown[] | undefined {
  if (value.kind === "string") return Array.from(value.text, (character) => character.charCodeAt(0));
  const integers = value.kind === "array" ? value.elements.map(foldedInteger) : undefined;
  return integers?.includes(undefined) ? undefined : integers;
}

function isUniform(elements: readonly Value[]): boolean {
  return new Set(elements.map((value) => contentFingerprint({ value }))).size === 1 && !elements.some(isSymbolic);
}

function describeValue(value: Value): Description | undefined {
  if (value.kind === "global") return undefined;
  const type = ofType(value.type);
  if (isZeroConstant(value)) return ["zero", type];
  const bits =
    value.kind === "float" && value.type.kind === "float"
      ? literalBits(value.text, value.type.format)
      : (foldedInteger(value) ?? integersIn(value));
  if (bits !== undefined) return [`bits ${bits}`, type];
  const parts = innerValues(value).map((inner) => ({ value: inner }));
  if (value.kind === "expression") return [value.operation.opcode, type, ...parts];
  if (value.kind === "splat" || (value.kind === "vector" && isUniform(value.elements))) {
    return ["splat", type, ...parts.slice(0, 1)];
  }
  return [value.kind, type, ...parts];
}

function describeMetadata(metadata: Metadata): Description {
  const label = `${metadata.field}:${metadata.kind}`;
  switch (metadata.kind) {
    case "node":
      return [label, { node: metadata.node }];
    case "value":
      return [label, { value: metadata.value }];
    case "flags":
    case "list":
      return [label, ...metadata.items.map(ofMetadata)];
    case "integer":
      return [`${label} ${metadata.integer}`];
    case "null":
      return [label];
    default:
      return [`${label} ${JSON.stringify(metadata.text)}`];
  }
}

const subjectOf = (part: Part): object => Object.values(part)[0] as object;

/**
 * Lists each different part once, after its own parts, so the text grows only as the input does. Undefined if something
 * in it belongs to its module alone.
 */
function fingerprint(root: Part, describe: (part: Part) => Description | undefined): string | undefined {
  const numbers = new Map<string, number>();
  const finished = new Map<object, number>();
  const open = new Map<object, Description>();
  const pending = [{ part: root, isEntered: false }];
  for (let step = pending.pop(); step; step = pending.pop()) {
    const subject = subjectOf(step.part);
    if (step.isEntered) {
      const [label, ...parts] = open.get(subject)!;
      const line = `${label}(${parts.map((part) => finished.get(subjectOf(part)))})`;
      if (!numbers.has(line)) numbers.set(line, numbers.size);
      finished.set(subject, numbers.get(line)!);
      open.delete(subject);
    } else if (open.has(subject)) {
      // A struct may point to itself. A cycle of nodes is `distinct`.
      if (!("type" in step.part)) return undefined;
    } else if (!finished.has(subject)) {
      const description = describe(step.part);
      if (!description) return undefined;
      const [, ...parts] = description;
      open.set(subject, description);
      pending.push({ part: step.part, isEntered: true });
      for (const part of parts) pending.push({ part, isEntered: false });
    }
  }
  return [...numbers.keys()].join();
}

/** Equal for types that the linker maps to one another: which name a struct has does not count. */
export function typeFingerprint(type: Type): string {
  return fingerprint({ type }, (part) => ("type" in part ? describeType(part.type) : undefined))!;
}

/**
 * Undefined for what is equal to nothing in another module. The linker compares before it has joined globals and named
 * structs, so that is anything that holds one, or a `distinct` node.
 */
export function contentFingerprint(root: { value: Value } | { metadata: Metadata }): string | undefined {
  return fingerprint(root, (part) => {
    if ("value" in part) return describeValue(part.value);
    if ("metadata" in part) return describeMetadata(part.metadata);
    if ("node" in part) return part.node.distinct ? undefined : [part.node.kind, ...part.node.operands.map(ofMetadata)];
    return part.type.kind === "struct" && part.type.name ? undefined : describeType(part.type);
  });
}
