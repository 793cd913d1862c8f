// Lines that come along when IR is pasted, and that are not IR. A misspelt instruction must never pass for one.
import { opcodes } from "../../llvm/opcodes.js";
import { vocabulary } from "../lex/vocabulary.js";

/** `...`, with which people leave out lines. */
export const ellipsis = /^\s*\[?(?:\.{3,}|\xe2\x80\xa6)\]?\s*$/;

const debuggerPrompt = /^\((?:gdb|lldb|rr)\)/;
const framings = [
  debuggerPrompt,
  // The fence of a Markdown block, a shell's prompt, and a value that gdb prints.
  /^\s*(?:```|~~~)[\w-]*\s*$/,
  /^\$(?: |\d+ = (?!comdat\b))/,
  // A link on a line of its own.
  /^\s*https?:\/\/\S+\s*$/,
  // The mark under the line that an error quotes.
  /^\s*\^~*\s*$/,
  // A frame of a backtrace, and a step of the stack that LLVM prints when it crashes.
  /^\s*#\d+\s+(?:0x[\da-f]+\s|\S+ \(.*\) (?:at|from) )/,
  /^[\s*]*(?:frame|thread) #\d+[:,]/,
  /^\d+\.\s+[A-Z<]/,
];

/** What a page or a tool prints around IR. */
export function isFraming(line: string): boolean {
  return framings.some((pattern) => pattern.test(line));
}

/** A type or an operand, as a debugger prints it when it is asked for one that is no instruction. */
export function isDumpedValue(line: string, lineBefore: string): boolean {
  return (
    debuggerPrompt.test(lineBefore) &&
    /^(?:[<[{]|(?:i\d+|ptr|half|float|double|void|label)\b(?!:))/.test(line) &&
    !line.includes(" = ")
  );
}

/** A word that LLVM does not know, and then a type: no message of the verifier quotes that. */
export function isMisspeltInstruction(line: string): boolean {
  const word = /^\s*([a-z]{2,}) +(?:i\d+|ptr|float|double|void|label)\b/.exec(line)?.[1];
  return word !== undefined && !vocabulary.has(word);
}

const typeWord = String.raw`(?:i\d+|ptr|half|float|double|label|void)\**`;
/** `Store i32 0`, `Return void` and `stor int 5, pointer %p`, whatever their words are. */
const instructionShapes = [
  new RegExp(String.raw`^\s*[a-zA-Z_]+ +(?:${typeWord} +(?:[%@]|-?\d)|void\s*(?:;|$))`),
  /^\s*[a-zA-Z_]+ +[\w*]+ +[%@\d-][^\s,]*, *[\w*]+ +[%@]/,
];

/** Its messages do not end in a colon, ask nothing and speak of nobody. */
export function mayBeVerifierMessage(line: string): boolean {
  return !/^[A-Z].*:\s*$/.test(line) && !/\b(?:[Hh]ere|I|[Ww]e|[Mm]y|[Oo]ur)\b[ ']|\?\s*$/.test(line);
}

const operations = new Set<string>([...opcodes, "tail", "musttail", "notail"]);

export function startsWithOperation(code: string): boolean {
  return operations.has(/^\s*([a-z_]*)/.exec(code)![1]!);
}

/** "Hi," or "Thanks", and not a keyword with a capital letter. */
function isGreeting(line: string): boolean {
  const word = /^([A-Z][a-z]+)[,.!]?\s*$/.exec(line)?.[1];
  return word !== undefined && !vocabulary.has(word.toLowerCase());
}

/** A sentence, such as a message of LLVM's verifier. That prints a type and the next message on one line. */
export function isProse(line: string): boolean {
  if (isGreeting(line)) return true;
  if (!/^(?: ?[^\s%@$!^#;]|[!#][a-z][\w.]* [a-z])/.test(line) || /^\s*(?:define|declare|attributes)\b.*[@#]/.test(line))
    return false;
  if (instructionShapes.some((shape) => shape.test(line))) return false;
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
