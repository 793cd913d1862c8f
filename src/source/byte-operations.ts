// What `Uint8Array` cannot do with text, twice: on Node's `Buffer`, which is faster, and on what every browser has.
// A property test holds the two to the same results.

/** Offsets are not negative, and may lie past the end. A search gives -1 if it finds nothing. */
export interface ByteOperations {
  /** Filled with zeros. */
  readonly allocate: (length: number) => Uint8Array;
  /** A view of bytes that may have lost their class on the way from a caller or another thread. */
  readonly adopt: (bytes: Uint8Array) => Uint8Array;
  /** One character per byte. */
  readonly latin1Of: (bytes: Uint8Array, start?: number, end?: number) => string;
  /** With U+FFFD for what is not UTF-8. */
  readonly utf8Of: (bytes: Uint8Array, start?: number, end?: number) => string;
  readonly fromLatin1: (text: string) => Uint8Array;
  readonly fromUtf8: (text: string) => Uint8Array;
  readonly utf8Length: (text: string) => number;
  /** The first place at or after `from` where `part`, which is ASCII and not empty, starts. */
  readonly findText: (bytes: Uint8Array, part: string, from?: number) => number;
  /** The last such place at or before `from`. */
  readonly findLastText: (bytes: Uint8Array, part: string, from?: number) => number;
  readonly equalBytes: (left: Uint8Array, right: Uint8Array) => boolean;
}

export function nodeOperations(NodeBuffer: BufferConstructor): ByteOperations {
  const adopt = (bytes: Uint8Array): InstanceType<BufferConstructor> =>
    bytes instanceof NodeBuffer ? bytes : NodeBuffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    allocate: (length) => NodeBuffer.alloc(length),
    adopt,
    latin1Of: (bytes, start, end) => adopt(bytes).toString("latin1", start, end),
    utf8Of: (bytes, start, end) => adopt(bytes).toString("utf8", start, end),
    fromLatin1: (text) => NodeBuffer.from(text, "latin1"),
    fromUtf8: (text) => NodeBuffer.from(text),
    utf8Length: (text) => NodeBuffer.byteLength(text),
    findText: (bytes, part, from) => adopt(bytes).indexOf(part, from),
    findLastText: (bytes, part, from) => adopt(bytes).lastIndexOf(part, from),
    equalBytes: (left, right) => adopt(left).equals(right),
  };
}

/** A call takes only so many arguments. */
const charactersPerCall = 8192;

function standsAt(bytes: Uint8Array, part: string, at: number): boolean {
  for (let index = 1; index < part.length; index++) if (bytes[at + index] !== part.charCodeAt(index)) return false;
  return true;
}

export function portableOperations(): ByteOperations {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const encoder = new TextEncoder();
  return {
    allocate: (length) => new Uint8Array(length),
    adopt: (bytes) => bytes,
    // `TextDecoder("latin1")` will not do, since it reads Windows-1252.
    latin1Of(bytes, start = 0, end = bytes.length) {
      let text = "";
      for (let at = start; at < Math.min(end, bytes.length); at += charactersPerCall) {
        text += Reflect.apply(
          String.fromCharCode,
          undefined,
          bytes.subarray(at, Math.min(end, at + charactersPerCall)),
        );
      }
      return text;
    },
    utf8Of: (bytes, start, end) => decoder.decode(bytes.subarray(start, end)),
    fromLatin1: (text) => new Uint8Array(text.length).map((_, index) => text.charCodeAt(index)),
    fromUtf8: (text) => encoder.encode(text),
    utf8Length: (text) => encoder.encode(text).length,
    findText(bytes, part, from = 0) {
      let at = bytes.indexOf(part.charCodeAt(0), from);
      while (at >= 0 && !standsAt(bytes, part, at)) at = bytes.indexOf(part.charCodeAt(0), at + 1);
      return at;
    },
    findLastText(bytes, part, from = bytes.length) {
      for (let at = Math.min(from, bytes.length - part.length); at >= 0; at--) {
        if (bytes[at] === part.charCodeAt(0) && standsAt(bytes, part, at)) return at;
      }
      return -1;
    },
    equalBytes: (left, right) => left.length === right.length && left.every((byte, index) => byte === right[index]),
  };
}
