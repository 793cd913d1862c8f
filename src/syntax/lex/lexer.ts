import { Byte } from "../../source/byte.js";
import { LimitError, maxNesting } from "../../source/limits.js";
import { opensBody, trueNesting } from "../faults/brackets.js";
import type { Dialect } from "../dialect.js";
import {
  columnOf,
  deadState,
  keywordKinds,
  keywordTexts,
  nextState,
  rootState,
  rowLength,
  valueAt,
} from "./keyword-trie.js";
import { smallDigits, TokenReader } from "./token-reader.js";
import type { Tokens } from "./tokens.js";
import { kindOf, kindSet, Token } from "./vocabulary.js";

/** What the first byte of a token says about it. */
enum Start {
  Other,
  Blank,
  Letter,
  Digit,
  Sigil,
  Mark,
  Opening,
  Closing,
  Equals,
}

const startOf = new Uint8Array(256);
/** The keyword id of each one-byte punctuation mark. */
const markIds = new Uint16Array(256);
for (const [start, characters] of [
  [Start.Blank, " \t\r\n\0"],
  [Start.Letter, "abcdefghijklmnopqrstuvwxyz"],
  [Start.Digit, "0123456789"],
  [Start.Sigil, "%!"],
  [Start.Mark, ",*|:"],
  [Start.Opening, "([{<"],
  [Start.Closing, ")]}>"],
  [Start.Equals, "="],
] as const) {
  for (const character of characters) {
    startOf[character.charCodeAt(0)] = start;
    if (start >= Start.Mark) markIds[character.charCodeAt(0)] = keywordTexts.indexOf(character);
  }
}

const defineKind = kindOf("define");
const isDefinable = kindSet([
  Token.Local,
  Token.Global,
  Token.Comdat,
  Token.MetadataName,
  Token.MetadataId,
  Token.SummaryId,
]);

/** The top level is read in windows of about this many tokens, so that its tokens never all exist at once. */
const windowTokens = 8192;

/** Turns bytes into windows of tokens. It fails only past `maxNesting`. */
export class Lexer {
  readonly reader: TokenReader;
  /** Whether the last window ended at the `{` of a function's body. */
  stoppedAtBody = false;
  private readonly usualKinds: Uint8Array;
  private lastDefine = -1;
  private depth = 0;

  constructor(
    private readonly tokens: Tokens,
    dialect: Dialect,
  ) {
    this.reader = new TokenReader(tokens, dialect);
    this.usualKinds = dialect.usualKinds;
  }

  /**
   * Refills the window from the bytes between `from` and `to`, and returns where it stopped. At the top level it stops
   * early, after the `{` of a body or between two entities.
   */
  read(from: number, to: number, topLevel: boolean): number {
    const { tokens } = this;
    const { source } = tokens;
    tokens.length = this.depth = 0;
    this.lastDefine = -1;
    this.stoppedAtBody = false;
    let at = from;
    while (!this.stoppedAtBody && (at = this.readUsual(at, to)) < to) {
      const count = tokens.length;
      const start = startOf[source[at]!]!;
      if (count === tokens.kinds.length - 1) {
        tokens.grow();
      } else if (start < Start.Mark) {
        at = this.reader.read(at);
        if (tokens.length > count && tokens.kinds[count] === defineKind && topLevel) this.lastDefine = count;
      } else if (start !== Start.Equals || count === 0 || !isDefinable[tokens.kinds[count - 1]!]) {
        this.readMark(at++);
      } else if (topLevel && count - 1 > windowTokens) {
        at = tokens.starts[--tokens.length]!;
        break;
      } else {
        tokens.kinds[count - 1]! += Token.LocalDef - Token.Local;
        this.lastDefine = -1;
        this.depth = 0;
        at++;
      }
    }
    at = Math.min(at, to);
    tokens.close(at);
    return at;
  }

  /** A `=` that defines nothing, or a bracket that may open a body or be one too many. */
  private readMark(at: number): void {
    const { tokens, lastDefine } = this;
    const byte = tokens.source[at]!;
    const count = tokens.length;
    this.stoppedAtBody = byte === Byte.OpenBrace && lastDefine >= 0 && opensBody(tokens, lastDefine, count);
    const nests = byte !== Byte.Equals && !this.stoppedAtBody;
    if (nests && ++this.depth > maxNesting && (this.depth = trueNesting(tokens, count) + 1) > maxNesting) {
      throw new LimitError(`brackets are nested more than ${maxNesting} deep`, at);
    }
    tokens.append(keywordKinds[markIds[byte]!]!, at, at + 1, markIds[byte]!);
  }

  /**
   * Reads keywords, punctuation, small numbers and numbered names, which are nine tokens in ten, and returns the offset
   * of the first other token. It calls nothing, so that V8 can keep its state in registers.
   */
  private readUsual(from: number, to: number): number {
    const { tokens, usualKinds } = this;
    const { source, kinds, starts, ends, values } = tokens;
    const size = source.length;
    const room = kinds.length - 1;
    let count = tokens.length;
    let { depth } = this;
    let at = from;
    while (at < to && count < room) {
      const first = source[at]!;
      const start = startOf[first]!;
      let end = at + 1;
      let kind: Token;
      let value = 0;
      if (start === Start.Blank) {
        at = end;
        continue;
      } else if (start === Start.Letter) {
        let state = nextState[rootState * rowLength + columnOf[first]!]!;
        for (; end < size; end++) {
          const column = columnOf[source[end]!]!;
          if (column === 0 || state === deadState) break;
          state = nextState[state * rowLength + column]!;
        }
        kind = usualKinds[state]!;
        if (kind === Token.End) break;
        value = valueAt[state]!;
      } else if (start >= Start.Mark) {
        if (start === Start.Equals) {
          if (count === 0 || kinds[count - 1] !== Token.Local) break;
          kinds[count - 1] = Token.LocalDef;
          depth = 0;
          at = end;
          continue;
        }
        if (start === Start.Opening) {
          if (first === Byte.OpenBrace || depth >= maxNesting) break;
          depth++;
        } else if (start === Start.Closing && depth > 0) {
          depth--;
        }
        value = markIds[first]!;
        kind = keywordKinds[value]!;
      } else if (start !== Start.Other) {
        const digits = start === Start.Digit ? at : end;
        let byte = 0;
        for (end = digits; end < size && (byte = source[end]!) >= Byte.Zero && byte <= Byte.Nine; end++) {
          value = (Math.imul(value, 10) + byte - Byte.Zero) | 0;
        }
        if (end === digits || end - digits > smallDigits || columnOf[byte] !== 0) break;
        kind = start === Start.Digit ? Token.Integer : first === Byte.Percent ? Token.Local : Token.MetadataId;
        if (start === Start.Sigil) value = ~value;
      } else {
        break;
      }
      kinds[count] = kind;
      starts[count] = at;
      ends[count] = end;
      values[count++] = value;
      at = end;
    }
    tokens.length = count;
    this.depth = depth;
    return at;
  }
}
