import { defineBodyAnalysis } from "../../../src/analysis/analysis.js";
import { leadingPad, parentPad } from "../../../src/analysis/flow/pads.js";
import type { Body } from "../../../src/ir/functions.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import { formatName } from "../../../src/ir/names.js";
import { quoteBlock } from "../../../src/ir/wording.js";

/** What the token of each funclet instruction may come from. */
export const tokenSources = {
  catchpad: ["catchswitch"],
  cleanuppad: ["none", "catchpad", "cleanuppad"],
  catchswitch: ["none", "catchpad", "cleanuppad"],
  catchret: ["catchpad"],
  cleanupret: ["cleanuppad"],
} as const;

export type FuncletOpcode = keyof typeof tokenSources;

export function hasRightToken(instruction: Instruction): boolean {
  const sources: readonly string[] = tokenSources[instruction.opcode as FuncletOpcode];
  return sources.includes(parentPad(instruction)?.opcode ?? instruction.operands[0]!.kind);
}

export function quotePad({ name, block }: Instruction): string {
  return name ? `\`${formatName("%", name)}\`` : quoteBlock(block);
}

/** The catchswitches, catchpads and cleanuppads that start a block, in written order. */
export const funcletPads = defineBodyAnalysis(({ blocks }): readonly Instruction[] =>
  blocks
    .map(leadingPad)
    .filter((pad): pad is Instruction => pad !== undefined && pad.opcode !== "landingpad" && !pad.damaged),
);

/** Lets the hook of a pad check its whole body once, at no cost to bodies without funclets. */
export function isFirstFuncletPad(pad: Instruction): boolean {
  return funcletPads(pad.block.body)[0] === pad;
}

/** How the pads of a body nest. It leaves out those whose chain of parents is faulty. */
export class FuncletTree {
  /** A pad and those inside it take the numbers from `first` to `last`. */
  private readonly extents = new Map<Instruction, { readonly first: number; last: number }>();

  constructor(body: Body) {
    const children = new Map<Instruction | undefined, Instruction[]>();
    for (const pad of funcletPads(body).filter(hasRightToken)) {
      const siblings = children.get(parentPad(pad));
      if (siblings) siblings.push(pad);
      else children.set(parentPad(pad), [pad]);
    }
    const stack = children.get(undefined) ?? [];
    for (let pad = stack.pop(); pad; pad = stack.pop()) {
      const extent = this.extents.get(pad);
      if (extent) {
        extent.last = this.extents.size - 1;
        continue;
      }
      this.extents.set(pad, { first: this.extents.size, last: -1 });
      stack.push(pad);
      for (const child of children.get(pad) ?? []) stack.push(child);
    }
  }

  has(pad: Instruction | undefined): pad is Instruction {
    return pad !== undefined && this.extents.has(pad);
  }

  /** A pad holds itself. Undefined stands for the function, which holds everything. */
  holds(outer: Instruction | undefined, inner: Instruction | undefined): boolean {
    if (!outer || !inner) return !outer;
    const { first, last } = this.extents.get(outer)!;
    const position = this.extents.get(inner)!.first;
    return position >= first && position <= last;
  }
}

export function adviseBundle({ name }: Instruction): string {
  if (!name) return 'give the pad a name, and pass that in a `"funclet"` bundle after the arguments';
  return `add \`[ "funclet"(token ${formatName("%", name)}) ]\` after the arguments`;
}
