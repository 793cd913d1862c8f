import { MarkupKind, type Hover, type Position } from "vscode-languageserver";
import type { Type } from "../../ir/types.js";
import { floatFormats } from "../../llvm/keywords.js";
import { floatFormatBefore } from "../../syntax/lex/float-tokens.js";
import { kindOf, kindSet, Token } from "../../syntax/lex/vocabulary.js";
import type { Snapshot } from "../snapshot.js";
import { describeFloat } from "./floats.js";
import { describeKeyword } from "./keywords.js";
import { describeIndex, describeType } from "./layout.js";
import { describeSymbol } from "./symbols.js";

const opensType = kindSet(["[", "{", "<"]);
const precedesAtomicOperation = kindSet(["atomicrmw", "volatile", "elementwise"]);
const [ptr, addrspace, times] = [kindOf("ptr"), kindOf("addrspace"), kindOf("x")];

/** A type without a name: the one that a word spells, or an array, vector or struct at its start. */
function typeAt(snapshot: Snapshot, token: number): Type | undefined {
  const { tokens, module } = snapshot;
  const kind = tokens.kind(token);
  if (kind === Token.IntegerType)
    return module.types[tokens.isByteType(token) ? "byte" : "integer"](Number(tokens.integer(token)));
  if (kind === Token.TypeWord) {
    const format = floatFormats.find((each) => each === tokens.keyword(token));
    return format && module.types.float(format);
  }
  if (kind === ptr) {
    if (tokens.kind(token + 1) !== addrspace) return module.types.ptr;
    if (tokens.kind(token + 3) !== Token.Integer) return undefined;
    return module.types.opaquePointer(Number(tokens.integer(token + 3)));
  }
  // The length and the `x` of an array count as its start.
  const first = opensType[kind]
    ? token
    : kind === times
      ? token - 2
      : tokens.kind(token + 1) === times
        ? token - 1
        : -1;
  if (first < 0) return undefined;
  const start = tokens.start(first);
  const body = snapshot.bodyAt(start);
  const region = body && start >= body.start ? body : module;
  return region.typeMentions.find((mention) => mention.start === start)?.type;
}

function describeToken(snapshot: Snapshot, token: number): string[] {
  const { tokens, names, module } = snapshot;
  const index = describeIndex(snapshot, tokens.start(token));
  const symbol = names.occurrence(token)?.symbol;
  if (symbol) return [...describeSymbol(snapshot, symbol), ...index];
  if (index.length > 0) return index;
  const type = typeAt(snapshot, token);
  if (type) return describeType(module, type);
  const format = tokens.kind(token) === Token.Float && floatFormatBefore(tokens, token);
  if (format) return describeFloat(tokens.written(token), format);
  if (!tokens.isWord(token)) return [];
  const isAtomicOperation =
    precedesAtomicOperation[tokens.kind(token - 1)] &&
    [Token.Binary, Token.AtomicOperation].includes(tokens.kind(token));
  return describeKeyword(isAtomicOperation ? "atomicrmw" : tokens.word(token));
}

export function hover(snapshot: Snapshot, position: Position): Hover | undefined {
  for (const token of snapshot.tokensAt(position)) {
    const paragraphs = describeToken(snapshot, token);
    if (paragraphs.length === 0) continue;
    const contents = { kind: MarkupKind.Markdown, value: paragraphs.join("\n\n") };
    return { contents, range: snapshot.rangeOf(snapshot.tokens.span(token)) };
  }
  return undefined;
}
