import type { Metadata, MetadataNode } from "../../ir/metadata.js";
import type { Module } from "../../ir/module.js";
import { innerValues, type Value } from "../../ir/values.js";
import { sliceText } from "../../source/span.js";
import { defineModuleAnalysis } from "../analysis.js";
import { foldedInteger } from "../values/folding.js";

// LLVM keeps one copy of equal constants and of equal nodes, and then compares them by address.

/** The same text for constants that are written alike, but for spacing and the spelling of integers and zeros. */
export function constantKey(value: Value, module: Module): string {
  const head = `${value.type.id} `;
  const integer = foldedInteger(value);
  if (integer !== undefined) return head + integer;
  const parts = innerValues(value).map((inner) => constantKey(inner, module));
  switch (value.kind) {
    case "global":
      return `@${value.name.number} ${JSON.stringify(value.name.text)}`;
    case "null":
    case "zeroinitializer":
      return `${head}0`;
    case "expression": {
      const { opcode, flags, statedType, predicate, details } = value.operation;
      const words = [...flags.map(({ text }) => text), predicate?.text, statedType?.type.id];
      const numbers = [...details.indices, ...(details.inRange?.bounds ?? [])].map(({ integer }) => integer);
      return `${head}${opcode} ${words.join()} ${numbers.join()}(${parts.join()})`;
    }
    case "blockaddress":
      return `blockaddress(${parts.join()} ${JSON.stringify(value.block.name.text)})`;
    default:
      return head + (parts.length > 0 ? `${value.kind}(${parts.join()})` : sliceText(module.source, value));
  }
}

/** Whether a named field says what leaving it out would. */
function isDefault(operand: Metadata): boolean {
  // That `spFlags` is there at all overrides the older fields.
  if (operand.field === "" || operand.field === "spFlags") return false;
  if (operand.kind === "integer") return operand.number === 0;
  return operand.kind === "null" || (operand.kind === "text" && operand.text === "");
}

interface Visit {
  readonly node: MetadataNode;
  readonly operands: readonly Metadata[];
  next: number;
}

/** Numbers nodes so that two get the same number if LLVM merges them. */
class NodeIdentities {
  private readonly byNode = new WeakMap<MetadataNode, number>();
  private readonly byContent = new Map<string, number>();
  private count = 0;

  constructor(private readonly module: Module) {}

  of(root: MetadataNode): number {
    if (!this.byNode.has(root)) this.number(root);
    return this.byNode.get(root)!;
  }

  /** The same text for operands that are the same metadata. */
  keyOf(operand: Metadata): string {
    switch (operand.kind) {
      case "node":
        return `!${this.of(operand.node)}`;
      case "value":
        return constantKey(operand.value, this.module);
      case "string":
      case "text":
        return JSON.stringify(operand.text);
      default:
        return sliceText(this.module.source, operand);
    }
  }

  private number(root: MetadataNode): void {
    const stack: Visit[] = [];
    const open = new Set<MetadataNode>();
    /** Their first number is already part of another node's content, so they keep it. */
    const inCycles = new Set<MetadataNode>();
    const enter = (node: MetadataNode): void => {
      this.byNode.set(node, this.count++);
      const { operands } = node;
      const namesItself = operands.some((operand) => operand.kind === "node" && operand.node === node);
      if (node.distinct || namesItself || node.kind === "unknown") return;
      open.add(node);
      stack.push({ node, operands, next: 0 });
    };
    enter(root);
    for (let visit = stack.at(-1); visit; visit = stack.at(-1)) {
      const operand = visit.operands[visit.next++];
      if (operand === undefined) {
        stack.pop();
        open.delete(visit.node);
        this.merge(visit, inCycles.has(visit.node));
      } else if (operand.kind === "node") {
        if (open.has(operand.node)) inCycles.add(operand.node);
        else if (!this.byNode.has(operand.node)) enter(operand.node);
      }
    }
  }

  private merge({ node, operands }: Visit, keepsNumber: boolean): void {
    const keys = operands
      .filter((operand) => !isDefault(operand))
      .map((operand) => operand.field + this.keyOf(operand));
    // Named fields may be written in any order.
    const content = `${node.kind}(${(operands[0]?.field ? keys.sort() : keys).join()})`;
    const earlier = this.byContent.get(content);
    if (earlier === undefined) this.byContent.set(content, this.byNode.get(node)!);
    else if (!keepsNumber) this.byNode.set(node, earlier);
  }
}

export const nodeIdentities = defineModuleAnalysis((module) => new NodeIdentities(module));
