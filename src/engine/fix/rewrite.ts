import { allocate } from "../../source/bytes.js";
import type { Edit } from "../../source/edits.js";
import { lastPassing } from "../../source/search.js";
import type { OfferedFix } from "../finding.js";

/** Stands for an offset inside text that an edit removed or wrote. */
export const edited = -1;

/** Of some fixes, those whose edits lie in the text and do not overlap those of an earlier one. */
export function withoutConflicts(fixes: readonly OfferedFix[], textLength: number): OfferedFix[] {
  // Slot 2n is the gap before byte n, and slot 2n + 1 the byte itself. Insertions may share a gap if they differ.
  const taken = new Uint8Array(2 * textLength + 2);
  const insertions = new Set<string>();
  const slotsOf = ({ start, end }: Edit): Uint8Array =>
    start === end ? taken.subarray(2 * start, 2 * start + 1) : taken.subarray(2 * start + 1, 2 * end);
  const [replaced, inserted] = [1, 2];
  const isFree = (edit: Edit): boolean => {
    if (!(edit.start >= 0 && edit.start <= edit.end && edit.end <= textLength)) return false;
    if (edit.start < edit.end) return slotsOf(edit).every((slot) => slot === 0);
    return slotsOf(edit)[0] !== replaced && !insertions.has(`${edit.start} ${edit.text}`);
  };
  return fixes.filter(({ edits }) => {
    if (!edits.every(isFree)) return false;
    for (const edit of edits) {
      slotsOf(edit).fill(edit.start === edit.end ? inserted : replaced);
      if (edit.start === edit.end) insertions.add(`${edit.start} ${edit.text}`);
    }
    return true;
  });
}

/** Bytes that no edit touched: where they stood, and where they stand now. */
interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** Knows where the bytes of a rewritten text came from. */
export class Provenance {
  constructor(private readonly kept: readonly Stretch[]) {}

  /** Where a byte of the original stands in the new text, or else `edited`. */
  destination(offset: number): number {
    return this.translate(offset, "from", "to");
  }

  /** Where a byte of the new text stood in the original, or else `edited`. */
  origin(offset: number): number {
    return this.translate(offset, "to", "from");
  }

  private translate(offset: number, given: "from" | "to", wanted: "from" | "to"): number {
    const stretch = this.kept[lastPassing(0, this.kept.length - 1, (index) => this.kept[index]![given] <= offset)]!;
    const inside = offset - stretch[given];
    return inside < stretch.length ? stretch[wanted] + inside : edited;
  }
}

export function rewrite(
  original: Uint8Array,
  fixes: readonly Pick<OfferedFix, "edits">[],
): { text: Uint8Array; provenance: Provenance } {
  const edits = fixes
    .flatMap((fix) => fix.edits)
    .sort((left, right) => left.start - right.start || left.end - right.end);
  const room = allocate(edits.reduce((length, { text }) => length + text.length, original.length));
  const kept: Stretch[] = [];
  let [from, to] = [0, 0];
  for (const { start, end, text } of edits) {
    const length = Math.max(0, start - from);
    room.set(original.subarray(from, start), to);
    kept.push({ from, to, length });
    to += length;
    for (let index = 0; index < text.length; index++) room[to++] = text.charCodeAt(index);
    from = Math.max(from, end);
  }
  kept.push({ from, to, length: Infinity });
  const rest = original.subarray(from);
  room.set(rest, to);
  return { text: room.subarray(0, to + rest.length), provenance: new Provenance(kept) };
}
