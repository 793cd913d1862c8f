// Where each function's names are in force.
import type { FunctionValue } from "../../ir/globals.js";
import type { Span } from "../../source/span.js";
import { isInFirstColumn } from "../../syntax/lex/characters.js";
import type { Tokens } from "../../syntax/lex/tokens.js";
import { kindOf, kindSet, Token } from "../../syntax/lex/vocabulary.js";
import type { ParsedText } from "../parsed-text.js";

/** A definition or declaration, from its first word to its last token. */
export interface FunctionScope extends Span {
  readonly firstToken: number;
  /** The token after its last. */
  readonly nextToken: number;
  readonly nameToken: number | undefined;
  /** Where the header ends. */
  readonly bodyStart: number;
  /** Undefined when the header has a syntax error. The parser then passes over the body, but its tokens are known. */
  readonly parsed: FunctionValue | undefined;
}

const startsFunction = kindSet(["define", "declare"]);
const followsFunction = kindSet([
  "define",
  "declare",
  "attributes",
  Token.GlobalDef,
  Token.ComdatDef,
  Token.MetadataIdDef,
  Token.MetadataNameDef,
]);
const closeBrace = kindOf("}");
const typeKeyword = kindOf("type");

export function definesType(tokens: Tokens, token: number): boolean {
  return tokens.kind(token) === Token.LocalDef && tokens.kind(token + 1) === typeKeyword;
}

function parsedScope(text: ParsedText, firstToken: number, parsed: FunctionValue): FunctionScope {
  const { start, bodySpan, nameSpan } = parsed;
  const { end } = bodySpan ?? parsed;
  const nextToken = text.tokenBefore(end) + 1;
  const nameToken = text.tokenBefore(nameSpan.end);
  return { start, end, firstToken, nextToken, nameToken, bodyStart: bodySpan?.start ?? end, parsed };
}

/** Goes by the layout: the header is one line, and a `}` in the first column ends the body. */
function brokenScope(text: ParsedText, firstToken: number): FunctionScope {
  const { tokens, source } = text;
  const start = tokens.start(firstToken);
  const bodyStart = text.lineAt(start).end;
  let nameToken: number | undefined;
  let next = firstToken + 1;
  while (next < tokens.length && !followsFunction[tokens.kind(next)] && !definesType(tokens, next)) {
    const token = next++;
    if (tokens.kind(token) === Token.Global && tokens.start(token) < bodyStart) nameToken ??= token;
    if (tokens.kind(token) === closeBrace && isInFirstColumn(source, tokens.start(token))) break;
  }
  return { start, end: tokens.endBefore(next), firstToken, nextToken: next, nameToken, bodyStart, parsed: undefined };
}

export function findScopes(text: ParsedText): FunctionScope[] {
  const { tokens } = text;
  const scopes: FunctionScope[] = [];
  for (let token = 0; token < tokens.length;) {
    if (!startsFunction[tokens.kind(token)]) {
      token++;
      continue;
    }
    const global = text.globalAt(tokens.start(token));
    const scope = global?.kind === "function" ? parsedScope(text, token, global) : brokenScope(text, token);
    scopes.push(scope);
    token = scope.nextToken;
  }
  return scopes;
}
