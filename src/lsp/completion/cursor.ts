import { sliceText, type Span } from "../../source/span.js";
import { Byte } from "../../source/byte.js";
import { isFirstOnLine } from "../../syntax/lex/characters.js";
import { startsStatement, Token } from "../../syntax/lex/vocabulary.js";
import { commentsBefore } from "../features/comments.js";
import type { FunctionScope } from "../names/scopes.js";
import type { Snapshot } from "../snapshot.js";

/** The word that is being typed, from its sigil to the cursor, and what surrounds it. */
export interface Cursor extends Span {
  /** Empty for a bare word. */
  readonly sigil: string;
  readonly typed: string;
  /** The token before the word, or -1. */
  readonly previous: number;
  readonly startsLine: boolean;
  /** Set in a function's body. */
  readonly scope: FunctionScope | undefined;
}

const longestWord = 2048;

/** Where the word starts; undefined in a comment or a string. */
function wordStart(snapshot: Snapshot, offset: number): number | undefined {
  const { tokens, source } = snapshot;
  const token = snapshot.tokenBefore(offset);
  const isInComment = ({ start, end }: Span): boolean =>
    start < offset && (offset < end || (offset === end && source[start] === Byte.Semicolon));
  if (commentsBefore(snapshot, token + 1).some(isInComment)) return undefined;
  if (token >= 0 && offset <= tokens.end(token)) {
    const start = tokens.start(token);
    const isClosed = offset === tokens.end(token) && tokens.kind(token) === Token.String;
    if (source[start] === Byte.Quote && !isClosed) return undefined;
    if (source[start + 1] === Byte.Quote && /[%@$]/.test(String.fromCharCode(source[start]!))) return start;
  }
  const before = sliceText(source, { start: Math.max(0, offset - longestWord), end: offset });
  return offset - /^[-\w$.]*[%@!#]?/.exec([...before].reverse().join(""))![0].length;
}

/** Goes by the token before the cursor, since a body without its `}` may end there. */
function bodyAround({ names, tokens, source }: Snapshot, previous: number): FunctionScope | undefined {
  const scope = previous < 0 ? undefined : names.scopeAt(tokens.start(previous));
  if (!scope || tokens.end(previous) < scope.bodyStart) return undefined;
  const isOpened = scope.parsed ? scope.parsed.bodySpan && tokens.end(previous) > scope.bodyStart : true;
  const isClosed = previous === scope.nextToken - 1 && source[tokens.start(previous)] === Byte.CloseBrace;
  const isInHeader = tokens.end(previous) === scope.bodyStart && source[tokens.start(previous)] !== Byte.OpenBrace;
  return isOpened && !isClosed && !isInHeader ? scope : undefined;
}

export function cursorAt(snapshot: Snapshot, offset: number): Cursor | undefined {
  const start = wordStart(snapshot, offset);
  if (start === undefined) return undefined;
  const typed = snapshot.textOf({ start, end: offset });
  const previous = snapshot.tokenBefore(start);
  const sigil = /^[%@!#$]?/.exec(typed)![0];
  const startsLine = isFirstOnLine(snapshot.source, start);
  return { start, end: offset, sigil, typed, previous, startsLine, scope: bodyAround(snapshot, previous) };
}

/** The token of the opcode of the statement that is being typed. */
export function opcodeBefore({ tokens }: Snapshot, { previous, scope }: Cursor): number | undefined {
  for (let token = previous; scope && token > scope.firstToken; token--) {
    if (startsStatement[tokens.kind(token)]) return tokens.isWord(token) ? token : undefined;
  }
  return undefined;
}
