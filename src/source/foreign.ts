// Recognizes files that are not textual IR at all. Each sign is one that LLVM's lexer is certain to reject.
import { latin1Of, withoutStringsAndComments } from "./bytes.js";
import type { Span } from "./span.js";

export interface ForeignFile {
  readonly description: string;
  readonly help: string;
  /** Text that shows it, if that is not the start of the file. */
  readonly sign?: Span;
}

export const leaveOut = "leave it out with `ignore` in `.irsemrc`";
const bitcode = { description: "LLVM bitcode", help: "turn it into text with `llvm-dis`, or emit text with `-S`" };
const objectCode = {
  description: "machine code",
  help: "emit IR with `clang -S -emit-llvm` or `rustc --emit=llvm-ir`",
};
const compressed = { description: "compressed data", help: "unpack it first" };
const utf32 = { description: "in UTF-32", help: "save it as UTF-8" };

const signatures: readonly (readonly [string, ForeignFile])[] = [
  ["BC\xc0\xde", bitcode],
  ["\xde\xc0\x17\x0b", bitcode],
  ["\x7fELF", objectCode],
  ["\xcf\xfa\xed\xfe", objectCode],
  ["\0asm\x01", objectCode],
  ["\x1f\x8b", compressed],
  ["\xfd7zXZ", compressed],
  ["\x28\xb5\x2f\xfd", compressed],
  ["PK\x03\x04", compressed],
  ["\xff\xfe\0\0", utf32],
  ["\0\0\xfe\xff", utf32],
  ["version https://git-lfs.", { description: "a Git LFS pointer", help: "fetch its content with `git lfs pull`" }],
];

const sniffedBytes = 2 ** 16;
/** Fewer are a slip in a text file, and get a `syntax` error each. */
const binaryControlBytes = 8;
// eslint-disable-next-line no-control-regex -- these are what is being looked for
const controlBytes = /[\x01-\x08\x0e-\x1a\x1c-\x1f]/g;
const lexerSection = /^%[%{]/m;
const wholeLexerSection = /^%\{|^%%[ \t]*$/m;

function hasControlBytes(text: string): boolean {
  return (text.match(controlBytes)?.length ?? 0) >= binaryControlBytes;
}

export function recognizeForeign(bytes: Uint8Array): ForeignFile | undefined {
  const head = latin1Of(bytes, 0, sniffedBytes);
  const signed = signatures.find(([signature]) => head.startsWith(signature));
  if (signed) return signed[1];
  if (!hasControlBytes(head) && !lexerSection.test(head)) return undefined;
  const code = withoutStringsAndComments(head);
  if (hasControlBytes(code)) return { description: "binary data", help: leaveOut };
  if (!wholeLexerSection.test(code)) return undefined;
  const start = head.search(wholeLexerSection);
  return {
    description: "a lexer source for flex",
    help: leaveOut,
    ...(start > 0 && { sign: { start, end: start + 2 } }),
  };
}
