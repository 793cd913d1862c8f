// Sizes and offsets: of a type, and of what an index selects.
import { likelyLayout } from "../../analysis/types/likely-layout.js";
import { formatType } from "../../ir/format-type.js";
import { operandsOf } from "../../ir/globals.js";
import { indexedType, memberAt, stepInto, structIndex } from "../../ir/indexing.js";
import type { Operation } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import type { StructType, Type } from "../../ir/types.js";
import { innerValues, signedIntegerValue, type Value } from "../../ir/values.js";
import { count } from "../../ir/wording.js";
import { itemAt, lastFrom } from "../parsed-text.js";
import type { Snapshot } from "../snapshot.js";
import { code, codeBlock, firstOf } from "./markdown.js";

const quote = (type: Type): string => code(formatType(type));

function layoutNote(module: Module): string[] {
  if (module.dataLayout?.text) return [];
  const target = module.triple ? "its target" : "a 64-bit target";
  return [`The module has no \`target datalayout\`, so these are the usual sizes for ${target}.`];
}

function fieldTable(module: Module, struct: StructType): string {
  const layout = likelyLayout(module);
  const row = (cells: readonly (string | number)[], type: string): string =>
    `${cells.map((cell) => String(cell).padStart(6)).join(" ")}  ${type}`;
  const rows = firstOf(struct.members, (member, index) =>
    row([index, layout.memberOffset(struct, index)!, layout.allocSize(member)!], formatType(member)),
  );
  return codeBlock([row(["field", "offset", "size"], "type"), ...rows]);
}

export function describeType(module: Module, type: Type): string[] {
  const layout = likelyLayout(module);
  const size = layout.allocSize(type);
  if (size === undefined) return [`${quote(type)} has no fixed size.`];
  return [
    `${quote(type)} takes ${count(size, "byte")} and is aligned to ${layout.abiAlignment(type)}.`,
    ...(type.kind === "struct" && type.members.length > 0 ? [fieldTable(module, type)] : []),
    ...layoutNote(module),
  ];
}

/** The innermost instruction or constant expression that holds an offset. */
function operationAt(snapshot: Snapshot, offset: number): Operation | undefined {
  const block = lastFrom(snapshot.bodyAt(offset)?.blocks ?? [], offset);
  let operation: Operation | undefined = itemAt(block?.instructions ?? [], offset);
  const global = snapshot.globalAt(offset);
  let values = operation?.operands ?? (global ? operandsOf(global) : []);
  for (let value; (value = values.find(({ start, end }) => start <= offset && offset < end));) {
    if (value.kind === "expression") operation = value.operation;
    values = innerValues(value);
  }
  return operation;
}

function describeField(module: Module, struct: StructType, index: number): string {
  const offset = likelyLayout(module).memberOffset(struct, index);
  const place = offset === undefined ? "" : `, at offset ${offset}`;
  return `Selects field ${index} of ${quote(struct)}, of type ${quote(struct.members[index]!)}${place}.`;
}

function describeStride(module: Module, element: Type, index: Value): string {
  const size = likelyLayout(module).allocSize(element);
  if (size === undefined) return "";
  const steps = signedIntegerValue(index);
  const total = steps === undefined || !Number.isFinite(size) ? "" : `, so this adds ${steps * BigInt(size)}`;
  return ` Each step is ${count(size, "byte")}${total}.`;
}

function describeAddressIndex(module: Module, { operands, statedType }: Operation, offset: number): string[] {
  const place = operands.findIndex(({ typeStart, end }) => typeStart <= offset && offset < end);
  if (place < 1 || !statedType) return [];
  const index = operands[place]!;
  if (place === 1) {
    return [
      `Steps over whole values of type ${quote(statedType.type)}.${describeStride(module, statedType.type, index)}`,
    ];
  }
  const outer = indexedType(statedType.type, operands.slice(0, place));
  const inner = outer && stepInto(outer, index);
  if (!inner) return [];
  if (outer.kind === "struct") return [describeField(module, outer, Number(structIndex(index)))];
  return [`Selects an element of ${quote(outer)}.${describeStride(module, inner, index)}`];
}

function describeMemberIndex(module: Module, { operands, details }: Operation, offset: number): string[] {
  let outer = operands[0]?.type;
  for (const { start, end, integer } of details.indices) {
    const inner = outer && memberAt(outer, integer);
    if (!outer || !inner) break;
    if (start <= offset && offset < end) {
      if (outer.kind === "struct") return [describeField(module, outer, Number(integer))];
      return [`Selects element ${integer} of ${quote(outer)}.`];
    }
    outer = inner;
  }
  return [];
}

/** What the index at an offset selects, in a `getelementptr`, `extractvalue` or `insertvalue`. */
export function describeIndex(snapshot: Snapshot, offset: number): string[] {
  const operation = operationAt(snapshot, offset);
  if (!operation) return [];
  const describe = operation.opcode === "getelementptr" ? describeAddressIndex : describeMemberIndex;
  return describe(snapshot.module, operation, offset);
}
