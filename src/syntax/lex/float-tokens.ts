// The ends of the float literals that are not plain decimals. Every version reads them all here, and a rule judges.
import { floatFormats, type FloatFormat } from "../../llvm/keywords.js";
import { Byte } from "../../source/byte.js";
import { sliceText } from "../../source/span.js";
import { isHexDigit, isNameByte } from "./characters.js";
import type { Tokens } from "./tokens.js";
import { startsEntity, startsStatement, Token } from "./vocabulary.js";

function endOfRun(source: Tokens["source"], from: number, isMember: Uint8Array): number {
  let end = from;
  while (isMember[source[end] ?? 0]) end++;
  return end;
}

function endOfMatch(source: Tokens["source"], start: number, end: number, pattern: RegExp): number | undefined {
  const length = pattern.exec(sliceText(source, { start, end }))?.[0].length;
  return length === undefined ? undefined : start + length;
}

/** Where `1.8p+3` ends, if that is what follows a `0x`. */
export function endOfHexNumeral(source: Tokens["source"], digits: number): number | undefined {
  const point = endOfRun(source, digits, isHexDigit);
  if (point === digits || source[point] !== Byte.Dot) return undefined;
  const letter = endOfRun(source, point + 1, isHexDigit);
  // A `+` is no name byte.
  return endOfMatch(source, letter, endOfRun(source, letter + 2, isNameByte), /^p[-+]?\d+/i);
}

/** Where `+inf`, `-qnan`, `+nan(0x1)` or `+snan(0x1)` ends, if one starts at a sign. */
export function endOfSpecialFloat(source: Tokens["source"], sign: number): number | undefined {
  const wordEnd = endOfRun(source, sign + 1, isNameByte);
  if (wordEnd - sign > "+qnan".length) return undefined;
  const word = sliceText(source, { start: sign + 1, end: wordEnd });
  if (word === "inf" || word === "qnan") return wordEnd;
  if (word !== "nan" && word !== "snan") return undefined;
  return endOfMatch(source, wordEnd, endOfRun(source, wordEnd + "(0x".length, isHexDigit) + 1, /^\(0x[\da-fA-F]+\)/);
}

/** The float type that was written last before a token in its statement, which is the type of a literal there. */
export function floatFormatBefore(tokens: Tokens, token: number): FloatFormat | undefined {
  for (let at = token - 1; at >= 0; at--) {
    const kind = tokens.kind(at);
    if (kind === Token.TypeWord) return floatFormats.find((format) => format === tokens.keyword(at));
    if (kind === Token.IntegerType || startsStatement[kind] || startsEntity[kind]) break;
  }
  return undefined;
}
