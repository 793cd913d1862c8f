/** Text as UTF-8, or a view of bytes that may have lost their class on the way from a caller or another thread. */
export function toBuffer(source: string | Uint8Array): Buffer {
  return typeof source === "string"
    ? Buffer.from(source)
    : Buffer.from(source.buffer, source.byteOffset, source.length);
}

/** The first bytes of a file, one character per byte. */
export function headOf(bytes: Buffer, length: number): string {
  return bytes.toString("latin1", 0, length);
}

/** What LLVM's lexer reads as code: strings and comments may hold any byte. */
export function withoutStringsAndComments(text: string): string {
  return text.replace(/"[^"]*"?|;[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g, " ");
}
