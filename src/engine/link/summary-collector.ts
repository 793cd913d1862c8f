import { PointerTraffic } from "../../analysis/link/pointer-traffic.js";
import { baseGlobal, GlobalReferences } from "../../analysis/link/references.js";
import { summarize } from "../../analysis/link/summarize.js";
import { Use, type ModuleSummary } from "../../analysis/link/summary.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Type } from "../../ir/types.js";
import type { Value } from "../../ir/values.js";
import { OwnRule } from "../own-rules.js";
import { defineRule, type Rule } from "../rule.js";

/** Listens to the traversal as a rule does, so that a summary costs no second pass over the bodies. */
export class SummaryCollector {
  private references: GlobalReferences | undefined = undefined;
  private traffic: PointerTraffic | undefined = undefined;

  readonly hooks: Rule = defineRule({
    id: OwnRule.internal,
    summary: "",
    module: (module) => {
      this.references = new GlobalReferences(module);
      this.traffic = new PointerTraffic(module);
    },
    body: (body) => this.traffic!.add(body),
    value: { global: (mention, { body }) => this.references!.noteMention(mention, body) },
    instruction: {
      load: ({ operands, type }: Instruction) => this.noteAccess(operands[0]!, type),
      store: ({ operands }: Instruction) => {
        this.noteAccess(operands[1]!, operands[0]!.type);
        this.references!.noteUse(baseGlobal(operands[1]!), Use.Written);
      },
    },
  });

  /** Of the module that was traversed last, which is then let go. */
  take(): ModuleSummary | undefined {
    const { references, traffic } = this;
    this.references = this.traffic = undefined;
    return references && summarize(references.module, references, traffic!);
  }

  private noteAccess(pointer: Value, type: Type): void {
    if (pointer.kind !== "global" || pointer.target?.valueType !== type) return;
    this.references!.noteUse(pointer.target, Use.AccessedWhole);
  }
}
