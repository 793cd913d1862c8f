// Text that is well formed but stands on the wrong side of a function's braces.
import type { FunctionValue } from "../../ir/globals.js";
import type { SyntaxFault } from "../../ir/module.js";
import { formatName } from "../../ir/names.js";
import { quoteGlobal } from "../../ir/wording.js";
import { opcodes } from "../../llvm/opcodes.js";
import type { Span } from "../../source/span.js";
import { isFirstOnLine } from "../lex/characters.js";
import type { Tokens } from "../lex/tokens.js";
import { kindOf, kindSet, startsStatement, Token } from "../lex/vocabulary.js";

export const startsOperation = kindSet([Token.Tail, ...opcodes]);
const defineKeyword = kindOf("define");
const openBrace = kindOf("{");
const closeBrace = kindOf("}");

interface EntityKind {
  readonly noun: string;
  readonly sigil?: "@" | "%" | "!" | "$";
  /** The kinds of second token that tell it from other text. */
  readonly second?: Uint8Array;
}

const entityKinds = new Map<Token, EntityKind>([
  [Token.GlobalDef, { noun: "a global", sigil: "@" }],
  [kindOf("declare"), { noun: "a declaration", sigil: "@" }],
  [defineKeyword, { noun: "a function definition", sigil: "@" }],
  [Token.LocalDef, { noun: "a type definition", sigil: "%", second: kindSet(["type"]) }],
  [Token.MetadataIdDef, { noun: "a metadata definition", sigil: "!" }],
  [Token.MetadataNameDef, { noun: "a metadata definition" }],
  [Token.ComdatDef, { noun: "a comdat", sigil: "$" }],
  [Token.SummaryIdDef, { noun: "a summary entry" }],
  [kindOf("attributes"), { noun: "an attribute group", second: kindSet([Token.GroupId]) }],
  [kindOf("target"), { noun: "a `target` line", second: kindSet(["triple", "datalayout"]) }],
  [kindOf("source_filename"), { noun: "`source_filename`" }],
  [kindOf("module"), { noun: "`module asm`", second: kindSet(["asm"]) }],
]);

/** Whether a token starts something that can stand only at the top level. */
export function startsTopLevelEntity(tokens: Tokens, token: number): boolean {
  const kind = entityKinds.get(tokens.kind(token));
  if (!kind || kind.second?.[tokens.kind(token + 1)] === 0) return false;
  // `@x = load ...` is an instruction with the wrong sigil.
  return tokens.kind(token) !== Token.GlobalDef || !startsOperation[tokens.kind(token + 1)];
}

/** The token after the entity that starts at `first` in a body. */
export function endOfMisplacedEntity(tokens: Tokens, first: number): number {
  const hasBody = tokens.kind(first) === defineKeyword;
  let braces = 0;
  let token = first + 1;
  for (; token < tokens.length; token++) {
    const kind = tokens.kind(token);
    if (hasBody) braces += Number(kind === openBrace) - Number(kind === closeBrace);
    if (braces > 0) continue;
    // Constant expressions have the opcodes of instructions, and fields look like labels, but neither starts a line.
    const startsLine = startsStatement[kind] === 1 && isFirstOnLine(tokens.source, tokens.start(token));
    if (startsLine || kind === Token.LocalDef || startsTopLevelEntity(tokens, token)) break;
  }
  return token;
}

/** With its sigil. */
export function nameOfEntity(tokens: Tokens, first: number, next: number): string | undefined {
  const { sigil } = entityKinds.get(tokens.kind(first))!;
  if (sigil === "!") return `!${tokens.id(first)}`;
  if (sigil !== "@") return sigil && formatName(sigil, tokens.name(first));
  const offset = tokens.kinds
    .subarray(first, next)
    .findIndex((kind) => kind === Token.Global || kind === Token.GlobalDef);
  return offset < 0 ? undefined : formatName(sigil, tokens.name(first + offset));
}

export function misplacedEntityFault(tokens: Tokens, first: number, owner: FunctionValue): SyntaxFault {
  const { noun } = entityKinds.get(tokens.kind(first))!;
  return {
    ...tokens.span(first),
    message: `${noun} cannot stand inside a function`,
    related: [{ span: owner.nameSpan, message: "inside this function" }],
    help: `move it, with any definitions right after it, above the \`define\` of ${quoteGlobal(owner)} or below its \`}\``,
  };
}

/** Whether a token at the top level starts an instruction, or a label that one follows. */
export function startsStrayCode(tokens: Tokens, first: number): boolean {
  let token = first;
  while (tokens.kind(token) === Token.Label) token++;
  return startsOperation[tokens.kind(tokens.kind(token) === Token.LocalDef ? token + 1 : token)] === 1;
}

export function endOfStrayCode(tokens: Tokens, first: number): number {
  let token = first + 1;
  while (token < tokens.length && !startsTopLevelEntity(tokens, token)) token++;
  return token;
}

/** @param bodyBefore the body that the code follows directly, if it does */
export function strayCodeFault(tokens: Tokens, first: number, bodyBefore: Span | undefined): SyntaxFault {
  const wrap = "put the instructions between `define ... {` and `}`";
  return {
    ...tokens.span(first),
    message: `this ${tokens.kind(first) === Token.Label ? "label" : "instruction"} stands outside any function`,
    related: bodyBefore && [
      { span: { start: bodyBefore.end - 1, end: bodyBefore.end }, message: "the function before it ends here" },
    ],
    help: bodyBefore ? `if that \`}\` comes too early, move it down; otherwise ${wrap}` : wrap,
  };
}
