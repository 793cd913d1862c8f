import { revisitCallers } from "../../analysis/memory/memory.js";
import type { Body } from "../../ir/functions.js";
import { operandsOf, type GlobalValue } from "../../ir/globals.js";
import { intrinsicName, isCall, type Instruction } from "../../ir/instructions.js";
import type { Metadata, MetadataNode } from "../../ir/metadata.js";
import type { Module, Region } from "../../ir/module.js";
import { innerValues, type Value } from "../../ir/values.js";
import type { Span } from "../../source/span.js";
import { Dispatcher } from "./dispatch.js";
import type { Finding } from "../finding.js";
import type { Listeners } from "./listeners.js";

const fileStart: Span = { start: 0, end: 0 };

function placeOf({ rule, span }: Finding): string {
  return `${rule} ${span.start}`;
}

/** The one walk over a module that drives every rule. It recurses only over written nesting, which the lexer bounds. */
export class Traversal {
  private readonly dispatcher: Dispatcher;

  constructor(
    private readonly module: Module,
    private readonly listeners: Listeners,
  ) {
    this.dispatcher = new Dispatcher(module);
  }

  get findings(): readonly Finding[] {
    return this.dispatcher.findings;
  }

  /** Everything but bodies and numbered nodes. */
  visitTopLevel(): void {
    const { module } = this;
    this.dispatcher.emit(this.listeners.module, module, fileStart);
    this.visitRegion(module, fileStart);
    for (const global of module.globals) this.visitGlobal(global);
    for (const { operands } of module.namedMetadata) this.visitOperands(operands, false);
    for (const { value } of module.useListOrders) this.visitValue(value, false);
  }

  visitNode(node: MetadataNode): void {
    if (node.kind === "unknown") return;
    this.dispatcher.emit(this.listeners.node.get(node.kind), node, node);
    this.visitOperands(node.operands, false);
  }

  visitBody(body: Body): void {
    const { dispatcher, listeners } = this;
    dispatcher.body = body;
    this.visitRegion(body, body.function.nameSpan);
    dispatcher.emit(listeners.body, body, body.function.nameSpan);
    for (const block of body.blocks) {
      dispatcher.emit(listeners.block, block, block);
      const { instructions } = block;
      for (let at = 0; at < instructions.length; at++) this.visitInstruction(instructions[at]!);
    }
    for (const { operands } of body.strayRecords) this.visitOperands(operands, true);
    for (const { value } of body.useListOrders) this.visitValue(value, false);
    dispatcher.body = undefined;
  }

  /** The end of the module, when every function has a summary. A place that a rule has reported is not reported again. */
  finish(): void {
    const { dispatcher, listeners } = this;
    if (listeners.revisit.length === 0) return;
    const { findings } = dispatcher;
    const earlier = findings.length;
    revisitCallers(this.module, (body) => {
      dispatcher.body = body;
      dispatcher.emit(listeners.revisit, body, body.function.nameSpan);
      dispatcher.body = undefined;
    });
    const later = findings.splice(earlier);
    const reported = new Set(later.length > 0 ? findings.map(placeOf) : []);
    for (const finding of later) if (!reported.has(placeOf(finding))) findings.push(finding);
  }

  private visitRegion(region: Region, place: Span): void {
    this.dispatcher.emit(this.listeners.region, region, place);
    for (const mention of region.typeMentions) this.dispatcher.emit(this.listeners.type, mention, mention);
  }

  private visitGlobal(global: GlobalValue): void {
    for (const value of operandsOf(global)) this.visitValue(value, global.damaged);
    this.visitAttachments(global);
    if (global.damaged) return;
    this.dispatcher.emit(this.listeners.global, global, global.nameSpan);
    if (global.kind === "function") this.dispatcher.emit(this.listeners.function, global, global.nameSpan);
  }

  private visitInstruction(instruction: Instruction): void {
    const { dispatcher, listeners } = this;
    const { damaged, operands, records } = instruction;
    for (let at = 0; at < operands.length; at++) {
      const value = operands[at]!;
      if (value.kind === "integer") dispatcher.emit(listeners.integer, value, value);
      else if (value.kind !== "local" || value.target?.type !== value.type) this.visitValue(value, damaged);
    }
    if (instruction.attachments.length > 0) this.visitAttachments(instruction);
    for (let at = 0; at < records.length; at++) {
      const record = records[at]!;
      this.visitOperands(record.operands, damaged);
      if (!damaged) dispatcher.emit(listeners.record, { record, before: instruction }, record);
    }
    if (damaged) return;
    dispatcher.emit(listeners.instruction.get(instruction.opcode), instruction, instruction);
    if (!isCall(instruction)) return;
    const intrinsic = intrinsicName(instruction.call);
    if (intrinsic !== undefined) dispatcher.emit(listeners.intrinsic.get(intrinsic), instruction, instruction);
  }

  private visitAttachments(owner: Instruction | GlobalValue): void {
    for (const attachment of owner.attachments) {
      this.visitNodeUse(attachment.node, attachment.nodeStart, attachment.end);
      if (owner.damaged || attachment.node.kind === "unknown") continue;
      this.dispatcher.emit(this.listeners.attachment.get(attachment.name), { attachment, owner }, attachment);
    }
  }

  private visitValue(value: Value, damaged: boolean): void {
    const { dispatcher, listeners } = this;
    if (value.kind === "integer") return dispatcher.emit(listeners.integer, value, value);
    if (value.kind === "local" || value.kind === "global") {
      if (value.target?.type !== value.type) dispatcher.emit(listeners.badReference, value, value);
      if (value.kind === "local") return;
    }
    dispatcher.emit(listeners.value.get(value.kind), value, value);
    if (value.kind === "global") return;
    if (value.kind === "metadata") return this.visitOperands([value.metadata], damaged);
    for (const inner of innerValues(value)) this.visitValue(inner, damaged);
    if (value.kind === "expression" && !damaged) {
      this.dispatcher.emit(this.listeners.expression.get(value.operation.opcode), value.operation, value);
    }
  }

  private visitOperands(operands: readonly Metadata[], damaged: boolean): void {
    for (const operand of operands) {
      if (operand.kind === "node") this.visitNodeUse(operand.node, operand.start, operand.end);
      else if (operand.kind === "value") this.visitValue(operand.value, damaged);
      else if (operand.kind === "list") this.visitOperands(operand.items, damaged);
    }
  }

  private visitNodeUse(node: MetadataNode, start: number, end: number): void {
    if (node.id < 0) this.visitNode(node);
    else if (!node.defined) this.dispatcher.emit(this.listeners.undefinedNode, { node, start, end }, { start, end });
  }
}
