// Completions that start with `%`: values and labels.
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver";
import { controlFlow } from "../../analysis/flow/control-flow.js";
import { formatType } from "../../ir/format-type.js";
import type { Block, Body } from "../../ir/functions.js";
import type { Name } from "../../ir/names.js";
import type { LocalDefinition } from "../../ir/values.js";
import { kindOf, Token } from "../../syntax/lex/vocabulary.js";
import type { FunctionScope } from "../names/scopes.js";
import { numbered, spell } from "../names/spelling.js";
import { lastFrom } from "../parsed-text.js";
import type { Snapshot } from "../snapshot.js";
import { resultsBefore, resultsForPhi } from "./available.js";
import { opcodeBefore, type Cursor } from "./cursor.js";

const [label, phi, comma, openBracket] = [kindOf("label"), kindOf("phi"), kindOf(","), kindOf("[")];

function isInPhi(snapshot: Snapshot, cursor: Cursor): boolean {
  const opcode = opcodeBefore(snapshot, cursor);
  return opcode !== undefined && snapshot.tokens.kind(opcode) === phi;
}

function labelItem(name: Name): CompletionItem {
  return { label: spell("local", name), kind: CompletionItemKind.Reference, detail: "label" };
}

function writtenNames({ names }: Snapshot, scope: FunctionScope, isWanted: (token: number) => boolean): Name[] {
  return [...names.localsOf(scope).written].filter(([, token]) => isWanted(token)).map(([name]) => name);
}

/** Nothing may jump to the entry block. */
function jumpTargets(snapshot: Snapshot, scope: FunctionScope): CompletionItem[] {
  const blocks = snapshot.bodyOf(scope.parsed)?.blocks;
  if (blocks) return blocks.slice(1).map(({ name }) => labelItem(name));
  return writtenNames(snapshot, scope, (token) => snapshot.tokens.kind(token) === Token.Label).map(labelItem);
}

function incomingLabels({ body, index }: Block): CompletionItem[] {
  const known = controlFlow(body).predecessors[index]!;
  const blocks = body.damagedControlFlow || known.length === 0 ? body.blocks : [...new Set(known)];
  return blocks.map(({ name }) => labelItem(name));
}

function valueItems(body: Body, results: readonly LocalDefinition[]): CompletionItem[] {
  const numbers = new Map(body.numbered.map(({ definition, number }) => [definition, number]));
  return [...body.function.parameters, ...results].reverse().flatMap((definition) => {
    const number = numbers.get(definition);
    const name = number === undefined ? definition.name : numbered(number);
    if (!name) return [];
    const detail = definition.type.kind === "unknown" ? undefined : formatType(definition.type);
    return { label: spell("local", name), kind: CompletionItemKind.Variable, detail };
  });
}

/** The block named after the value that is being typed, in `[ %va, %block ]`. */
function incomingBlock(snapshot: Snapshot, cursor: Cursor, scope: FunctionScope): Block | undefined {
  const { tokens, names } = snapshot;
  const next = snapshot.tokenBefore(cursor.end) + 1;
  if (next + 1 >= tokens.length || tokens.kind(next) !== comma || tokens.kind(next + 1) !== Token.Local)
    return undefined;
  const definition = names.localsOf(scope).definitionOf(tokens.name(next + 1));
  return definition?.kind === "block" ? definition : undefined;
}

/** Undefined unless only a label can stand at the cursor. */
export function labelItems(snapshot: Snapshot, cursor: Cursor): CompletionItem[] | undefined {
  const { tokens, names } = snapshot;
  const { previous, scope } = cursor;
  const owner = names.functionOfBlockAfter(previous) ?? (tokens.kind(previous) === label ? scope : undefined);
  if (owner) return jumpTargets(snapshot, owner);
  const isInEntry = tokens.kind(previous) === comma && tokens.kind(previous - 2) === openBracket;
  if (!isInEntry || !isInPhi(snapshot, cursor)) return undefined;
  const block = lastFrom(snapshot.bodyOf(scope?.parsed)?.blocks ?? [], cursor.start);
  return block ? incomingLabels(block) : jumpTargets(snapshot, scope!);
}

/** The values that are available at the cursor, the nearest first. */
export function localItems(snapshot: Snapshot, cursor: Cursor): CompletionItem[] {
  const { scope } = cursor;
  if (!scope) return [];
  const { tokens, module } = snapshot;
  const opcode = opcodeBefore(snapshot, cursor);
  const start = opcode === undefined || cursor.startsLine ? cursor.start : tokens.start(opcode);
  const block = lastFrom(snapshot.bodyOf(scope.parsed)?.blocks ?? [], cursor.start);
  if (!block) {
    if (scope.parsed) return valueItems(snapshot.bodyOf(scope.parsed)!, []);
    const isAbove = (token: number): boolean => tokens.kind(token) !== Token.Label && token < (opcode ?? 0) - 1;
    const names = writtenNames(snapshot, scope, isAbove);
    return names.map((name) => ({ label: spell("local", name), kind: CompletionItemKind.Variable }));
  }
  const results = isInPhi(snapshot, cursor)
    ? resultsForPhi(block, incomingBlock(snapshot, cursor, scope))
    : resultsBefore(block, start, module.version);
  return valueItems(block.body, results);
}
