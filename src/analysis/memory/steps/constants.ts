// Constants as facts, and as the cells that they fill.
import type { GlobalValue } from "../../../ir/globals.js";
import { isAggregate, type Type } from "../../../ir/types.js";
import type { CompoundConstant, Value } from "../../../ir/values.js";
import { literalNumber } from "../../../semantics/floats/literals.js";
import { mayChangeWhenLinked } from "../../values/linkage.js";
import { Cell, filler, partOf } from "../domain/cells.js";
import { unknown, zeros, type Fact } from "../domain/facts.js";
import { exactly, fromBits, signedRange, zero } from "../domain/numbers.js";
import { anyValue, pointerTo } from "../domain/objects.js";
import type { Machine } from "../walk/machine.js";
import { evaluate } from "./operations.js";

/** An alias of an alias is not followed, since aliases may form a cycle. */
function addressOf(machine: Machine, global: GlobalValue): Fact {
  if (global.kind !== "alias" || global.damaged || mayChangeWhenLinked(global))
    return pointerTo(machine.globals.objectOf(global));
  let base = global.aliasee;
  while (base.kind === "expression" && base.operation.operands.slice(1).every(({ kind }) => kind === "integer")) {
    base = base.operation.operands[0]!;
  }
  const isPlain = base.kind === "global" && base.target?.kind !== "alias";
  return isPlain ? constantFact(machine, global.aliasee) : pointerTo(machine.globals.objectOf(global));
}

export function constantFact(machine: Machine, source: Value): Fact {
  const { type } = source;
  switch (source.kind) {
    case "integer": {
      if (type.kind !== "integer") return unknown;
      const { min, max } = signedRange(Math.min(type.bits, 53));
      const { number } = source;
      return number >= min && number <= max ? exactly(number, source) : fromBits(source.integer, type.bits, source);
    }
    case "float":
      if (type.kind !== "float" || type.bits > 64) return unknown;
      return { kind: "float", value: literalNumber(source.text, type.format), source };
    case "global":
      return source.target ? addressOf(machine, source.target) : anyValue(type);
    case "expression":
      return evaluate(machine, source.operation);
    case "undef":
    case "poison":
      return { kind: "undefined", source };
    case "null":
    case "zeroinitializer":
      if (type.kind === "integer") return exactly(0, source);
      return type.kind === "pointer" ? { kind: "null", offset: zero, source } : { kind: "literal", source };
    case "metadata":
    case "asm":
      return unknown;
    default:
      return { kind: "literal", source };
  }
}

/** The members of a constant that lie between two offsets, each with its offset. */
function* membersOf(
  machine: Machine,
  constant: CompoundConstant,
  from: number,
  to: number,
): Generator<[Value, number]> {
  const { type, elements } = constant;
  const { layout } = machine;
  if (type.kind === "struct") {
    machine.budget.spendOn(elements.length);
    for (const [index, element] of elements.entries()) {
      const offset = layout.memberOffset(type, index) ?? Infinity;
      if (offset < to && offset + (layout.storeSize(element.type) ?? 0) > from) yield [element, offset];
    }
  } else if (type.kind === "array") {
    const stride = layout.allocSize(type.element) || Infinity;
    for (let index = Math.floor(from / stride); index < elements.length && index * stride < to; index++) {
      yield [elements[index]!, index * stride];
    }
  }
}

function addLeaves(machine: Machine, constant: Value, at: number, range: Cell, leaves: Cell[]): void {
  const end = at + (machine.layout.storeSize(constant.type) ?? 0);
  const [from, to] = [Math.max(at, range.start), Math.min(end, range.end)];
  const add = (leaf: Cell): void => {
    const covered = leaves.at(-1)?.end ?? range.start;
    if (leaf.start > covered) leaves.push(filler(covered, leaf.start, unknown));
    if (leaf.start >= covered && leaf.start < leaf.end) leaves.push(leaf);
  };
  if (!isAggregate(constant.type)) {
    add(partOf(new Cell(at, end, constant.type, constantFact(machine, constant), range.writer), from, to));
  } else if (constant.kind === "string") {
    const byte = machine.module.types.integer(8);
    for (let offset = from; offset < to && offset - at < constant.text.length; offset++) {
      add(
        new Cell(offset, offset + 1, byte, exactly((constant.text.charCodeAt(offset - at) << 24) >> 24), range.writer),
      );
    }
  } else if (constant.kind === "array" || constant.kind === "struct" || constant.kind === "packed-struct") {
    for (const [member, offset] of membersOf(machine, constant, from - at, to - at))
      addLeaves(machine, member, at + offset, range, leaves);
  } else {
    add(filler(from, to, constant.kind === "zeroinitializer" ? zeros : unknown));
  }
}

/** A constant lies in one cell, however large, until a few bytes of it are read. This takes those bytes apart. */
export function leavesOf(machine: Machine, range: Cell): Cell[] {
  const { value } = range;
  if (value.kind !== "literal") return [range];
  const leaves: Cell[] = [];
  addLeaves(machine, value.source, range.valueStart, range, leaves);
  const covered = leaves.at(-1)?.end ?? range.start;
  return covered < range.end ? [...leaves, filler(covered, range.end, unknown)] : leaves;
}

/** The cells that a value of a type fills from an offset on. */
export function cellsOfValue(
  value: Fact,
  type: Type,
  start: number,
  size: number,
  writer: Cell["writer"],
): readonly Cell[] {
  if (size === 0) return [];
  if (value.kind === "aggregate") return value.cells.map((held) => partOf(held, 0, size, start));
  if (!isAggregate(type)) return [new Cell(start, start + size, type, value, writer)];
  if (value.kind !== "literal") return [filler(start, start + size, value.kind === "undefined" ? value : unknown)];
  return [
    value.source.kind === "zeroinitializer"
      ? filler(start, start + size, zeros)
      : new Cell(start, start + size, type, value, writer),
  ];
}
