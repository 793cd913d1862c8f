import { SemanticTokensBuilder, type Range, type SemanticTokens } from "vscode-languageserver";
import type { Span } from "../../source/span.js";
import { kindOf, kindSet, Token } from "../../syntax/lex/vocabulary.js";
import { comdatKeyword, type IrSymbol, type Namespace } from "../names/name-index.js";
import type { Snapshot } from "../snapshot.js";
import { commentsBefore } from "./comments.js";

const tokenTypes = [
  ...(["keyword", "modifier", "type", "struct", "function", "variable", "parameter", "label", "namespace"] as const),
  ...(["decorator", "macro", "property", "enumMember", "number", "string", "comment"] as const),
];

type TokenType = (typeof tokenTypes)[number];

export const legend = { tokenTypes, tokenModifiers: ["declaration", "static"] };
const [declarationBit, staticBit] = [1, 2];

/** Above this, the tokens of a whole file take too long to send after each edit, and only ranges are answered. */
export const largestColouredWhole = 2 ** 20;

const typesByKind: readonly (readonly [TokenType, Uint8Array])[] = [
  ["type", kindSet([Token.IntegerType, Token.TypeWord, "ptr", "void", "label", "metadata", "opaque"])],
  ["number", kindSet([Token.Integer, Token.SignedInteger, Token.Float])],
  ["string", kindSet([Token.String])],
  ["property", kindSet([Token.Label])],
  ["macro", kindSet([Token.MetadataName])],
  ["enumMember", kindSet([Token.Boolean, Token.ConstantWord, "null"])],
  [
    "modifier",
    kindSet([
      ...[Token.Flag, Token.Linkage, Token.Preemption, Token.Visibility, Token.DllStorage, Token.UnnamedAddr],
      ...[Token.Convention, Token.PlainAttribute, Token.TypeAttribute, Token.SizeAttribute, Token.CountAttribute],
    ]),
  ],
];

const typesByNamespace: Record<Exclude<Namespace, "local" | "global">, TokenType> = {
  type: "struct",
  comdat: "namespace",
  group: "decorator",
  node: "macro",
  list: "macro",
  summary: "macro",
};

const hash = kindOf("#");

function typeOfSymbol(snapshot: Snapshot, { namespace, name, scope }: IrSymbol, start: number): TokenType {
  if (namespace === "global") {
    const isFunction = snapshot.names.isFunction(name) || (name.isReserved && !snapshot.module.findGlobal(name.text));
    return isFunction ? "function" : "variable";
  }
  if (namespace !== "local") return typesByNamespace[namespace];
  // Only a label can be named from outside its function.
  if (scope !== snapshot.names.scopeAt(start)) return "label";
  const role = snapshot.names.localsOf(scope!).roleOf(name) ?? "result";
  return role === "result" ? "variable" : role;
}

function typeOfWord({ tokens }: Snapshot, token: number): TokenType | undefined {
  const kind = tokens.kind(token);
  if (kind === Token.Word) {
    if (tokens.kind(token - 1) === hash) return "keyword";
    return /^(?:DW_|DI|CSK_)/.test(tokens.word(token)) ? "enumMember" : undefined;
  }
  return typesByKind.find(([, kinds]) => kinds[kind])?.[0] ?? (tokens.isWord(token) ? "keyword" : undefined);
}

/** Covers keywords and comments too, so that an editor needs no grammar of its own. */
export function semanticTokens(snapshot: Snapshot, range?: Range): SemanticTokens {
  const { tokens, names, lines, source } = snapshot;
  const { start, end } = range ? snapshot.spanOf(range) : { start: 0, end: source.length };
  const builder = new SemanticTokensBuilder();
  // Few clients take a token that spans lines.
  const push = (span: Span, type: TokenType, modifiers = 0): void => {
    if (span.end <= start || span.start >= end) return;
    for (let line = lines.lineOf(span.start), last = lines.lineOf(span.end); line <= last; line++) {
      const whole = lines.lineSpan(line);
      const part = snapshot.rangeOf({ start: Math.max(span.start, whole.start), end: Math.min(span.end, whole.end) });
      const length = part.end.character - part.start.character;
      if (length > 0) builder.push(line - 1, part.start.character, length, tokenTypes.indexOf(type), modifiers);
    }
  };
  const afterLast = snapshot.tokenBefore(end) + 1;
  for (let token = Math.max(0, snapshot.tokenBefore(start)); token <= afterLast; token++) {
    for (const comment of commentsBefore(snapshot, token)) push(comment, "comment");
    if (token === afterLast) break;
    const occurrence = tokens.kind(token) === comdatKeyword ? undefined : names.occurrence(token);
    if (occurrence) {
      const { symbol, isDefinition } = occurrence;
      const modifiers = (isDefinition ? declarationBit : 0) | (symbol.namespace === "global" ? staticBit : 0);
      push(occurrence, typeOfSymbol(snapshot, symbol, occurrence.start), modifiers);
    } else {
      const type = typeOfWord(snapshot, token);
      if (type) push(tokens.span(token), type);
    }
  }
  return { data: builder.build().data };
}
