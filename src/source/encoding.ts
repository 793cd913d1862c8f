import { concatBytes, equalBytes, fromLatin1, fromUtf8, latin1Of, withoutStringsAndComments } from "./bytes.js";

/** How a file was saved, where LLVM cannot read it that way. */
export interface Encoding {
  readonly name: "UTF-8" | "UTF-16LE" | "UTF-16BE";
  readonly hasMark: boolean;
  /** False for UTF-16 that is cut short or has a lone surrogate. */
  readonly lossless: boolean;
}

export interface Decoded {
  /** UTF-8 or single bytes, with no byte-order mark. */
  readonly text: Uint8Array;
  /** Undefined when `text` is the file as it was given. */
  readonly encoding: Encoding | undefined;
}

const utf8Mark = "\xef\xbb\xbf";
const marks = { "UTF-8": utf8Mark, "UTF-16LE": "\xff\xfe", "UTF-16BE": "\xfe\xff" };
const utf32Mark = "\xff\xfe\0\0";
const sniffedBytes = 16;
const chunkBytes = 2 ** 24;

function withoutMarks(text: Uint8Array): Uint8Array {
  let start = 0;
  while (latin1Of(text, start, start + utf8Mark.length) === utf8Mark) start += utf8Mark.length;
  return text.subarray(start);
}

/** In chunks, since a string holds less than the largest file. */
function transcode(bytes: Uint8Array, from: Encoding["name"], toBytes: (text: string) => Uint8Array): Uint8Array {
  const decoder = new TextDecoder(from, { ignoreBOM: true });
  const chunks: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; start += chunkBytes) {
    chunks.push(toBytes(decoder.decode(bytes.subarray(start, start + chunkBytes), { stream: true })));
  }
  return concatBytes([...chunks, toBytes(decoder.decode())]);
}

function toUtf16(utf8: Uint8Array, name: Encoding["name"]): Uint8Array {
  return transcode(utf8, "UTF-8", (text) => {
    const units = new DataView(new ArrayBuffer(2 * text.length));
    for (let at = 0; at < text.length; at++) units.setUint16(2 * at, text.charCodeAt(at), name === "UTF-16LE");
    return new Uint8Array(units.buffer);
  });
}

function decodeUtf16(bytes: Uint8Array, name: Encoding["name"], hasMark: boolean): Decoded {
  const text = transcode(bytes.subarray(0, bytes.length - (bytes.length % 2)), name, fromUtf8);
  return { text: withoutMarks(text), encoding: { name, hasMark, lossless: equalBytes(toUtf16(text, name), bytes) } };
}

/** Reads a file that has a byte-order mark or is in UTF-16; any other is passed through. */
export function decode(bytes: Uint8Array): Decoded {
  const head = latin1Of(bytes, 0, sniffedBytes);
  if (head.startsWith(utf8Mark)) {
    return { text: withoutMarks(bytes), encoding: { name: "UTF-8", hasMark: true, lossless: true } };
  }
  for (const name of ["UTF-16LE", "UTF-16BE"] as const) {
    if (head.startsWith(marks[name]) && !head.startsWith(utf32Mark)) return decodeUtf16(bytes, name, true);
    const unmarked = name === "UTF-16LE" ? /^(?:[\t\n\r -~]\0){3}/ : /^(?:\0[\t\n\r -~]){3}/;
    // LLVM reads NUL as a space, and so accepts unmarked UTF-16 that holds only comments.
    if (unmarked.test(head) && /[^\s\0]/.test(withoutStringsAndComments(latin1Of(bytes, 0, chunkBytes)))) {
      return decodeUtf16(bytes, name, false);
    }
  }
  return { text: bytes, encoding: undefined };
}

/** The inverse of `decode`. */
export function encode(text: Uint8Array, { name, hasMark }: Encoding): Uint8Array {
  return concatBytes([fromLatin1(hasMark ? marks[name] : ""), name === "UTF-8" ? text : toUtf16(text, name)]);
}
