import { eastAsianWidth } from "get-east-asian-width";
import type { Span } from "../source/span.js";
import { characterStart, decodeRange } from "../source/utf8.js";
import { escapeCharacter, unsafeCharacter } from "./printable.js";

/** Lines longer than this many bytes are trimmed. */
const maxBytes = 120;
/** What a trimmed line keeps before the place of interest. */
const leadBytes = 40;
const ellipsis = "...";
const tab = "    ";

let combiningMark: RegExp | undefined;

function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    const code = character.codePointAt(0)!;
    if (code < 0x300) width++;
    else if (!(combiningMark ??= new RegExp("[\\p{Mn}\\p{Me}\\p{Cf}]", "u")).test(character))
      width += eastAsianWidth(code);
  }
  return width;
}

/** A line of source, or the part of a long one around an offset, as a terminal shows it. */
export class Excerpt {
  readonly text: string;
  private readonly start: number;
  private readonly end: number;
  private readonly decoded: string;

  constructor(
    private readonly source: Uint8Array,
    private readonly line: Span,
    around: number,
  ) {
    const start = Math.max(line.start, Math.min(around - leadBytes, line.end - maxBytes));
    this.start = start - line.start <= ellipsis.length ? line.start : characterStart(source, start);
    this.end = line.end - start <= maxBytes + ellipsis.length ? line.end : characterStart(source, start + maxBytes);
    this.decoded = decodeRange(source, this.start, this.end);
    this.text = this.showUpTo(this.decoded.length) + (this.end < line.end ? ellipsis : "");
  }

  shows(offset: number): boolean {
    return offset >= this.start && (offset < this.end || (this.end === this.line.end && offset === this.end));
  }

  /** The terminal column of an offset, counted from 0; that of the excerpt's end for any offset past it. */
  columnOf(offset: number): number {
    return widthOf(this.showUpTo(decodeRange(this.source, this.start, Math.min(offset, this.end)).length));
  }

  private showUpTo(length: number): string {
    // What is unsafe depends on what follows, so the whole is searched and then cut.
    let shown = this.start > this.line.start ? ellipsis : "";
    let from = 0;
    for (const { 0: character, index } of this.decoded.matchAll(unsafeCharacter)) {
      if (index >= length) break;
      shown += this.decoded.slice(from, index) + (character === "\t" ? tab : escapeCharacter(character));
      from = index + 1;
    }
    return shown + this.decoded.slice(from, length);
  }
}
