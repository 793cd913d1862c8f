// The content of an object or an aggregate: a sorted list of cells with no gaps, which is never changed in place.
import type { Instruction } from "../../../ir/instructions.js";
import type { Type } from "../../../ir/types.js";
import type { Value } from "../../../ir/values.js";
import { partitionPoint } from "../../../source/search.js";
import type { Conditions } from "./conditions.js";
import type { Fact } from "./facts.js";
import type { MemoryObject } from "./objects.js";

/** One of the paths that have met has left a cell unwritten. */
export interface Omission {
  readonly object: MemoryObject;
  /** Those of that path. The latest sets it apart from the paths that have written the cell. */
  readonly conditions: Conditions;
  /** When the paths met. A later branch may rule that path out, and so may a call that does not return. */
  readonly time: number;
}

/** The bytes from `start` up to `end`. */
export class Cell {
  /**
   * @param type undefined for a filler, all of whose bytes are alike: unknown, zero, undefined or unwritten
   * @param writer the instruction or initializer that gave it its type; undefined if it was only read as that type
   * @param valueStart with `valueEnd`, where `value` lies; a cell is only a part of it once other bytes are overwritten
   * @param omission set if `value` holds only on the other paths
   */
  constructor(
    readonly start: number,
    readonly end: number,
    readonly type: Type | undefined,
    readonly value: Fact,
    readonly writer: Instruction | Value | undefined = undefined,
    readonly valueStart = start,
    readonly valueEnd = end,
    readonly omission: Omission | undefined = undefined,
  ) {}
}

export function filler(start: number, end: number, value: Fact): Cell {
  return new Cell(start, end, undefined, value);
}

export function isWhole({ start, end, valueStart, valueEnd }: Cell): boolean {
  return start === valueStart && end === valueEnd;
}

/** What lies between two offsets of a cell, moved by some bytes. */
export function partOf(whole: Cell, from: number, to: number, shift = 0): Cell {
  if (shift === 0 && from <= whole.start && to >= whole.end) return whole;
  const { start, end, type, value, writer, valueStart, valueEnd } = whole;
  return new Cell(
    Math.max(start, from) + shift,
    Math.min(end, to) + shift,
    type,
    value,
    writer,
    valueStart + shift,
    valueEnd + shift,
  );
}

/** So many are passed faster than they are searched. */
const fewCells = 8;

function searchFirstAfter(cells: readonly Cell[], offset: number): number {
  return partitionPoint(cells, ({ end }) => end <= offset);
}

function firstAfter(cells: readonly Cell[], offset: number): number {
  if (cells.length > fewCells) return searchFirstAfter(cells, offset);
  let at = 0;
  while (at < cells.length && cells[at]!.end <= offset) at++;
  return at;
}

/** The cells between two offsets, moved by some bytes. */
export function slice(cells: readonly Cell[], from: number, to: number, shift = 0): Cell[] {
  const first = firstAfter(cells, from);
  const cell = cells[first];
  if (cell && cell.start <= from && from < to && to <= cell.end) return [partOf(cell, from, to, shift)];
  const found: Cell[] = [];
  for (let at = first; at < cells.length && cells[at]!.start < to && from < to; at++) {
    found.push(partOf(cells[at]!, from, to, shift));
  }
  return found;
}

/** Puts a run of cells in the place of what lay there. */
export function overwrite(cells: readonly Cell[], run: readonly Cell[]): readonly Cell[] {
  if (run.length === 0) return cells;
  const from = run[0]!.start;
  const to = run[run.length - 1]!.end;
  const first = firstAfter(cells, from);
  const last = firstAfter(cells, to);
  const kept = first < cells.length && cells[first]!.start < from ? first + 1 : first;
  const result = new Array<Cell>(kept + run.length + cells.length - last);
  let length = 0;
  for (let at = 0; at < kept; at++) result[length++] = at < first ? cells[at]! : partOf(cells[at]!, -Infinity, from);
  for (let at = 0; at < run.length; at++) result[length++] = run[at]!;
  for (let at = last; at < cells.length; at++)
    result[length++] = at > last ? cells[at]! : partOf(cells[at]!, to, Infinity);
  return result;
}

/** Merges two lists that cover the same bytes, piece by piece. It gives `left` itself if no piece has changed. */
export function mergeCells(
  left: readonly Cell[],
  right: readonly Cell[],
  join: { mergeCell(left: Cell, right: Cell): Cell },
): readonly Cell[] {
  if (left === right) return left;
  const result: Cell[] = [];
  let hasChanged = false;
  for (let one = 0, other = 0; one < left.length && other < right.length;) {
    const first = left[one]!;
    const second = right[other]!;
    const from = Math.max(first.start, second.start);
    const to = Math.min(first.end, second.end);
    const piece = partOf(first, from, to);
    const merged = first === second ? piece : join.mergeCell(piece, partOf(second, from, to));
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
