import { summarize } from "../../analysis/link/summarize.js";
import { Use, type ModuleSummary } from "../../analysis/link/summary.js";
import type { GlobalValue } from "../../ir/globals.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import type { Type } from "../../ir/types.js";
import type { Value } from "../../ir/values.js";
import { OwnRule } from "../own-rules.js";
import { defineRule, type Rule } from "../rule.js";

/** The global that a constant address points into. */
function baseGlobal(pointer: Value): GlobalValue | undefined {
  if (pointer.kind === "global") return pointer.target;
  if (pointer.kind !== "expression") return undefined;
  const { opcode, operands } = pointer.operation;
  return opcode === "getelementptr" || opcode === "bitcast" ? baseGlobal(operands[0]!) : undefined;
}

/** Listens to the traversal as a rule does, so that a summary costs no second pass over the bodies. */
export class SummaryCollector {
  private module: Module | undefined = undefined;
  private readonly uses = new Map<GlobalValue, number>();

  readonly hooks: Rule = defineRule({
    id: OwnRule.internal,
    summary: "",
    module: (module) => {
      this.uses.clear();
      this.module = module;
    },
    value: { global: ({ target, isCallee }) => this.note(target, Use.Mentioned | (isCallee ? Use.Called : 0)) },
    instruction: {
      load: ({ operands, type }: Instruction) => this.noteAccess(operands[0]!, type),
      store: ({ operands }: Instruction) => {
        this.noteAccess(operands[1]!, operands[0]!.type);
        this.note(baseGlobal(operands[1]!), Use.Written);
      },
    },
  });

  /** Of the module that was traversed last, which is then let go. */
  take(): ModuleSummary | undefined {
    const summary = this.module && summarize(this.module, this.uses);
    this.module = undefined;
    this.uses.clear();
    return summary;
  }

  private noteAccess(pointer: Value, type: Type): void {
    if (pointer.kind === "global" && pointer.target?.valueType === type) this.note(pointer.target, Use.AccessedWhole);
  }

  private note(global: GlobalValue | undefined, use: number): void {
    if (global) this.uses.set(global, (this.uses.get(global) ?? 0) | use);
  }
}
