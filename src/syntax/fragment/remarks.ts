// Lines that come along when IR is pasted, and that are not IR. A misspelt instruction must never pass for one.
import { opcodes } from "../../llvm/opcodes.js";
import { vocabulary } from "../lex/vocabulary.js";

/** `...`, with which people leave out lines. */
export const ellipsis = /^\s*\[?(?:\.{3,}|\xe2\x80\xa6)\]?\s*$/;

/** The fence of a Markdown block, a shell's or a debugger's prompt, and the value that gdb prints after a call. */
export const framing = /^(?:\s*(?:```|~~~)[\w-]*\s*$|\((?:gdb|lldb|rr)\)|\$ |\$\d+ = void\s*$)/;

const operations = new Set<string>([...opcodes, "tail", "musttail", "notail"]);

export function startsWithOperation(code: string): boolean {
  return operations.has(/^\s*([a-z_]*)/.exec(code)![1]!);
}

/** A sentence, such as a message of LLVM's verifier. That prints a type and the next message on one line. */
export function isProse(line: string): boolean {
  if (!/^(?: ?[^\s%@$!^#;]|[!#][a-z][\w.]* [a-z])/.test(line) || /^\s*(?:define|declare|attributes)\b.*[@#]/.test(line))
    return false;
  const text = line.replace(/"[^"]*"|'[^']*'/g, " ").replace(/;.*/, "");
  if (/(?:^|\s)[%@]\S+\s*=\s/.test(text)) return false;
  const words = text.split(/\s+/).filter((word) => /^[a-z]{2,}[.,:!?]?$/i.test(word) || word === "a");
  const unknown = words.filter((word) => !vocabulary.has(word.replace(/\W$/, ""))).length;
  if (/[\w)]!\s*$/.test(text) || (/^[A-Z][A-Za-z]* \S/.test(line) && !text.includes("%"))) return unknown > 0;
  return unknown >= (startsWithOperation(text) || /[%@]/.test(text) ? 3 : 2) && words.length >= 3;
}

/** In the verifier's output, the length of a type that stands before an instruction on its line. */
export function lengthOfTypeBefore(line: string): number {
  const end = /^ \S/.test(line) ? line.search(/ {2}\S/) : -1;
  return end > 0 && !startsWithOperation(line) && !/^ \S+ = /.test(line) ? end : 0;
}
