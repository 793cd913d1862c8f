import { none } from "../core/none.js";
import { decodeText } from "../core/text.js";
import { debugWords, metadata } from "../metadata/make.js";
import {
  DebugArguments,
  DebugExpression,
  DebugNode,
  MetadataTuple,
  type Attachment,
  type DebugField,
  type DebugRecord,
  type DebugWords,
  type Metadata,
  type MetadataNode,
} from "../metadata/nodes.js";
import type { Value } from "../values/value.js";
import type { Context } from "./context.js";
import type * as tree from "./tree.js";

function integerOf(operand: tree.IntegerOperand): number | bigint {
  return Number.isSafeInteger(operand.number) ? operand.number : operand.integer;
}

function emptyNode({ kind, distinct }: tree.MetadataNode): MetadataNode {
  if (kind === "tuple") return new MetadataTuple([], distinct);
  if (kind === "DIExpression") return new DebugExpression([], distinct);
  return kind === "DIArgList" ? new DebugArguments([]) : new DebugNode(kind, {}, distinct);
}

/** Makes all numbered nodes empty at first and fills them later, so that neither cycles nor chains need recursion. */
export class MetadataReader {
  private readonly numbered = new Map<tree.MetadataNode, { readonly made: MetadataNode; isMentioned: boolean }>();
  /** Nodes that are written in place, and wait for their operands. */
  private readonly unfilled: [MetadataNode, tree.MetadataNode][] = [];
  private readonly words = new Map<string, DebugWords>();

  constructor(
    private readonly context: Context,
    private readonly readValue: (value: tree.Value) => Value,
  ) {
    for (const node of context.parsed.nodes)
      this.numbered.set(node, { made: context.locate(emptyNode(node), node), isMentioned: false });
  }

  fillNumberedNodes(): void {
    for (const [node, { made }] of this.numbered) this.fill(made, node);
  }

  unmentioned(): MetadataNode[] {
    return [...this.numbered.values()].filter(({ isMentioned }) => !isMentioned).map(({ made }) => made);
  }

  /** `start` and `end` are where it is mentioned. */
  node(node: tree.MetadataNode, start: number, end: number): MetadataNode {
    const known = this.numbered.get(node);
    if (known) {
      known.isMentioned = true;
      return known.made;
    }
    if (node.id >= 0) this.context.undefinedName({ start, end }, `!${node.id}`);
    const made = this.context.locate(emptyNode(node), node);
    const { unfilled } = this;
    // The outermost fills all, so that their nesting takes no stack.
    if (unfilled.push([made, node]) > 1) return made;
    for (const [empty, written] of unfilled) this.fill(empty, written);
    unfilled.length = 0;
    return made;
  }

  attachments(list: readonly tree.Attachment[]): readonly Attachment[] {
    if (list.length === 0) return none;
    return list.map(({ name, node, nodeStart, end }) => ({
      name: decodeText(name),
      node: this.node(node, nodeStart, end),
    }));
  }

  records(list: readonly tree.DebugRecord[]): readonly DebugRecord[] {
    if (list.length === 0) return none;
    return list.map(({ name, operands }) => ({ name, operands: operands.map((operand) => this.item(operand)!) }));
  }

  item(operand: tree.Metadata): Metadata | null {
    switch (operand.kind) {
      case "node":
        return this.node(operand.node, operand.start, operand.end);
      case "string":
        return metadata.string(decodeText(operand.text));
      case "value":
        return metadata.value(this.readValue(operand.value));
      case "null":
        return null;
      default:
        this.context.fault("syntax", operand, 'expected a node, a `!"string"` or a value with its type');
        return null;
    }
  }

  private fill(made: MetadataNode, { operands }: tree.MetadataNode): MetadataNode {
    if (made.kind === "debug-node") {
      for (const operand of operands) {
        const { field } = operand;
        if (field !== "" && !(field in made.fields)) made.fields[field] = this.field(operand);
        else this.context.fault("syntax", operand, `each operand of \`!${made.name}\` needs a field name of its own`);
      }
      return made;
    }
    const named = operands.find(({ field }) => field !== "");
    if (named) this.context.fault("syntax", named, "the operands of this node have no names");
    if (made.kind === "debug-expression") made.operations = operands.map((operand) => this.operation(operand));
    else made.items = operands.map((operand) => this.item(operand));
    return made;
  }

  private operation(operand: tree.Metadata): string | number | bigint {
    if (operand.kind === "integer") return integerOf(operand);
    if (operand.kind === "word") return operand.text;
    this.context.fault("syntax", operand, "expected an integer, or a word such as `DW_OP_deref`");
    return 0;
  }

  private field(operand: tree.Metadata): DebugField {
    switch (operand.kind) {
      case "integer":
        return integerOf(operand);
      case "text":
        return decodeText(operand.text);
      case "word":
        return this.word(operand.text);
      case "flags":
        return debugWords(operand.items.map((item) => String(this.operation(item))));
      case "list":
        return operand.items.map((item) => this.item(item));
      default:
        return this.item(operand);
    }
  }

  private word(text: string): DebugWords | boolean {
    if (text === "true" || text === "false") return text === "true";
    let word = this.words.get(text);
    if (!word) this.words.set(text, (word = metadata.words(text)));
    return word;
  }
}
