// What the definition of a pointer says that it points to.
import { defineModuleAnalysis } from "../../../../src/analysis/analysis.js";
import { keptBodies } from "../../../../src/analysis/calls/kept-bodies.js";
import { standsAlone } from "../../../../src/analysis/memory/steps/globals.js";
import { likelyLayout } from "../../../../src/analysis/types/likely-layout.js";
import { storedType } from "../../../../src/analysis/types/stored-type.js";
import { definitionOf, operationOf } from "../../../../src/analysis/values/definitions.js";
import { indexedType, structIndex } from "../../../../src/ir/indexing.js";
import type { Instruction, Operation } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import { isInteger, type StructType, type Type } from "../../../../src/ir/types.js";
import { integerValue, type Value } from "../../../../src/ir/values.js";
import type { Span } from "../../../../src/source/span.js";

export interface Place {
  readonly type: Type;
  /** A whole slot or global; a member of a struct; one of many elements. */
  readonly kind: "variable" | "member" | "element";
  /** Equal for the places that are meant for the same things: one variable, one member of all structs of a type. */
  readonly key: string;
  /** The last member of a struct often stands for the payload of a union, whatever its type. */
  readonly isLastMember: boolean;
  /** Where the type is written. */
  readonly span: Span;
}

function indexedPlace({ statedType, operands }: Operation): Place | undefined {
  const type = indexedType(statedType!.type, operands);
  const outer = operands.length > 2 ? indexedType(statedType!.type, operands.slice(0, -1)) : undefined;
  if (!type) return undefined;
  if (outer?.kind !== "struct")
    return { type, kind: "element", key: `[${type.id}]`, isLastMember: false, span: statedType! };
  const index = Number(structIndex(operands.at(-1)!));
  return {
    type,
    kind: "member",
    key: `${outer.id}.${index}`,
    isLastMember: index === outer.members.length - 1,
    span: statedType!,
  };
}

export function declaredPlace(pointer: Value): Place | undefined {
  const operation = operationOf(pointer);
  if (operation?.opcode === "getelementptr")
    return operation.type.kind === "pointer" ? indexedPlace(operation) : undefined;
  const definition = definitionOf(pointer);
  const isSlot = operation?.opcode === "alloca";
  const span = isSlot
    ? operation.statedType
    : definition?.kind === "variable" && standsAlone(definition)
      ? definition.statedType
      : undefined;
  if (!span) return undefined;
  const count = isSlot ? operation.operands[0] : undefined;
  const kind = !count || integerValue(count) === 1n ? "variable" : "element";
  return { type: span.type, kind, key: `@${span.start}`, isLastMember: false, span };
}

export function isScalar({ kind }: Type): boolean {
  return kind === "integer" || kind === "float" || kind === "pointer";
}

const deepestMember = 8;

/** The number or pointer that lies first in a type. Undefined where that says nothing: in bytes, and in what may be a union. */
export function firstScalar(whole: Type): Type | undefined {
  let type: Type | undefined = whole;
  for (let depth = 0; type && !isScalar(type) && depth < deepestMember; depth++) {
    if (type.kind === "array") type = isInteger(type.element, 8) ? undefined : type.element;
    else type = type.kind === "struct" && !mayBeUnion(type) ? type.members[0] : undefined;
  }
  return type && isScalar(type) ? type : undefined;
}

/** A union is written as its largest member, with bytes for padding. */
export function mayBeUnion({ members }: StructType): boolean {
  return members.length === 1 || members.some((member) => member.kind === "array" && isInteger(member.element, 8));
}

export function pointerOperand({ opcode, operands }: Instruction): Value {
  return operands[opcode === "store" ? 1 : 0]!;
}

interface Habits {
  /** By "opcode, key of the place, id of the type": the definitions of the pointers of such loads and stores. */
  readonly accesses: ReadonlyMap<string, ReadonlySet<number>>;
  readonly makesPointersOfIntegers: boolean;
}

/** It reads every body, so it is asked only about a likely fault. */
const habitsOf = defineModuleAnalysis((module): Habits => {
  const accesses = new Map<string, Set<number>>();
  let makesPointersOfIntegers = false;
  for (const { blocks } of keptBodies(module)) {
    for (const instruction of blocks.flatMap(({ instructions }) => instructions)) {
      const { opcode, damaged } = instruction;
      makesPointersOfIntegers ||= opcode === "inttoptr";
      const place = (opcode === "load" || opcode === "store") && !damaged && declaredPlace(pointerOperand(instruction));
      if (!place) continue;
      const key = `${opcode} ${place.key} ${storedType(instruction).id}`;
      accesses.set(key, (accesses.get(key) ?? new Set()).add(place.span.start));
    }
  }
  return { accesses, makesPointersOfIntegers };
});

/** Whether the module both stores and loads a type at a place, which is then just room for it. One wrong offset is no habit. */
export function isUsedAs(module: Module, { key, kind }: Place, { id }: Type): boolean {
  const [loads, stores] = ["load", "store"].map((opcode) => habitsOf(module).accesses.get(`${opcode} ${key} ${id}`));
  if (!loads || !stores) return false;
  return kind !== "element" || key.startsWith("@") || loads.size + stores.size > 2 || !stores.has([...loads][0]!);
}

/** Whether a value of one scalar type cannot be read as the other. */
export function areIncompatible(module: Module, one: Type, other: Type): boolean {
  if (one === other || !isScalar(one) || !isScalar(other) || (one.kind === "pointer" && other.kind === "pointer"))
    return false;
  const layout = likelyLayout(module);
  if (one.kind === "float" || other.kind === "float" || layout.storeSize(one) !== layout.storeSize(other)) return true;
  // Some languages keep every value in one word, addresses too.
  return one.kind !== other.kind && !habitsOf(module).makesPointersOfIntegers;
}
