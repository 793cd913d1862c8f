import { StringDecoder } from "node:string_decoder";
import { headOf, withoutStringsAndComments } from "./bytes.js";

/** How a file was saved, where LLVM cannot read it that way. */
export interface Encoding {
  readonly name: "UTF-8" | "UTF-16LE" | "UTF-16BE";
  readonly hasMark: boolean;
  /** False for UTF-16 that is cut short or has a lone surrogate. */
  readonly lossless: boolean;
}

export interface Decoded {
  /** UTF-8 or single bytes, with no byte-order mark. */
  readonly text: Buffer;
  /** Undefined when `text` is the file as it was given. */
  readonly encoding: Encoding | undefined;
}

const utf8Mark = "\xef\xbb\xbf";
const marks = { "UTF-8": utf8Mark, "UTF-16LE": "\xff\xfe", "UTF-16BE": "\xfe\xff" };
const utf32Mark = "\xff\xfe\0\0";
const sniffedBytes = 16;
const chunkBytes = 2 ** 24;

function withoutMarks(text: Buffer): Buffer {
  let start = 0;
  while (text.toString("latin1", start, start + utf8Mark.length) === utf8Mark) start += utf8Mark.length;
  return text.subarray(start);
}

/** In chunks, since a string holds less than the largest file. */
function transcode(bytes: Buffer, from: BufferEncoding, to: BufferEncoding): Buffer {
  const decoder = new StringDecoder(from);
  const chunks: Buffer[] = [];
  for (let start = 0; start < bytes.length; start += chunkBytes) {
    chunks.push(Buffer.from(decoder.write(bytes.subarray(start, start + chunkBytes)), to));
  }
  return Buffer.concat([...chunks, Buffer.from(decoder.end(), to)]);
}

function decodeUtf16(bytes: Buffer, name: Encoding["name"], hasMark: boolean): Decoded {
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const units = name === "UTF-16BE" ? Buffer.from(whole).swap16() : whole;
  const text = transcode(units, "utf16le", "utf8");
  const lossless = whole.length === bytes.length && transcode(text, "utf8", "utf16le").equals(units);
  return { text: withoutMarks(text), encoding: { name, hasMark, lossless } };
}

/** Reads a file that has a byte-order mark or is in UTF-16; any other is passed through. */
export function decode(bytes: Buffer): Decoded {
  const head = headOf(bytes, sniffedBytes);
  if (head.startsWith(utf8Mark)) {
    return { text: withoutMarks(bytes), encoding: { name: "UTF-8", hasMark: true, lossless: true } };
  }
  for (const name of ["UTF-16LE", "UTF-16BE"] as const) {
    if (head.startsWith(marks[name]) && !head.startsWith(utf32Mark)) return decodeUtf16(bytes, name, true);
    const unmarked = name === "UTF-16LE" ? /^(?:[\t\n\r -~]\0){3}/ : /^(?:\0[\t\n\r -~]){3}/;
    // LLVM reads NUL as a space, and so accepts unmarked UTF-16 that holds only comments.
    if (unmarked.test(head) && /[^\s\0]/.test(withoutStringsAndComments(headOf(bytes, chunkBytes)))) {
      return decodeUtf16(bytes, name, false);
    }
  }
  return { text: bytes, encoding: undefined };
}

/** The inverse of `decode`. */
export function encode(text: Buffer, { name, hasMark }: Encoding): Buffer {
  const body = name === "UTF-8" ? text : transcode(text, "utf8", "utf16le");
  return Buffer.concat([Buffer.from(hasMark ? marks[name] : "", "latin1"), name === "UTF-16BE" ? body.swap16() : body]);
}
