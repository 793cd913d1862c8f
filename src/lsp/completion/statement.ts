// The statement that is being typed, up to the cursor, and what the grammar lets come next.
import type { LlvmVersion } from "../../llvm/version.js";
import { fromUtf8 } from "../../source/bytes.js";
import { BuildState } from "../../syntax/build/builders.js";
import { closes, opens } from "../../syntax/faults/brackets.js";
import { isFirstOnLine } from "../../syntax/lex/characters.js";
import { kindOf, startsEntity, startsStatement, Token } from "../../syntax/lex/vocabulary.js";
import { explainFailure, type StartRuleName } from "../../syntax/parser.js";
import type { Snapshot } from "../snapshot.js";
import type { Cursor } from "./cursor.js";

const [comma, hash] = [kindOf(","), kindOf("#")];

/** Of a longer statement, the grammar is not asked. */
const mostTokens = 20_000;

/** The kinds of token that can follow a text; undefined if it has a fault already. */
function kindsAfter(text: string, rule: StartRuleName, version: LlvmVersion): Set<Token> | undefined {
  // No rule takes a `?`, so the parse fails there at the latest.
  const source = fromUtf8(`${text} ?`);
  const state = new BuildState(source, version);
  state.lexer.read(0, source.length, false);
  const { token, expected } = explainFailure(state, rule, 0);
  if (token < state.tokens.length - 1) return undefined;
  return new Set(expected.flatMap((each) => (each.text ? each.text.charCodeAt(0) : [])));
}

function firstTokenOf({ tokens, source }: Snapshot, { previous, scope }: Cursor): number {
  const starts = scope ? startsStatement : startsEntity;
  for (let token = previous; token >= 0 && previous - token < mostTokens; token--) {
    const kind = tokens.kind(token);
    if (scope && tokens.start(token) <= scope.bodyStart) return token + 1;
    if (kind === Token.LocalDef) return token;
    if (!starts[kind] || !isFirstOnLine(source, tokens.start(token))) continue;
    return kind === Token.Label ? token + 1 : token;
  }
  return Math.max(0, previous - mostTokens);
}

/** One level of brackets around the cursor, or the statement itself. */
export interface Level {
  /** The token of the bracket, or else the one before the statement. */
  readonly opener: number;
  /** The first token of each of its parts between commas. The cursor is in the last. */
  readonly parts: number[];
}

export class Statement {
  readonly first: number;
  /** Its opcode, or the first word of an entity; empty before that is written. */
  readonly opening: string;
  /** The outermost first. */
  readonly levels: Level[];
  /** Undefined if the statement has a fault before the cursor. */
  readonly expected: ReadonlySet<Token> | undefined;
  private readonly text: string;
  private readonly rule: StartRuleName;

  constructor(
    private readonly snapshot: Snapshot,
    readonly cursor: Cursor,
  ) {
    const { tokens, module } = snapshot;
    const { previous, scope } = cursor;
    const first = (this.first = firstTokenOf(snapshot, cursor));
    let word = first + Number(tokens.kind(first) === Token.LocalDef);
    if (tokens.kind(word) === Token.Tail) word++;
    this.opening = word <= previous && tokens.isWord(word) ? tokens.word(word) : "";
    this.levels = [{ opener: first - 1, parts: [first] }];
    for (let token = first; token <= previous; token++) {
      const kind = tokens.kind(token);
      if (opens[kind]) this.levels.push({ opener: token, parts: [token + 1] });
      else if (closes[kind] && this.levels.length > 1) this.levels.pop();
      else if (kind === comma) this.level.parts.push(token + 1);
    }
    this.rule = !scope ? "entity" : tokens.kind(first) === hash ? "recordOrDirective" : "instruction";
    this.text = first > previous ? "" : snapshot.textOf({ start: tokens.start(first), end: cursor.start });
    this.expected = previous - first < mostTokens ? kindsAfter(this.text, this.rule, module.version) : undefined;
  }

  /** The innermost. */
  get level(): Level {
    return this.levels.at(-1)!;
  }

  /** Whether the cursor is at the start of another statement. */
  get isOver(): boolean {
    const { previous, startsLine } = this.cursor;
    const goesOn = this.levels.length > 1 || this.snapshot.tokens.kind(previous) === comma;
    return this.first > previous || (startsLine && !(goesOn && this.expected));
  }

  expects(kind: Token | string): boolean {
    return this.expected?.has(typeof kind === "string" ? kindOf(kind) : kind) ?? false;
  }

  /** Slower than `expects`, but it also knows what the grammar only looks ahead for, or tests word by word. */
  takes(word: string): boolean {
    return kindsAfter(`${this.text} ${word}`, this.rule, this.snapshot.module.version) !== undefined;
  }
}
