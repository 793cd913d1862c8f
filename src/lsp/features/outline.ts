import { SymbolKind, type DocumentSymbol, type SymbolInformation } from "vscode-languageserver";
import { formatType } from "../../ir/format-type.js";
import type { GlobalValue } from "../../ir/globals.js";
import type { Span } from "../../source/span.js";
import { kindOf } from "../../syntax/lex/vocabulary.js";
import type { FunctionScope } from "../names/scopes.js";
import type { Snapshot } from "../snapshot.js";

/** From a label to the last token before the next one. */
export interface LabelledBlock extends Span {
  readonly label: Span;
}

const closeBrace = kindOf("}");

export function labelledBlocks({ names, tokens }: Snapshot, scope: FunctionScope): LabelledBlock[] {
  const labels = [...names.localsOf(scope).roles].filter(([, role]) => role === "label").map(([token]) => token);
  const afterLast = tokens.kind(scope.nextToken - 1) === closeBrace ? scope.nextToken - 1 : scope.nextToken;
  return labels.map((token, index) => ({
    start: tokens.start(token),
    end: tokens.endBefore(labels[index + 1] ?? afterLast),
    label: tokens.span(token),
  }));
}

function kindOfGlobal(global: GlobalValue): SymbolKind {
  return global.kind === "variable" && global.isConstant ? SymbolKind.Constant : SymbolKind.Variable;
}

/** Everything that has a name but numbered metadata, of which there is too much. A function holds its blocks. */
export function outline(snapshot: Snapshot): DocumentSymbol[] {
  const { module, names, tokens } = snapshot;
  const entry = (kind: SymbolKind, whole: Span, name: Span, detail?: string): DocumentSymbol => ({
    name: snapshot.textOf(name),
    kind,
    detail,
    range: snapshot.rangeOf({ start: Math.min(whole.start, name.start), end: Math.max(whole.end, name.end) }),
    selectionRange: snapshot.rangeOf(name),
  });
  const functions = names.scopes.flatMap((scope) => {
    if (scope.nameToken === undefined) return [];
    const detail = scope.parsed && formatType(scope.parsed.valueType);
    const children = labelledBlocks(snapshot, scope).map((block) => entry(SymbolKind.Key, block, block.label));
    return { ...entry(SymbolKind.Function, scope, tokens.span(scope.nameToken), detail), children };
  });
  const variables = module.globals
    .filter(({ nameSpan }) => !names.scopeAt(nameSpan.start))
    .map((global) => {
      const detail = global.kind === "unknown" ? undefined : formatType(global.valueType);
      return entry(kindOfGlobal(global), global, global.nameSpan, detail);
    });
  return [
    ...module.typeDefinitions.map((definition) => entry(SymbolKind.Struct, definition, definition.nameSpan)),
    ...module.comdats.map((comdat) => entry(SymbolKind.Namespace, comdat, comdat.nameSpan, "comdat")),
    ...variables,
    ...functions,
    ...module.attributeGroups.map((group) => entry(SymbolKind.Property, group, group.idSpan, "attributes")),
    ...module.namedMetadata.map((list) => entry(SymbolKind.Array, list, list.nameSpan)),
  ]
    .filter(({ name }) => name.trim() !== "")
    .sort((left, right) => left.range.start.line - right.range.start.line);
}

/** For clients that take no tree. */
export function flatten(uri: string, symbols: readonly DocumentSymbol[], containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flatten(uri, children, name),
  ]);
}
