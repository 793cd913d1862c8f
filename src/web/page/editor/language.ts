// Colours by the look of each word. That needs no answer from the worker, so the colours never lag behind typing.
import { StreamLanguage, type StringStream } from "@codemirror/language";
import { classHighlighter, highlightCode } from "@lezer/highlight";
import { floatFormats } from "../../../llvm/keywords.js";
import { opcodes } from "../../../llvm/opcodes.js";
import { element } from "../widgets/dom.js";

const statementWords = "define declare global constant type alias ifunc attributes target source_filename module";

const wordStyles = new Map<string, string>([
  ...[...opcodes, ...statementWords.split(" ")].map((word) => [word, "keyword"] as const),
  ...[...floatFormats, "ptr", "void", "label", "metadata", "token", "opaque"].map(
    (word) => [word, "typeName"] as const,
  ),
  ...["true", "false", "null", "none", "undef", "poison", "zeroinitializer"].map((word) => [word, "atom"] as const),
]);

const patterns: readonly (readonly [RegExp, string])[] = [
  [/^;.*/, "comment"],
  [/^%(?:[-\w$.]+|"[^"]*")/, "variableName"],
  [/^[@$](?:[-\w$.]+|"[^"]*")/, "namespace"],
  [/^[!#^][-\w$.\\]+/, "meta"],
  [/^(?:[us]?0x[\dA-Za-z]+|[-+]?\d+(?:\.\d*(?:[eE][-+]?\d+)?)?)/, "number"],
  [/^[ib]\d+\b/, "typeName"],
];

interface State {
  /** What ends the string or the comment that is open. Both may span lines. */
  closer: '"' | "*/" | undefined;
}

function token(stream: StringStream, state: State): string | null {
  if (!state.closer) {
    if (stream.sol() && stream.match(/^\s*(?:[-\w$.]+|"[^"]*"):/)) return "labelName";
    if (stream.eatSpace()) return null;
    for (const [pattern, style] of patterns) if (stream.match(pattern)) return style;
    state.closer = stream.match(/^c?"/) ? '"' : stream.match("/*") ? "*/" : undefined;
  }
  const { closer } = state;
  if (!closer) {
    if (stream.eatWhile(/[\w.]/)) return wordStyles.get(stream.current()) ?? null;
    stream.next();
    return null;
  }
  if (stream.skipTo(closer) && stream.match(closer)) state.closer = undefined;
  else stream.skipToEnd();
  return closer === '"' ? "string" : "comment";
}

export const llvmLanguage = StreamLanguage.define<State>({
  name: "llvm",
  startState: () => ({ closer: undefined }),
  token,
  languageData: { commentTokens: { line: ";" }, wordChars: "." },
});

/** IR outside the editor, in the editor's colours. */
export function highlighted(code: string): DocumentFragment {
  const pieces = new DocumentFragment();
  const put = (text: string, classes: string): void =>
    pieces.append(classes ? element("span", { class: classes }, text) : text);
  highlightCode(code, llvmLanguage.parser.parse(code), classHighlighter, put, () => pieces.append("\n"));
  return pieces;
}
