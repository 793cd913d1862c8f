import { DocumentHighlightKind, type DocumentHighlight, type Position, type Range } from "vscode-languageserver";
import type { Snapshot } from "../snapshot.js";

export function definitions(snapshot: Snapshot, position: Position): Range[] {
  const symbol = snapshot.names.at(position)?.symbol;
  return symbol ? snapshot.names.definitionsOf(symbol).map((span) => snapshot.rangeOf(span)) : [];
}

/** The definitions of the name at a position, as writes, and then its uses. */
export function highlights(snapshot: Snapshot, position: Position): DocumentHighlight[] {
  const symbol = snapshot.names.at(position)?.symbol;
  if (!symbol) return [];
  const uses = snapshot.names.occurrencesOf(symbol).filter(({ isDefinition }) => !isDefinition);
  return [
    ...definitions(snapshot, position).map((range) => ({ range, kind: DocumentHighlightKind.Write })),
    ...uses.map((use) => ({ range: snapshot.rangeOf(use), kind: DocumentHighlightKind.Read })),
  ];
}

export function references(snapshot: Snapshot, position: Position, withDefinitions: boolean): Range[] {
  return highlights(snapshot, position)
    .filter(({ kind }) => withDefinitions || kind === DocumentHighlightKind.Read)
    .map(({ range }) => range);
}
