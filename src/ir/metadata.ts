import type { Span } from "../source/span.js";
import type { Value } from "./values.js";

/** An operand of a node, an attachment or a debug record, where it was written. The span is that of the value. */
interface MetadataBase extends Span {
  /** The `line` of `line: 3`; empty for a positional operand. */
  readonly field: string;
  /** Where the field's name starts; `start` for a positional operand. */
  readonly fieldStart: number;
}

/** `!7`, or a node written in place. */
export interface NodeOperand extends MetadataBase {
  readonly kind: "node";
  readonly node: MetadataNode;
}

/** `string` is `!"x"`. Specialized nodes also take `text`, a plain `"x"`, and `word`: `DW_TAG_member`, `true`. */
export interface TextOperand extends MetadataBase {
  readonly kind: "string" | "text" | "word";
  /** Unescaped, one character per byte. */
  readonly text: string;
}

/** `i32 1`, `ptr @g`, `ptr %x`. The span includes the type. */
export interface ValueOperand extends MetadataBase {
  readonly kind: "value";
  readonly value: Value;
}

export interface NullOperand extends MetadataBase {
  readonly kind: "null";
}

/** A bare integer in a specialized node. */
export interface IntegerOperand extends MetadataBase {
  readonly kind: "integer";
  readonly integer: bigint;
  /** `integer` without the cost of a bigint; rounded above 2^53. */
  readonly number: number;
}

/** `flags` is two or more words or integers joined by `|`; `list` is the `{...}` of `GenericDINode`'s operands. */
export interface ListOperand extends MetadataBase {
  readonly kind: "flags" | "list";
  readonly items: readonly Metadata[];
}

export type Metadata = NodeOperand | TextOperand | ValueOperand | NullOperand | IntegerOperand | ListOperand;

/**
 * `!{...}` or `!DIThing(...)`. The parser takes any kind with any fields. Nodes are not uniqued: two equal nodes that
 * LLVM would merge are two objects here. The span of a numbered node is its whole definition.
 */
export interface MetadataNode extends Span {
  /**
   * `tuple`, or the name after the `!`, such as `DILocation`. `unknown` is a node that is never defined or whose
   * definition has a syntax error: rules pass over whatever depends on one.
   */
  readonly kind: string;
  /** The 7 of `!7`; -1 for a node written in place. */
  readonly id: number;
  /** False for a `!7` that is used and never defined. */
  readonly defined: boolean;
  readonly distinct: boolean;
  /** The span of `!DIThing`, or of a tuple's `!{`. */
  readonly kindSpan: Span;
  /** In written order. May be built on each access, so hold on to it and do not compare operands by identity. */
  readonly operands: readonly Metadata[];
  /** The first operand written as `name: ...`. */
  field(name: string): Metadata | undefined;
  /** The node that a field names; cheaper than `field`. */
  fieldNode(name: string): MetadataNode | undefined;
}

/** `!dbg !7` on an instruction or a global. The span covers both parts. */
export interface Attachment extends Span {
  readonly name: string;
  readonly node: MetadataNode;
  /** Where the `!7` or the node written in place starts. */
  readonly nodeStart: number;
}

/** `!llvm.ident = !{!0}` */
export interface NamedMetadata extends Span {
  readonly name: string;
  readonly nameSpan: Span;
  readonly operands: readonly NodeOperand[];
}

/** `#dbg_value(...)` and its kin, with any number of operands. */
export interface DebugRecord extends Span {
  /** `dbg_value`, `dbg_declare`, ...: any word. */
  readonly name: string;
  readonly operands: readonly Metadata[];
}

/** The last attachment of that name, which is the one an instruction keeps. */
export function findAttachment(attachments: readonly Attachment[], name: string): Attachment | undefined {
  for (let index = attachments.length - 1; index >= 0; index--) {
    if (attachments[index]!.name === name) return attachments[index];
  }
  return undefined;
}
