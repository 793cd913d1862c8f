// The content of an object or an aggregate: a sorted list of cells with no gaps, which is never changed in place.
import type { Instruction } from "../../../ir/instructions.js";
import type { Type } from "../../../ir/types.js";
import type { Value } from "../../../ir/values.js";
import { partitionPoint } from "../../../source/search.js";
import type { Fact } from "./facts.js";

/** The bytes from `start` up to `end`. */
export interface Cell {
  readonly start: number;
  readonly end: number;
  /** Undefined for a filler, all of whose bytes are alike: unknown, zero, undefined or unwritten. */
  readonly type: Type | undefined;
  readonly value: Fact;
  /** Where `value` starts and ends. A cell is only a part of it once other bytes have been overwritten. */
  readonly valueStart: number;
  readonly valueEnd: number;
  /** The instruction or initializer that gave it its type. Undefined if it was only read as that type. */
  readonly writer: Instruction | Value | undefined;
}

export function cell(start: number, end: number, type: Type | undefined, value: Fact, writer?: Cell["writer"]): Cell {
  return { start, end, type, value, valueStart: start, valueEnd: end, writer };
}

export function filler(start: number, end: number, value: Fact): Cell {
  return cell(start, end, undefined, value);
}

export function isWhole({ start, end, valueStart, valueEnd }: Cell): boolean {
  return start === valueStart && end === valueEnd;
}

/** What lies between two offsets of a cell, moved by some bytes. */
export function partOf(whole: Cell, from: number, to: number, shift = 0): Cell {
  if (shift === 0 && from <= whole.start && to >= whole.end) return whole;
  return {
    start: Math.max(whole.start, from) + shift,
    end: Math.min(whole.end, to) + shift,
    type: whole.type,
    value: whole.value,
    valueStart: whole.valueStart + shift,
    valueEnd: whole.valueEnd + shift,
    writer: whole.writer,
  };
}

function firstAfter(cells: readonly Cell[], offset: number): number {
  return cells.length === 1 && cells[0]!.end > offset ? 0 : partitionPoint(cells, ({ end }) => end <= offset);
}

/** The cells between two offsets, moved by some bytes. */
export function slice(cells: readonly Cell[], from: number, to: number, shift = 0): Cell[] {
  const found: Cell[] = [];
  for (let at = firstAfter(cells, from); at < cells.length && cells[at]!.start < to && from < to; at++) {
    found.push(partOf(cells[at]!, from, to, shift));
  }
  return found;
}

/** Puts a run of cells in the place of what lay there. */
export function overwrite(cells: readonly Cell[], run: readonly Cell[]): readonly Cell[] {
  if (run.length === 0) return cells;
  const [from, to] = [run[0]!.start, run[run.length - 1]!.end];
  const result: Cell[] = [];
  for (const old of cells) if (old.start < from) result.push(partOf(old, -Infinity, from));
  for (const added of run) result.push(added);
  for (const old of cells) if (old.end > to) result.push(partOf(old, to, Infinity));
  return result;
}

/** Merges two lists that cover the same bytes, piece by piece. It gives `left` itself if no piece has changed. */
export function mergeCells(
  left: readonly Cell[],
  right: readonly Cell[],
  merge: (left: Cell, right: Cell) => Cell,
): readonly Cell[] {
  if (left === right) return left;
  const result: Cell[] = [];
  let hasChanged = false;
  for (let one = 0, other = 0; one < left.length && other < right.length;) {
    const [first, second] = [left[one]!, right[other]!];
    const [from, to] = [Math.max(first.start, second.start), Math.min(first.end, second.end)];
    const piece = partOf(first, from, to);
    const merged = first === second ? piece : merge(piece, partOf(second, from, to));
    hasChanged ||= merged !== piece;
    const last = result[result.length - 1];
    if (last && !last.type && !merged.type && last.value === merged.value) {
      result[result.length - 1] = filler(last.start, to, last.value);
    } else {
      result.push(merged);
    }
    if (first.end === to) one++;
    if (second.end === to) other++;
  }
  return hasChanged ? result : left;
}
