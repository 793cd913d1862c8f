// What a name stands for.
import { controlFlow, isReachable } from "../../analysis/flow/control-flow.js";
import { dominators } from "../../analysis/flow/dominators.js";
import { likelyLayout } from "../../analysis/types/likely-layout.js";
import { formatType } from "../../ir/format-type.js";
import type { Block } from "../../ir/functions.js";
import type { MetadataNode } from "../../ir/metadata.js";
import type { Name } from "../../ir/names.js";
import type { Type } from "../../ir/types.js";
import { count } from "../../ir/wording.js";
import type { Span } from "../../source/span.js";
import type { IrSymbol } from "../names/name-index.js";
import { spell } from "../names/spelling.js";
import { itemAt } from "../parsed-text.js";
import type { Snapshot } from "../snapshot.js";
import { describeIntrinsic } from "./intrinsics.js";
import { describeType } from "./layout.js";
import { code, codeBlock, excerpt, firstOf } from "./markdown.js";

const mostNeighbours = 8;

const quoteLocal = ({ name }: { readonly name: Name }): string => code(spell("local", name));

function hasType({ namespace, name }: IrSymbol, type: Type): string[] {
  return type.kind === "unknown" ? [] : [`${code(spell(namespace, name))} has type ${code(formatType(type))}.`];
}

function describeBlock(block: Block): string[] {
  const { body, index } = block;
  const predecessors = [...new Set(controlFlow(body).predecessors[index])];
  const dominator = dominators(body).immediateDominator(block);
  return [
    `${quoteLocal(block)} is ${index === 0 ? "the entry block" : "a block"} of ${code(spell("global", body.function.name))}.`,
    `Predecessors: ${firstOf(predecessors, quoteLocal).join(", ") || "none"}.`,
    ...(dominator ? [`Immediate dominator: ${quoteLocal(dominator)}.`] : []),
    ...(isReachable(block) ? [] : ["No path from the entry block reaches it."]),
    ...(body.damagedControlFlow ? ["The function has errors, so some of its edges are not known."] : []),
  ];
}

function describeLocal(snapshot: Snapshot, symbol: IrSymbol): string[] | undefined {
  const definition = snapshot.names.localsOf(symbol.scope!).definitionOf(symbol.name);
  if (!definition || definition.kind === "block") return definition && describeBlock(definition);
  const place =
    definition.kind === "parameter"
      ? `It is parameter ${definition.index + 1} of ${code(spell("global", symbol.scope!.parsed!.name))}.`
      : `It is defined on line ${snapshot.lines.lineOf(definition.start)}, in block ${quoteLocal(definition.block)}.`;
  return [codeBlock([excerpt(snapshot, definition)]), [...hasType(symbol, definition.type), place].join(" ")];
}

function describeGlobal(snapshot: Snapshot, symbol: IrSymbol, place: Span): string[] | undefined {
  const global = snapshot.globalAt(place.start);
  if (!global || global.kind === "unknown") return undefined;
  const size = global.kind === "variable" ? likelyLayout(snapshot.module).allocSize(global.valueType) : undefined;
  const target = `It points to ${global.kind === "function" ? "a function" : "a value"} of type ${code(formatType(global.valueType))}`;
  const sentences = [
    ...hasType(symbol, global.type),
    size ? `${target}, which takes ${count(size, "byte")}.` : `${target}.`,
  ];
  return [codeBlock([excerpt(snapshot, global)]), sentences.join(" ")];
}

/** A node, and under it the first few nodes that it names. */
function withNeighbours(node: MetadataNode): MetadataNode[] {
  const named = node.operands.flatMap((operand) => (operand.kind === "node" ? operand.node : []));
  return [...new Set([node, ...named.filter(({ id, defined }) => id >= 0 && defined)])].slice(0, 1 + mostNeighbours);
}

/** Undefined where the parser could not read the definition. */
function describeParsed(snapshot: Snapshot, symbol: IrSymbol, places: readonly Span[]): string[] | undefined {
  const { module } = snapshot;
  const show = (spans: readonly Span[]): string[] | undefined =>
    spans.length > 0 ? [codeBlock(firstOf(spans, (span) => excerpt(snapshot, span)))] : undefined;
  const among = <Item extends Span>(items: readonly Item[]): Item[] =>
    places.flatMap(({ start }) => itemAt(items, start) ?? []);
  switch (symbol.namespace) {
    case "local":
      return describeLocal(snapshot, symbol);
    case "global":
      return describeGlobal(snapshot, symbol, places[0]!);
    case "type": {
      const [definition] = among(module.typeDefinitions);
      return definition && [...show([definition])!, ...describeType(module, definition.type)];
    }
    case "node":
      return show(among(module.nodes).slice(0, 1).flatMap(withNeighbours));
    case "group":
      return show(among(module.attributeGroups));
    case "comdat":
      return show(among(module.comdats));
    case "list":
      return show(among(module.namedMetadata));
    case "summary":
      return show(among(module.summaries));
  }
}

export function describeSymbol(snapshot: Snapshot, symbol: IrSymbol): string[] {
  const { namespace, name } = symbol;
  const intrinsic = namespace === "global" && name.isReserved ? describeIntrinsic(snapshot.module, name.text) : [];
  const places = snapshot.names.definitionsOf(symbol);
  const [first] = places;
  if (!first) return intrinsic;
  const asWritten = (): string[] => [codeBlock([excerpt(snapshot, snapshot.lineAt(first.start)).trim()])];
  return [...(describeParsed(snapshot, symbol, places) ?? asWritten()), ...intrinsic];
}
