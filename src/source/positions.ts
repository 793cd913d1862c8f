import { Byte } from "./byte.js";
import type { Position, Range } from "./range.js";
import { lastPassing } from "./search.js";
import type { Span } from "./span.js";
import { countCodeUnits } from "./utf8.js";

const checkpointStride = 64;

function findLineStarts(bytes: Uint8Array): Uint32Array {
  let starts = new Uint32Array(256);
  let count = 1;
  for (let offset = 0; offset < bytes.length; offset++) {
    const byte = bytes[offset];
    if (byte !== Byte.LineFeed && (byte !== Byte.Return || bytes[offset + 1] === Byte.LineFeed)) continue;
    if (count === starts.length) {
      const grown = new Uint32Array(count * 2);
      grown.set(starts);
      starts = grown;
    }
    starts[count++] = offset + 1;
  }
  return starts.subarray(0, count);
}

/** Converts between byte offsets and positions, however long the lines are. LF, CRLF and a lone CR each end a line. */
export class LineIndex {
  private readonly starts: Uint32Array;
  /** The code units before every `checkpointStride`th byte; made when a long line first needs them. */
  private checkpoints: Uint32Array | undefined;

  constructor(readonly bytes: Uint8Array) {
    this.starts = findLineStarts(bytes);
  }

  get count(): number {
    return this.starts.length;
  }

  lineOf(offset: number): number {
    return lastPassing(0, this.starts.length - 1, (index) => this.starts[index]! <= offset) + 1;
  }

  /** A line without its terminator. */
  lineSpan(line: number): Span {
    const start = this.starts[line - 1]!;
    let end = this.starts[line] ?? this.bytes.length;
    if (end > start && this.bytes[end - 1] === Byte.LineFeed) end--;
    if (end > start && this.bytes[end - 1] === Byte.Return) end--;
    return { start, end };
  }

  position(offset: number): Position {
    const inside = Math.max(0, Math.min(offset, this.bytes.length));
    const line = this.lineOf(inside);
    return { line, column: this.unitsBetween(this.starts[line - 1]!, inside) + 1 };
  }

  range({ start, end }: Span): Range {
    return { start: this.position(start), end: this.position(Math.max(start, end)) };
  }

  /** The offset of a position; a column past the end of its line gives that end. */
  offset({ line, column }: Position): number {
    const { start, end } = this.lineSpan(line);
    return lastPassing(start, end, (offset) => this.unitsBetween(start, offset) < column);
  }

  private unitsBetween(start: number, end: number): number {
    if (end - start <= 4 * checkpointStride) return countCodeUnits(this.bytes, start, end);
    return this.unitsBefore(end) - this.unitsBefore(start);
  }

  private unitsBefore(offset: number): number {
    const index = Math.floor(offset / checkpointStride);
    this.checkpoints ??= this.makeCheckpoints();
    return this.checkpoints[index]! + countCodeUnits(this.bytes, index * checkpointStride, offset);
  }

  private makeCheckpoints(): Uint32Array {
    const checkpoints = new Uint32Array(Math.floor(this.bytes.length / checkpointStride) + 1);
    for (let index = 1; index < checkpoints.length; index++) {
      const end = index * checkpointStride;
      checkpoints[index] = checkpoints[index - 1]! + countCodeUnits(this.bytes, end - checkpointStride, end);
    }
    return checkpoints;
  }
}

/** Finds the lines of a long text in an extract that has only some of them. */
export class ExtractIndex extends LineIndex {
  /** @param numbers those that the lines of the extract have in the whole text, in rising order */
  constructor(
    extract: Uint8Array,
    private readonly numbers: readonly number[],
  ) {
    super(extract);
  }

  override lineSpan(line: number): Span {
    return super.lineSpan(lastPassing(0, this.numbers.length - 1, (index) => this.numbers[index]! <= line) + 1);
  }
}
