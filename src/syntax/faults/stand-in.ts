import type { Builders } from "../build/builders.js";
import type { Entity } from "../build/entities.js";
import type { Tokens } from "../lex/tokens.js";
import { kindOf, kindSet, Token } from "../lex/vocabulary.js";

const equals = kindOf("=");
const openParenthesis = kindOf("(");
const typeKeyword = kindOf("type");
const startsGlobal = kindSet(["global", "constant", Token.Linkage, Token.Preemption, Token.UnnamedAddr]);
const startsFunction = kindSet(["define", "declare"]);
const isGlobalName = kindSet([Token.Global, Token.GlobalDef]);
const hasOtherName = kindSet([Token.Word, Token.Local]);

/** The token that names the global of a broken entity, though it may lack its `@`. */
export function globalNameIn(tokens: Tokens, first: number, next: number): number | undefined {
  for (let token = first; token < next; token++) {
    const kind = tokens.kind(token);
    if (isGlobalName[kind]) return token;
    if (startsFunction[tokens.kind(first)] && hasOtherName[kind] && tokens.kind(token + 1) === openParenthesis)
      return token;
  }
  return undefined;
}

/** A stand-in that keeps the name of a broken entity, so that its uses are not reported as well. */
export function standIn(
  tokens: Tokens,
  { entities, globals }: Builders,
  first: number,
  next: number,
): Entity | undefined {
  const kind = tokens.kind(first);
  const isBareName = kind === Token.Word && tokens.kind(first + 1) === equals;
  const keyword = tokens.kind(first + (isBareName ? 2 : 1));
  // What is defined counts for more than the sigil.
  if (isBareName || kind === Token.LocalDef || kind === Token.GlobalDef) {
    if (keyword === typeKeyword) return { entity: "type", name: first, body: { form: "damaged" } };
    if (startsGlobal[keyword]) return { entity: "global", global: globals.unknown(first) };
  }
  switch (kind) {
    case Token.Local:
    case Token.LocalDef:
      return { entity: "type", name: first, body: { form: "damaged" } };
    case Token.MetadataId:
    case Token.MetadataIdDef:
      return entities.node(first, null, undefined);
    case Token.Comdat:
    case Token.ComdatDef:
      return entities.comdat(first, null);
    case Token.SummaryIdDef:
      return entities.summary(first, undefined, next);
  }
  const name = globalNameIn(tokens, first, next);
  return name === undefined ? undefined : { entity: "global", global: globals.unknown(name) };
}
