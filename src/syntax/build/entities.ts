import type { AttributeGroup } from "../../ir/attributes.js";
import type { Comdat } from "../../ir/globals.js";
import type { NamedMetadata, NodeOperand } from "../../ir/metadata.js";
import type { Directive, SummaryEntry, SummaryItem, UseListOrder } from "../../ir/module.js";
import type { IntegerLiteral, NameUse } from "../../ir/names.js";
import type { TypeUse } from "../../ir/types.js";
import type { Value } from "../../ir/values.js";
import type { Span } from "../../source/span.js";
import { none } from "../lists.js";
import type { NodeObject } from "../objects/metadata-objects.js";
import type { GlobalObject } from "../objects/objects.js";
import type { Tokens } from "../lex/tokens.js";
import { groupUses, ownAttributes, type AttributesAndGroups } from "./attributes.js";

/** The right side of `%T = type`. */
export type TypeBody =
  | { readonly form: "opaque" | "damaged" }
  | { readonly form: "struct"; readonly members: readonly TypeUse[]; readonly packed: boolean }
  | { readonly form: "alias"; readonly aliased: TypeUse };

/** One top-level entity, parsed but not yet part of the module. `name` is a token. */
export type Entity =
  | {
      readonly entity: "node";
      readonly name: number;
      readonly distinct: boolean;
      readonly node: NodeObject | undefined;
    }
  | { readonly entity: "global" | "definition"; readonly global: GlobalObject }
  | { readonly entity: "type"; readonly name: number; readonly body: TypeBody }
  | { readonly entity: "comdat"; readonly comdat: Comdat }
  | { readonly entity: "group"; readonly group: AttributeGroup }
  | { readonly entity: "named-metadata"; readonly list: NamedMetadata }
  | { readonly entity: "directive"; readonly directive: Directive }
  | { readonly entity: "use-list-order"; readonly order: UseListOrder }
  | { readonly entity: "summary"; readonly entry: SummaryEntry }
  | { readonly entity: "ignored" };

export class EntityBuilder {
  constructor(private readonly tokens: Tokens) {}

  node(name: number, distinct: number | null, written: NodeOperand | undefined): Entity {
    return { entity: "node", name, distinct: distinct !== null, node: written?.node as NodeObject | undefined };
  }

  comdat(name: number, selection: number | null): Entity {
    const { tokens } = this;
    const comdat = {
      start: tokens.start(name),
      end: tokens.end(selection ?? name),
      name: tokens.name(name),
      nameSpan: tokens.span(name),
      selection: tokens.optionalWord(selection),
    };
    return { entity: "comdat", comdat };
  }

  group(id: number, written: AttributesAndGroups, first: number, next: number): Entity {
    const { tokens } = this;
    const { start, end } = this.span(first, next);
    const [attributes, groups] = [ownAttributes(written), groupUses(written)];
    return { entity: "group", group: { start, end, id: tokens.id(id), idSpan: tokens.span(id), attributes, groups } };
  }

  namedMetadata(name: number, operands: readonly NodeOperand[], next: number): Entity {
    const { tokens } = this;
    const { start, end } = this.span(name, next);
    const list = { start, end, name: tokens.word(name), nameSpan: tokens.span(name), operands };
    return { entity: "named-metadata", list };
  }

  directive(keyword: number, value: number, first: number): Entity {
    const directive = this.tokens.keyword(keyword) as Exclude<Directive["directive"], "asm">;
    const { start, end } = this.span(first, value + 1);
    return { entity: "directive", directive: { start, end, directive, value: this.tokens.stringText(value) } };
  }

  assembly(written: readonly (readonly [number, number])[], strings: readonly number[], first: number): Entity {
    const { tokens } = this;
    const lines = strings.map((token) => tokens.stringText(token));
    const { start, end } = this.span(first, strings.at(-1)! + 1);
    const directive: Directive = {
      start,
      end,
      directive: "asm",
      value: { start: lines[0]!.start, end, text: lines.map(({ text }) => text).join("\n") },
      lines,
      properties: written.map(([name, value]) => ({ name: tokens.wordText(name), value: tokens.stringText(value) })),
      propertiesSpan: { start: tokens.end(first + 1), end: tokens.endBefore(strings[0]!) },
    };
    return { entity: "directive", directive };
  }

  useListOrder(
    value: Value,
    block: NameUse | undefined,
    indices: readonly IntegerLiteral[],
    first: number,
    next: number,
  ): UseListOrder {
    return { ...this.span(first, next), value, block, indices };
  }

  summary(id: number, item: SummaryItem | undefined, next: number): Entity {
    const { tokens } = this;
    return { entity: "summary", entry: { ...this.span(id, next), id: tokens.id(id), idSpan: tokens.span(id), item } };
  }

  summaryInteger(token: number): SummaryItem {
    return { ...this.summaryItem("integer", "", token, token + 1), integer: BigInt(this.tokens.integer(token)) };
  }

  summaryString(token: number): SummaryItem {
    return this.summaryItem("string", this.tokens.string(token), token, token + 1);
  }

  summaryWord(token: number): SummaryItem {
    return this.summaryItem("word", this.tokens.word(token), token, token + 1);
  }

  summaryReference(access: number | null, token: number): SummaryItem {
    const item = this.summaryItem(
      "reference",
      access === null ? "" : this.tokens.word(access),
      access ?? token,
      token + 1,
    );
    return { ...item, integer: BigInt(this.tokens.id(token)) };
  }

  summaryGroup(bracket: string, items: readonly SummaryItem[], first: number, next: number): SummaryItem {
    return { ...this.summaryItem("group", bracket, first, next), items };
  }

  labelled(label: number | null, item: SummaryItem): SummaryItem {
    return { ...item, label: this.tokens.optionalWord(label) };
  }

  private summaryItem(kind: SummaryItem["kind"], text: string, first: number, next: number): SummaryItem {
    return { ...this.span(first, next), label: undefined, kind, text, integer: undefined, items: none };
  }

  private span(first: number, next: number): Span {
    return { start: this.tokens.start(first), end: this.tokens.endBefore(next) };
  }
}
