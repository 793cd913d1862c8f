import { operandsOf, type GlobalValue } from "../../ir/globals.js";
import type { Operation } from "../../ir/instructions.js";
import type { Attachment, Metadata } from "../../ir/metadata.js";
import { allBodies } from "../../ir/module.js";
import type { NameUse } from "../../ir/names.js";
import { innerValues, type GlobalRef, type Value } from "../../ir/values.js";
import type { Opcode } from "../../llvm/opcodes.js";
import type { Span } from "../../source/span.js";
import { defineModuleAnalysis } from "../analysis.js";

/** A mention of a global. It holds on to no body. */
export interface GlobalUse {
  /** The global in whose definition it stands; undefined in a numbered node. */
  readonly owner: GlobalValue | undefined;
  readonly value: GlobalRef;
  /** The block that is named with it, in a `blockaddress`. */
  readonly block?: NameUse;
  /** The operation that has it as its first operand, if any. */
  readonly operation:
    { readonly opcode: Opcode; readonly operands: number; readonly statedType: Span | undefined } | undefined;
}

export interface GlobalUses {
  readonly uses: ReadonlyMap<GlobalValue, readonly GlobalUse[]>;
  /** False if a use may hide in text with a syntax error. */
  readonly isComplete: boolean;
}

/** It parses all bodies again: see `Module.parseBody`. */
export const globalUses = defineModuleAnalysis((module): GlobalUses => {
  const uses = new Map<GlobalValue, GlobalUse[]>();
  let isComplete = module.syntaxFaults.length === 0;
  const add = (use: GlobalUse): void => {
    const { target } = use.value;
    if (target && !uses.get(target)?.push(use)) uses.set(target, [use]);
  };
  const visitMetadata = (owner: GlobalValue | undefined, operands: readonly Metadata[]): void => {
    for (const operand of operands) {
      if (operand.kind === "value") visit(owner, [operand.value]);
      else if (operand.kind === "node" && operand.node.id < 0) visitMetadata(owner, operand.node.operands);
      else if (operand.kind === "list") visitMetadata(owner, operand.items);
    }
  };
  const visitAttachments = (owner: GlobalValue, attachments: readonly Attachment[]): void => {
    for (const { node } of attachments) if (node.id < 0) visitMetadata(owner, node.operands);
  };
  const visit = (owner: GlobalValue | undefined, values: readonly Value[], user?: Operation): void => {
    for (const value of values) {
      if (value.kind === "metadata") {
        visitMetadata(owner, [value.metadata]);
      } else if (value.kind === "blockaddress") {
        add({ owner, value: value.elements[0], block: value.block, operation: undefined });
      } else if (value.kind !== "global") {
        visit(owner, innerValues(value), value.kind === "expression" ? value.operation : undefined);
      } else {
        const isFirst = user !== undefined && values[0] === value;
        const operation = isFirst
          ? { opcode: user.opcode, operands: values.length, statedType: user.statedType }
          : undefined;
        add({ owner, value, operation });
      }
    }
  };
  for (const global of module.globals) {
    visit(global, operandsOf(global));
    visitAttachments(global, global.attachments);
  }
  for (const node of module.nodes) visitMetadata(undefined, node.operands);
  for (const body of allBodies(module)) {
    isComplete &&= body.syntaxFaults.length === 0;
    for (const user of body.blocks.flatMap(({ instructions }) => instructions)) {
      visit(body.function, user.operands, user);
      visitAttachments(body.function, user.attachments);
      for (const { operands } of user.records) visitMetadata(body.function, operands);
    }
  }
  return { uses, isComplete };
});
