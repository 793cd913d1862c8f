import type { Attachment, DebugField, DebugRecord, Metadata, MetadataNode } from "../metadata/nodes.js";
import type { Value } from "../values/value.js";
import { noteIfRounded, type NoteSlip } from "./slips.js";
import { quote, spellInteger, spellMetadataName } from "./spelling.js";

/** Spells metadata, and numbers each node when it is first mentioned. */
export class MetadataPrinter {
  private readonly numbers = new Map<MetadataNode, number>();
  private inArgumentList = false;

  constructor(
    private readonly typedValue: (value: Value) => string,
    private readonly note?: NoteSlip,
  ) {}

  /** A line for each node so far, and for all that those reach. */
  *definitions(): Generator<[MetadataNode, string]> {
    for (const [node, number] of this.numbers) yield [node, `!${number} = ${this.definition(node)}\n`];
  }

  definition(node: MetadataNode): string {
    return "distinct" in node && node.distinct ? `distinct ${this.body(node)}` : this.body(node);
  }

  /** @param separator what stands before each */
  attachments(list: readonly Attachment[], separator: string): string {
    let text = "";
    for (const { name, node } of list) text += `${separator}${spellMetadataName(name)} ${this.item(node)}`;
    return text;
  }

  records(list: readonly DebugRecord[]): string {
    let text = "";
    for (const { name, operands } of list) text += `    #${name}(${this.list(operands)})\n`;
    return text;
  }

  list(items: readonly (Metadata | null)[]): string {
    return items.map((item) => this.item(item)).join(", ");
  }

  item(item: Metadata | null): string {
    if (item === null) return "null";
    switch (item?.kind) {
      case "metadata-string":
        return `!${quote(item.text)}`;
      case "metadata-value":
        return this.typedValue(item.value);
      case "debug-expression":
        return item.distinct ? this.reference(item) : this.body(item);
      case "debug-arguments": {
        // LLVM takes this node only in place. One inside another is wrong, and may be a cycle.
        if (this.inArgumentList) return this.reference(item);
        this.inArgumentList = true;
        const text = this.body(item);
        this.inArgumentList = false;
        return text;
      }
      case "metadata-tuple":
      case "debug-node":
        return this.reference(item);
      default:
        throw new TypeError("metadata is made by the functions of `metadata`: wrap a value with `metadata.value`");
    }
  }

  reference(node: MetadataNode): string {
    let number = this.numbers.get(node);
    if (number === undefined) this.numbers.set(node, (number = this.numbers.size));
    return `!${number}`;
  }

  private body(node: MetadataNode): string {
    switch (node.kind) {
      case "metadata-tuple":
        return `!{${this.list(node.items)}}`;
      case "debug-arguments":
        return `!DIArgList(${this.list(node.items)})`;
      case "debug-expression":
        return `!DIExpression(${node.operations.map((part) => (typeof part === "string" ? part : this.integer(part))).join(", ")})`;
      case "debug-node": {
        const parts: string[] = [];
        for (const name in node.fields) {
          const field = node.fields[name];
          if (field !== undefined) parts.push(`${name}: ${this.field(field)}`);
        }
        return `!${node.name}(${parts.join(", ")})`;
      }
    }
  }

  private integer(integer: number | bigint): string {
    if (this.note) noteIfRounded(this.note, integer);
    return spellInteger(integer);
  }

  private field(field: Exclude<DebugField, undefined>): string {
    if (typeof field === "string") return quote(field);
    if (typeof field === "number") return this.integer(field);
    if (typeof field !== "object" || field === null) return String(field);
    if (!("kind" in field)) return `{${this.list(field)}}`;
    return field.kind === "debug-words" ? field.words.join(" | ") : this.item(field);
  }
}
