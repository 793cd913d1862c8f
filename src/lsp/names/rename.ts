import type { Position, Range, TextEdit } from "vscode-languageserver";
import { builtInRules } from "../../../rules/index.js";
import { analyze } from "../../engine/traversal/analyze.js";
import type { Finding } from "../../engine/finding.js";
import { addedErrors } from "../../engine/fix/draft.js";
import { rewrite } from "../../engine/fix/rewrite.js";
import { Listeners } from "../../engine/traversal/listeners.js";
import type { Name } from "../../ir/names.js";
import { longestLocalName } from "../../llvm/versions/structure.js";
import { fromLatin1, spellBytes, utf8Of } from "../../source/bytes.js";
import type { Edit } from "../../source/edits.js";
import { sliceText } from "../../source/span.js";
import { Token } from "../../syntax/lex/vocabulary.js";
import type { Snapshot } from "../snapshot.js";
import { comdatKeyword, type IrSymbol, type Occurrence } from "./name-index.js";
import { numbersWithout } from "./freed-number.js";
import { namingEdit, numbered, readName, spell, type BareName } from "./spelling.js";

/** Why a name cannot be changed, in words for the user. */
export class Refusal extends Error {}

const largestNumber = 2 ** 32 - 1;

function quoted({ namespace, name }: IrSymbol): string {
  return `\`${spell(namespace, name)}\``;
}

function isReserved({ namespace, name }: IrSymbol): boolean {
  return name.isReserved && (namespace === "global" || namespace === "list");
}

/** @throws Refusal */
function renameableAt(snapshot: Snapshot, position: Position): Occurrence {
  const occurrence = snapshot.names.at(position);
  if (!occurrence || occurrence.symbol.name.text === "" || snapshot.tokens.kind(occurrence.token) === comdatKeyword) {
    throw new Refusal("there is no name here");
  }
  const { symbol } = occurrence;
  if (symbol.namespace === "summary") throw new Refusal("the entries of a summary keep their numbers");
  if (isReserved(symbol)) throw new Refusal(`${quoted(symbol)} has its meaning to LLVM through its name`);
  if (snapshot.names.definitionsOf(symbol).length === 0) throw new Refusal(`${quoted(symbol)} is not defined`);
  return occurrence;
}

/** The part that the user edits: the name without its sigil. @throws Refusal */
export function prepareRename(snapshot: Snapshot, position: Position): { range: Range; placeholder: string } {
  const { start, end, token } = renameableAt(snapshot, position);
  const span = { start: snapshot.tokens.kind(token) === Token.Label ? start : start + 1, end };
  return { range: snapshot.rangeOf(span), placeholder: snapshot.textOf(span) };
}

function faultOf(snapshot: Snapshot, wanted: IrSymbol): string | undefined {
  const { namespace, name } = wanted;
  if (name.text === "") return "the new name is empty";
  if (name.text.includes("\0")) return "a name cannot hold a NUL byte";
  if (name.number > largestNumber) return `a number is at most ${largestNumber}`;
  if (isReserved(wanted)) return "names that start with `llvm.` belong to LLVM";
  if (namespace === "local" && name.text.length > longestLocalName) {
    return `LLVM keeps at most ${longestLocalName} bytes of a local name`;
  }
  const [taken] = snapshot.names.definitionsOf(wanted);
  if (taken) return `${quoted(wanted)} is already defined, on line ${snapshot.lines.lineOf(taken.start)}`;
  // LLVM lets a group be used and never defined, and those uses would silently gain attributes.
  const [use] = namespace === "group" ? snapshot.names.occurrencesOf(wanted) : [];
  if (use) return `${quoted(wanted)} is already used, on line ${snapshot.lines.lineOf(use.start)}`;
  if (namespace === "group" || namespace === "node") {
    if (name.number < 0) return `${namespace === "group" ? "an attribute group" : "a metadata node"} takes a number`;
  } else if (name.number >= 0 && (namespace === "local" || namespace === "global")) {
    return `numbers go by the order of definitions; choose a name, or write \`"${name.text}"\` in quotes`;
  }
  return undefined;
}

/** The new name of each name that changes. */
type Renaming = (name: Name) => BareName | undefined;

function renamingOf(snapshot: Snapshot, symbol: IrSymbol, newName: Name): Renaming {
  const isCounted = symbol.name.number >= 0 && (symbol.namespace === "local" || symbol.namespace === "global");
  const renumber = isCounted ? numbersWithout(snapshot, symbol) : (number: number) => number;
  return (name) => {
    if (name === symbol.name) return newName;
    return name.number >= 0 && renumber(name.number) !== name.number ? numbered(renumber(name.number)) : undefined;
  };
}

function respell({ tokens }: Snapshot, { start, end, token, symbol }: Occurrence, name: BareName): Edit {
  const spelt = spellBytes(spell(symbol.namespace, name));
  const kind = tokens.kind(token);
  return {
    start,
    end,
    text: kind === Token.Label ? spelt.slice(1) : kind === comdatKeyword ? `comdat(${spelt})` : spelt,
  };
}

/** LLVM prints `; preds = %a, %b` after a label, which would mislead if it kept the old names. */
function predecessorCommentEdits(snapshot: Snapshot, { scope }: IrSymbol, renaming: Renaming): Edit[] {
  if (!scope) return [];
  const { names, tokens, source } = snapshot;
  const labels = [...names.localsOf(scope).roles].filter(([, role]) => role === "label");
  return labels.flatMap(([token]) => {
    const gap = { start: tokens.end(token), end: tokens.start(token + 1) };
    const comment = /^:[ \t]*; preds = .*/.exec(sliceText(source, gap))?.[0] ?? "";
    return [...comment.matchAll(/%(?:"[^"]*"|[-\w$.]+)/g)].flatMap(({ 0: written, index }) => {
      const name = renaming(names.intern(readName("local", utf8Of(fromLatin1(written)))));
      const start = gap.start + index;
      return name ? { start, end: start + written.length, text: spellBytes(spell("local", name)) } : [];
    });
  });
}

/** The edit for a definition that takes its number without its being written. */
function unwrittenDefinitionEdits(snapshot: Snapshot, symbol: IrSymbol, newName: Name): Edit[] {
  const { names, source } = snapshot;
  const { scope, name, namespace } = symbol;
  if (name.number < 0 || names.occurrencesOf(symbol).some(({ isDefinition }) => isDefinition)) return [];
  if (scope) return [namingEdit(source, names.localsOf(scope).unwritten(name)!, newName)];
  return names.definitionsOf(symbol).map((span) => ({ ...span, text: spellBytes(spell(namespace, newName)) }));
}

/** A comdat that is called like one of its globals is keyed by it, and so the two keep one name. @throws Refusal */
function comdatEdits(snapshot: Snapshot, { namespace, name }: IrSymbol, newName: Name): Edit[] {
  const { names, module, tokens } = snapshot;
  if (namespace !== "global" || module.findGlobal(name.text)?.comdat?.name.text !== name.text) return [];
  const fault = faultOf(snapshot, { namespace: "comdat", name: newName });
  if (fault) throw new Refusal(`its comdat is renamed with it, and ${fault}`);
  return names
    .occurrencesOf({ namespace: "comdat", name })
    .filter(({ token }) => tokens.kind(token) !== comdatKeyword)
    .map((occurrence) => respell(snapshot, occurrence, newName));
}

let errorListeners: Listeners | undefined;

/** Names can matter in ways that no index shows: a string attribute may name a function, for one. */
function errorAddedBy({ source, versions }: Snapshot, edits: readonly Edit[]): Finding | undefined {
  const listeners = (errorListeners ??= new Listeners(builtInRules.errorRules));
  const { text, provenance } = rewrite(source, [{ edits }]);
  for (const version of versions) {
    const after = { text, findings: analyze(text, version, listeners), fixed: 1, steps: [provenance] };
    if (after.findings.length === 0) continue;
    const before = { text: source, findings: analyze(source, version, listeners), fixed: 0, steps: [] };
    const [added] = after.findings.length > before.findings.length ? addedErrors(before, after, () => true) : [];
    if (added) return added;
  }
  return undefined;
}

/** A parameter's written number need not be the one by which it is used, in the versions that do not count the first. */
function hasMisnumberedParameter(snapshot: Snapshot, { scope, name }: IrSymbol): boolean {
  const all = name.number >= 0 ? (snapshot.bodyOf(scope?.parsed)?.numbered ?? []) : [];
  return all.some(({ definition, number, written }) => written && definition.name?.number !== number);
}

/** @param typed the new name, with or without its sigil and quotes @throws Refusal */
export function rename(snapshot: Snapshot, position: Position, typed: string): TextEdit[] {
  const { names } = snapshot;
  const { symbol } = renameableAt(snapshot, position);
  const { namespace, scope } = symbol;
  const read = readName(namespace, typed);
  const newName = names.intern(namespace === "comdat" || namespace === "list" ? { ...read, number: -1 } : read);
  if (newName === symbol.name) return [];
  const fault = faultOf(snapshot, { ...symbol, name: newName });
  if (fault) throw new Refusal(fault);
  if (hasMisnumberedParameter(snapshot, symbol)) {
    throw new Refusal("a parameter of this function is written with another number than it has");
  }

  const renaming = renamingOf(snapshot, symbol, newName);
  const edits = [
    ...unwrittenDefinitionEdits(snapshot, symbol, newName),
    ...names
      .search(namespace, scope, (name) => renaming(name) !== undefined)
      .map((occurrence) => respell(snapshot, occurrence, renaming(occurrence.symbol.name)!)),
    ...predecessorCommentEdits(snapshot, symbol, renaming),
    ...comdatEdits(snapshot, symbol, newName),
  ].sort((left, right) => left.start - right.start || left.end - right.end);
  // The spelling of a named local has no meaning, which spares the most common rename a check of the whole file.
  const added = scope && symbol.name.number < 0 ? undefined : errorAddedBy(snapshot, edits);
  if (added) throw new Refusal(`the new name would cause the error "${added.message}" (${added.rule})`);
  return edits.map((edit) => snapshot.textEdit(edit));
}
