import type { Attachment, DebugRecord, Metadata, NodeOperand } from "../../ir/metadata.js";
import type { Value } from "../../ir/values.js";
import { NodeObject, OperandObject } from "../objects/metadata-objects.js";
import type { ParseState } from "../parse-state.js";
import type { Tokens } from "../lex/tokens.js";

export class MetadataBuilder {
  private readonly tokens: Tokens;

  constructor(private readonly state: ParseState) {
    this.tokens = state.tokens;
  }

  reference(token: number): Metadata {
    return this.operand("node", token, token + 1, this.state.nodes.get(this.tokens.id(token)));
  }

  tuple(operands: readonly Metadata[], first: number, next: number): Metadata {
    return this.node("tuple", operands, first, next);
  }

  specialized(operands: readonly Metadata[], first: number, next: number): Metadata {
    const kind = this.tokens.word(first);
    // These two are the model's own words, and no kind of LLVM's.
    return this.node(kind === "tuple" || kind === "unknown" ? `${kind} ` : kind, operands, first, next);
  }

  string(token: number): Metadata {
    return this.operand("string", token - 1, token + 1, this.tokens.source);
  }

  text(token: number): Metadata {
    return this.operand("text", token, token + 1, this.tokens.source);
  }

  word(token: number): Metadata {
    return this.operand("word", token, token + 1, this.tokens.word(token));
  }

  integer(token: number): Metadata {
    return this.operand("integer", token, token + 1, this.tokens.integer(token));
  }

  null(token: number): Metadata {
    return this.operand("null", token, token + 1, undefined);
  }

  value(value: Value, first: number, next: number): Metadata {
    return this.operand("value", first, next, value);
  }

  list(items: readonly Metadata[], first: number, next: number): Metadata {
    return this.operand("list", first, next, items);
  }

  flags(head: Metadata, rest: readonly Metadata[] | null, first: number, next: number): Metadata {
    return rest === null ? head : this.operand("flags", first, next, [head, ...rest]);
  }

  field(label: number, operand: OperandObject): OperandObject {
    operand.field = this.tokens.word(label);
    operand.fieldStart = this.tokens.start(label);
    return operand;
  }

  attachment(name: number, { node, start, end }: NodeOperand): Attachment {
    return { start: this.tokens.start(name), end, name: this.tokens.word(name), node, nodeStart: start };
  }

  record(name: number, operands: readonly Metadata[], first: number, next: number): DebugRecord {
    const { tokens } = this;
    return { start: tokens.start(first), end: tokens.endBefore(next), name: tokens.word(name), operands };
  }

  private node(kind: string, operands: readonly Metadata[], first: number, next: number): Metadata {
    const node = new NodeObject(-1);
    node.kind = kind;
    node.start = node.kindStart = this.tokens.start(first);
    node.end = this.tokens.endBefore(next);
    node.held = operands;
    return this.operand("node", first, next, node);
  }

  private operand(kind: Metadata["kind"], first: number, next: number, payload: unknown): Metadata {
    return new OperandObject(kind, this.tokens.start(first), this.tokens.endBefore(next), payload) as Metadata;
  }
}
