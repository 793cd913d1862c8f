// Names that were written without their sigil, which the lexer reads as words, keywords or numbers.
import { sliceText } from "../../source/span.js";
import type { BoundName } from "../lex/interner.js";
import type { Tokens } from "../lex/tokens.js";
import { Token } from "../lex/vocabulary.js";

const longestBareName = 256;

function textFrom(tokens: Tokens, token: number): string {
  const start = tokens.start(token);
  return sliceText(tokens.source, { start, end: start + longestBareName });
}

/** The text from a token on that would be a name with a sigil before it: `x.addr` is three tokens. It may be empty. */
export function bareNameAt(tokens: Tokens, token: number): string {
  return /^(?:[\w.][-\w$.]*)?/.exec(textFrom(tokens, token))![0];
}

/** The token after `name =`, if a token starts that. */
export function afterBareDefinition(tokens: Tokens, first: number): number | undefined {
  const length = /^[\w.][-\w$.]*[ \t]*=/.exec(textFrom(tokens, first))?.[0].length;
  if (length === undefined) return undefined;
  let token = first;
  while (token < tokens.length && tokens.start(token) < tokens.start(first) + length) token++;
  return token;
}

/** The name that a token has, or would have with a sigil before it. */
export function nameAt(tokens: Tokens, token: number): BoundName {
  const { names } = tokens;
  const kind = tokens.kind(token);
  if (kind >= Token.Local && kind <= Token.SummaryIdDef) return tokens.name(token);
  const text = bareNameAt(tokens, token);
  return /^\d{1,9}$/.test(text) ? names.numbered.get(Number(text)) : names.named[names.idOfText(text)]!;
}
