// After a syntax error, finds where the next statement or entity starts. Only here does the layout of the text count.
import type { SyntaxFault } from "../../ir/module.js";
import type { BuildState } from "../build/builders.js";
import { isFirstOnLine, isInFirstColumn } from "../lex/characters.js";
import { explainFailure, parser, type StartRuleName } from "../parser.js";
import { startsTopLevelEntity } from "./misplaced.js";
import { describeFailure } from "./syntax-faults.js";
import type { Tokens } from "../lex/tokens.js";
import { kindOf, kindSet, startsEntity, startsStatement, Token } from "../lex/vocabulary.js";

const comma = kindOf(",");
const openBrace = kindOf("{");
const closeBrace = kindOf("}");
const typeKeyword = kindOf("type");
const defineKeyword = kindOf("define");
const mayStandInBody = kindSet([Token.LocalDef, "target", "uselistorder"]);

const nouns: Record<StartRuleName, string> = {
  entity: "definition",
  instruction: "instruction",
  recordOrDirective: "statement",
};

function startsLine(tokens: Tokens, token: number): boolean {
  return isFirstOnLine(tokens.source, tokens.start(token));
}

/** Whether a match that stopped before `next` is a whole statement, and not the good half of a broken one. */
export function endsCleanly(tokens: Tokens, next: number, starts: Uint8Array): boolean {
  const kind = tokens.kind(next);
  return starts[kind] === 1 || (kind !== comma && startsLine(tokens, next));
}

/** Parses a broken statement or entity again to describe its fault, and returns the token at which it failed. */
export function reportFailure(state: BuildState, rule: StartRuleName, first: number): number {
  const { tokens, region } = state;
  const stop = parser.parse<unknown>(parser.startRules[rule], first) === undefined ? -1 : parser.next();
  const furthest = explainFailure(state, rule, first);
  const failure = furthest.token < stop ? { token: stop, expected: [] } : furthest;
  const fault: SyntaxFault = describeFailure(
    tokens,
    first,
    failure,
    failure.token === stop ? `the end of the ${nouns[rule]}` : undefined,
  );
  region.syntaxFaults.push(fault);
  region.forgetFrom(tokens.start(first));
  return failure.token;
}

export function nextStatement(tokens: Tokens, first: number, failed: number): number {
  let token = Math.max(first + 1, failed);
  for (; token < tokens.length; token++) {
    const kind = tokens.kind(token);
    if (kind === Token.LocalDef || startsTopLevelEntity(tokens, token)) break;
    if (!startsLine(tokens, token)) continue;
    if (startsStatement[kind] || (token > failed && (kind === Token.Word || kind === Token.Local))) break;
  }
  return token;
}

export function nextEntity(tokens: Tokens, first: number, failed: number): number {
  const inFirstColumn = (token: number): boolean => isInFirstColumn(tokens.source, tokens.start(token));
  // The body of a broken definition is passed over with it, as are stray instructions.
  let inBody =
    tokens.kind(first) === defineKeyword || (startsStatement[tokens.kind(first)] === 1 && !inFirstColumn(first));
  inBody ||= tokens.kind(first) === Token.Label;
  let token = first + 1;
  for (; token < tokens.length; token++) {
    const kind = tokens.kind(token);
    if (tokens.kind(token - 1) === openBrace && startsStatement[kind]) inBody = true;
    else if (kind === closeBrace && inFirstColumn(token)) inBody = false;
    if (token < failed) continue;
    if (kind === Token.LocalDef && tokens.kind(token + 1) === typeKeyword) break;
    if (startsEntity[kind] && !mayStandInBody[kind]) break;
    const plausible = startsEntity[kind] || (token > failed && (kind === Token.Word || kind === Token.Global));
    if (!inBody && plausible && inFirstColumn(token)) break;
  }
  return token;
}
