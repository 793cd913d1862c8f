import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { foldedInteger } from "../../../src/analysis/values/folding.js";
import { constantKey } from "../../../src/analysis/metadata/uniquing.js";
import type { Body } from "../../../src/ir/functions.js";
import { operandsOf, type GlobalValue } from "../../../src/ir/globals.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import type { Metadata } from "../../../src/ir/metadata.js";
import { allBodies, type Module } from "../../../src/ir/module.js";
import type { Name } from "../../../src/ir/names.js";
import { innerValues, type Value } from "../../../src/ir/values.js";
import { partitionPoint } from "../../../src/source/search.js";

/** LLVM folds constants as it reads them, which can add and remove uses. We count the uses that are certain. */
export interface UseCount {
  readonly uses: number;
  /** False if there may be more. */
  readonly isExact: boolean;
}

/** The uses of a block's address are one use of the block, however many they are. */
function addressKey(target: GlobalValue | undefined, block: Name): string {
  return `block ${target?.start} ${block.number} ${block.text}`;
}

/** Whether a constant is kept as written, with its operands as uses. */
function isKept(value: Value, module: Module): boolean {
  if (value.kind !== "expression") return ["array", "vector", "struct", "packed-struct"].includes(value.kind);
  const { opcode, operands } = value.operation;
  if (operands[0]!.kind !== "global") return false;
  if (opcode !== "getelementptr") return opcode === "ptrtoint";
  return !module.types.typedPointers && operands.length === 2 && (foldedInteger(operands[1]!) ?? 0n) !== 0n;
}

function keepFirst(positions: Map<string, number>, key: string, { start }: Value): void {
  positions.set(key, Math.min(start, positions.get(key) ?? Infinity));
}

/** Where each global, constant and block address is used. Building it parses every body again. */
class ConstantUses {
  private readonly positions = new Map<string, number[]>();
  /** From where on each has uses that we cannot count. */
  private readonly inexactFrom = new Map<string, number>();
  private readonly addressTakenAt = new Map<string, number>();
  /** Equal constants are one user, which LLVM makes at the first of them. */
  private readonly firstWritten = new Map<string, Value>();
  private isDamaged = false;

  constructor(private readonly module: Module) {
    this.isDamaged = module.syntaxFaults.length > 0;
    for (const global of module.globals) {
      for (const value of operandsOf(global)) this.visitOperand(value);
      for (const { node } of global.attachments) if (node.id < 0) this.visitMetadata(node.operands);
    }
    for (const node of module.nodes) this.visitMetadata(node.operands);
    for (const { value } of module.useListOrders) this.visitConstant(value, false);
    for (const body of allBodies(module)) this.visitBody(body);
    for (const user of this.firstWritten.values()) {
      for (const inner of innerValues(user)) if (inner.kind === "global" || isKept(inner, module)) this.note(inner);
    }
    for (const list of this.positions.values()) list.sort((left, right) => left - right);
  }

  /** Undefined if part of the module could not be read. */
  ofValue(value: Value, before: number): UseCount | undefined {
    const key = constantKey(value, this.module);
    // Other constants also come about by folding, and as operands that LLVM adds.
    const isExact = value.kind === "global" && (this.inexactFrom.get(key) ?? Infinity) > before;
    const uses = partitionPoint(this.positions.get(key) ?? [], (position) => position < before);
    return this.isDamaged ? undefined : { uses, isExact };
  }

  hasAddress(target: GlobalValue, block: Name, before: number): boolean {
    return (this.addressTakenAt.get(addressKey(target, block)) ?? Infinity) < before;
  }

  private visitBody(body: Body): void {
    this.isDamaged ||= body.syntaxFaults.length > 0;
    for (const { instructions } of body.blocks)
      for (const instruction of instructions) this.visitInstruction(instruction);
    for (const { value } of body.useListOrders) this.visitConstant(value, false);
  }

  private visitInstruction({ opcode, operands, attachments, records }: Instruction): void {
    // The mask of a shuffle is no operand.
    for (const value of opcode === "shufflevector" ? operands.slice(0, 2) : operands) this.visitOperand(value);
    for (const { node } of attachments) if (node.id < 0) this.visitMetadata(node.operands);
    for (const record of records) this.visitMetadata(record.operands);
  }

  private visitOperand(value: Value): void {
    if (value.kind === "metadata") return this.visitMetadata([value.metadata]);
    if (value.kind === "local") return;
    this.note(value);
    this.visitConstant(value, false);
  }

  /** Metadata is no user, but the constants that it holds are. */
  private visitMetadata(operands: readonly Metadata[]): void {
    for (const operand of operands) {
      if (operand.kind === "value") this.visitConstant(operand.value, false);
      else if (operand.kind === "node" && operand.node.id < 0) this.visitMetadata(operand.node.operands);
    }
  }

  private visitConstant(value: Value, mayFold: boolean): void {
    if (value.kind === "global" && mayFold) keepFirst(this.inexactFrom, constantKey(value, this.module), value);
    if (value.kind === "blockaddress")
      keepFirst(this.addressTakenAt, addressKey(value.elements[0].target, value.block.name), value);
    const parts = innerValues(value);
    if (parts.length === 0) return;
    const isUser = !mayFold && isKept(value, this.module);
    if (isUser) {
      const key = constantKey(value, this.module);
      if (value.start < (this.firstWritten.get(key)?.start ?? Infinity)) this.firstWritten.set(key, value);
    }
    for (const part of parts) this.visitConstant(part, !isUser);
  }

  private note(value: Value): void {
    const key = constantKey(value, this.module);
    const known = this.positions.get(key);
    if (known) known.push(value.start);
    else this.positions.set(key, [value.start]);
  }
}

export const constantUses = defineModuleAnalysis((module) => new ConstantUses(module));
