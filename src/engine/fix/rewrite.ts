import { lastPassing } from "../../source/search.js";
import type { Edit, Fix } from "../finding.js";

/** Stands for an offset inside text that an edit removed or wrote. */
export const edited = -1;

/** Of some fixes, those whose edits lie in the text and do not overlap those of an earlier one. */
export function withoutConflicts(fixes: readonly Fix[], textLength: number): Fix[] {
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

/** A text with some edits made, which knows where its bytes came from. */
export class Rewrite {
  readonly text: Buffer;
  /** The stretches that no edit touched. */
  private readonly kept: { readonly from: number; readonly to: number; readonly length: number }[] = [];

  constructor(original: Buffer, fixes: readonly Fix[]) {
    const edits = fixes
      .flatMap((fix) => fix.edits)
      .sort((left, right) => left.start - right.start || left.end - right.end);
    const pieces: Buffer[] = [];
    let [from, to] = [0, 0];
    for (const { start, end, text } of edits) {
      const stretch = original.subarray(from, start);
      this.kept.push({ from, to, length: stretch.length });
      pieces.push(stretch, Buffer.from(text, "latin1"));
      to += stretch.length + text.length;
      from = Math.max(from, end);
    }
    this.kept.push({ from, to, length: Infinity });
    this.text = Buffer.concat([...pieces, original.subarray(from)]);
  }

  /** An offset of the original if its byte was kept, or else `edited`. */
  survivor(offset: number): number {
    return this.originalOffset(offset, "from");
  }

  /** Where a byte of the new text stood in the original, or else `edited`. */
  origin(offset: number): number {
    return this.originalOffset(offset, "to");
  }

  private originalOffset(offset: number, side: "from" | "to"): number {
    const stretch = this.kept[lastPassing(0, this.kept.length - 1, (index) => this.kept[index]![side] <= offset)]!;
    const inside = offset - stretch[side];
    return inside < stretch.length ? stretch.from + inside : edited;
  }
}
