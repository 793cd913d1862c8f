import type { Metadata, MetadataNode } from "../../ir/metadata.js";
import { findText } from "../../source/bytes.js";
import type { Span } from "../../source/span.js";
import { unescape } from "../lex/characters.js";
import { none } from "../lists.js";
import type { Layout } from "./operand-store.js";

/** The one run-time shape behind every `Metadata`. */
export class OperandObject {
  field = "";
  fieldStart: number;

  constructor(
    readonly kind: Metadata["kind"],
    readonly start: number,
    readonly end: number,
    /** What any kind holds, named for the most frequent. For a string it is the source: most are never read. */
    readonly node: unknown,
  ) {
    this.fieldStart = start;
  }

  get value(): unknown {
    return this.node;
  }
  get items(): unknown {
    return this.node;
  }
  get integer(): bigint {
    return BigInt(this.node as number | bigint);
  }
  get number(): number {
    return Number(this.node);
  }
  get text(): string {
    if (typeof this.node === "string") return this.node;
    const source = this.node as Uint8Array;
    return unescape(source, findText(source, '"', this.start) + 1, this.end - 1);
  }
}

export class NodeObject implements MetadataNode {
  kind = "unknown";
  distinct = false;
  start = 0;
  end = 0;
  kindStart = 0;
  /** Of a node whose operands are packed. */
  layout: Layout | undefined = undefined;
  /** The operands, or with a layout, the place of the first in the store. */
  held: readonly Metadata[] | number = none;

  constructor(readonly id: number) {}

  get defined(): boolean {
    return this.end > 0;
  }

  get kindSpan(): Span {
    return { start: this.kindStart, end: this.kindStart + (this.kind === "tuple" ? 2 : this.kind.length + 1) };
  }

  get operands(): readonly Metadata[] {
    const { layout, held } = this;
    return layout ? layout.store.operands(held as number, layout.names) : (held as readonly Metadata[]);
  }

  field(name: string): Metadata | undefined {
    const { layout } = this;
    if (!layout) return this.operands.find(({ field }) => field === name);
    const index = layout.indexOf(name);
    return index < 0 ? undefined : layout.store.operandAt((this.held as number) + index, name);
  }

  fieldNode(name: string): MetadataNode | undefined {
    const { layout } = this;
    if (!layout) {
      const operand = this.field(name);
      return operand?.kind === "node" ? operand.node : undefined;
    }
    const index = layout.indexOf(name);
    return index < 0 ? undefined : layout.store.nodeAt((this.held as number) + index);
  }
}
