import { utf8Of } from "./bytes.js";

function isContinuation(byte: number | undefined): boolean {
  return byte !== undefined && (byte & 0xc0) === 0x80;
}

/** The length of the well-formed UTF-8 sequence that starts at `offset`, or 0 if there is none. */
export function sequenceLength(bytes: Uint8Array, offset: number): number {
  const lead = bytes[offset]!;
  if (lead < 0x80) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let index = 1; index < length; index++) if (!isContinuation(bytes[offset + index])) return 0;
  const second = bytes[offset + 1]!;
  const overlong = (lead === 0xe0 && second < 0xa0) || (lead === 0xf0 && second < 0x90);
  const notScalar = (lead === 0xed && second > 0x9f) || (lead === 0xf4 && second > 0x8f);
  return overlong || notScalar ? 0 : length;
}

/** Where the character that holds the byte at `offset` starts. A byte that is not UTF-8 is a character of its own. */
export function characterStart(bytes: Uint8Array, offset: number): number {
  for (let back = 1; back <= 3 && back <= offset && isContinuation(bytes[offset - back + 1]); back++) {
    if (sequenceLength(bytes, offset - back) > back) return offset - back;
  }
  return offset;
}

/** The UTF-16 code units of the characters that start in a range of bytes. */
export function countCodeUnits(bytes: Uint8Array, start: number, end: number): number {
  let units = 0;
  for (let offset = start; offset < end; offset++) {
    if (bytes[offset]! < 0x80) units++;
    else if (characterStart(bytes, offset) === offset) units += sequenceLength(bytes, offset) === 4 ? 2 : 1;
  }
  return units;
}

/** Decodes a range with one U+FFFD for each byte that is not UTF-8, so that the text agrees with `countCodeUnits`. */
export function decodeRange(bytes: Uint8Array, start: number, end: number): string {
  let text = "";
  let run = start;
  for (let offset = start; offset < end;) {
    const length = sequenceLength(bytes, offset);
    if (length === 0) {
      text += `${utf8Of(bytes, run, offset)}\uFFFD`;
      run = offset + 1;
    }
    offset += length || 1;
  }
  return text + utf8Of(bytes, run, end);
}
