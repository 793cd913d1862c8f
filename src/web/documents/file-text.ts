// An editor holds characters and one kind of line end, and a file holds any bytes. What does not fit is rewritten so
// that LLVM reads the same module.
import { count } from "../../ir/wording.js";
import { utf8Of } from "../../source/bytes.js";
import { decode } from "../../source/encoding.js";
import { leaveOut, recognizeForeign } from "../../source/foreign.js";
import { sequenceLength } from "../../source/utf8.js";
import { mostBytes, Refusal, tooLarge } from "./program.js";

export interface FileText {
  readonly text: string;
  /** A sentence for each way in which the text differs from the file. */
  readonly changes: readonly string[];
}

/** A lone backslash stands for itself in IR, and has to be doubled once an escape follows it. */
function beforeEscape(text: string): string {
  let start = text.length;
  while (text[start - 1] === "\\") start--;
  return (text.length - start) % 2 === 1 ? `${text}\\` : text;
}

function withStrayBytesEscaped(bytes: Uint8Array): FileText {
  const pieces: string[] = [];
  let start = 0;
  for (let offset = 0; offset < bytes.length;) {
    const length = sequenceLength(bytes, offset);
    if (length === 0) {
      pieces.push(`${beforeEscape(utf8Of(bytes, start, offset))}\\${bytes[offset]!.toString(16).toUpperCase()}`);
      start = offset + 1;
    }
    offset += length || 1;
  }
  const change = `It had ${count(pieces.length, "byte")} outside UTF-8. Each is now an escape such as \`\\E9\`, which means the same to LLVM.`;
  return { text: pieces.join("") + utf8Of(bytes, start, bytes.length), changes: pieces.length > 0 ? [change] : [] };
}

export function lineEndOf(text: string): "\n" | "\r\n" {
  return text.includes("\r\n") ? "\r\n" : "\n";
}

export function withUniformLineEnds(text: string): FileText {
  if (!text.includes("\r") || !/\r(?!\n)|(?<!\r)\n/.test(text)) return { text, changes: [] };
  // Inside a string, a carriage return is one of the string's bytes.
  const escaped = text.replace(/"[^"]*"|;[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g, (token) => {
    if (!token.startsWith('"')) return token;
    const parts = token.split("\r");
    return [...parts.slice(0, -1).map(beforeEscape), parts.at(-1)].join("\\0D");
  });
  return {
    text: escaped.replace(/\r\n?/g, "\n"),
    changes: ["Its lines ended in CR or in a mixture of ways, and now end in LF."],
  };
}

/** @throws Refusal */
export function textOfFile(name: string, bytes: Uint8Array): FileText {
  if (bytes.length > mostBytes) throw tooLarge(name);
  const { text: transcoded, encoding } = decode(bytes);
  const foreign = recognizeForeign(transcoded);
  if (foreign) {
    const advice = foreign.help === leaveOut ? "" : ` To check it, ${foreign.help}.`;
    throw new Refusal(`${name} is ${foreign.description}, and irsem reads only textual IR.${advice}`);
  }
  const wasUtf16 = encoding !== undefined && encoding.name !== "UTF-8";
  // The byte-order mark of UTF-8 stays, and so gets its finding and its fix.
  const escaped = withStrayBytesEscaped(wasUtf16 ? transcoded : bytes);
  const { text, changes } = withUniformLineEnds(escaped.text);
  const recoded = wasUtf16 ? ["It is in UTF-16, which LLVM rejects. Download gives it in UTF-8."] : [];
  return { text, changes: [...recoded, ...escaped.changes, ...changes] };
}
