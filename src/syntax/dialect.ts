import { typeFeatures } from "../llvm/versions/types.js";
import { Byte } from "../source/byte.js";
import { inRange, type LlvmVersion } from "../llvm/version.js";
import { keywordVersions } from "../llvm/versions/keywords.js";
import { syntaxFeatures } from "../llvm/versions/syntax.js";
import { latin1Of } from "../source/bytes.js";
import { endOfLine, endOfString, isNameByte } from "./lex/characters.js";
import { keywordTexts, kindAt, stateOf } from "./lex/keyword-trie.js";
import { Token } from "./lex/vocabulary.js";

/** How one version reads one file. */
export class Dialect {
  /** The trie's kinds, less the keywords that the lexer has to stop at: `define`, and those that the version lacks. */
  readonly usualKinds = kindAt.slice();
  readonly hasBytes: boolean;

  constructor(
    private readonly version: LlvmVersion,
    readonly typedPointers: boolean,
  ) {
    this.hasBytes = inRange(version, typeFeatures.bytes);
    for (const word of keywordTexts)
      if (word === "define" || this.lacks(word)) this.usualKinds[stateOf(word)] = Token.End;
  }

  lacks(word: string): boolean {
    if (word === "ptr") return this.typedPointers;
    const range = keywordVersions[word];
    return range !== undefined && !inRange(this.version, range);
  }
}

/** Whether a `*` comes before any `ptr`. */
function startsWithTypedPointer(source: Uint8Array): boolean {
  for (let at = 0; at < source.length;) {
    const start = at;
    const byte = source[at++]!;
    if (byte === Byte.Star) return true;
    if (byte === Byte.Semicolon) at = endOfLine(source, at);
    else if (byte === Byte.Quote) at = Math.max(at, endOfString(source, start));
    else if (isNameByte[byte] || byte === Byte.Percent || byte === Byte.At || byte === Byte.Bang) {
      while (isNameByte[source[at] ?? 0]) at++;
      if (at - start === 3 && source[at] !== Byte.Colon && latin1Of(source, start, at) === "ptr") return false;
    }
  }
  return false;
}

const dialects = new Map<string, Dialect>();

export function dialectOf(source: Uint8Array, version: LlvmVersion): Dialect {
  const typedPointers =
    inRange(version, syntaxFeatures.typedPointersOnly) ||
    (inRange(version, syntaxFeatures.pointerModeByFirstUse) && startsWithTypedPointer(source));
  const key = `${version} ${typedPointers}`;
  let dialect = dialects.get(key);
  if (dialect === undefined) dialects.set(key, (dialect = new Dialect(version, typedPointers)));
  return dialect;
}
