import { derivesPointer } from "../../analysis/values/definitions.js";
import type { Body } from "../../ir/functions.js";
import type { GlobalValue } from "../../ir/globals.js";
import { namedCallee, type Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { definingInstruction, innerValues, typedSpan, type Value } from "../../ir/values.js";
import { partitionPoint } from "../../source/search.js";
import type { Span } from "../../source/span.js";
import { ownerAt } from "../../syntax/faults/damage.js";
import type { Finding } from "../finding.js";
import { needsAttributes, needsFunction, needsModule, needsOperands, needsTarget } from "./needs.js";

/** Casts may form a cycle. */
const longestCastChain = 8;

/** Whether a value is defined outside the fragment, or is a cast of such a value. An intrinsic is known by its name. */
function isMissing(value: Value, casts = 0): boolean {
  if (value.kind === "global") return !value.target && !value.name.isReserved;
  if (value.kind !== "local") return [...innerValues(value)].some((inner) => isMissing(inner));
  if (value.target?.kind === "parameter") return value.target.isStandIn === true;
  const source = definingInstruction(value);
  return !!source && derivesPointer(source) && casts < longestCastChain && isMissing(source.operands[0]!, casts + 1);
}

/** A finding on one argument is about that alone. Any other may be about all operands of its instruction. */
function concernsMissing({ operands, call }: Instruction, { start, end }: Span): boolean {
  const holds = (outer: Span): boolean => outer.start <= start && end <= outer.end;
  const argument = call?.args.find((value) => holds(typedSpan(value)));
  return (argument ? [argument] : operands).some((value) => isMissing(value));
}

function holding<Item extends Span>(items: readonly Item[], { start }: Span): Item | undefined {
  const next = ownerAt(items, start);
  return next && next.start <= start ? next : undefined;
}

/** Tells which findings of a fragment come only from what it leaves out. */
export class MissingParts {
  private readonly groups: ReadonlySet<number>;

  constructor(
    private readonly module: Module,
    private readonly gaps: readonly Span[],
  ) {
    this.groups = new Set(module.attributeGroups.map(({ id }) => id));
  }

  /** @param body the one that was being checked when the findings were made */
  keepSound(findings: readonly Finding[], body?: Body): Finding[] {
    if (findings.length === 0) return [];
    const { triple, dataLayout, globals } = this.module;
    const instructions = body?.blocks.flatMap((block) => block.instructions) ?? [];
    return findings.filter((finding) => {
      const { span, foundBy: rule = finding.rule } = finding;
      if (needsModule.has(rule) || (needsTarget.has(rule) && !triple && !dataLayout)) return false;
      if (body?.isPartial && (needsFunction.has(rule) || this.crossesGap(finding))) return false;
      const instruction = holding(instructions, span);
      if (needsOperands.has(rule) && instruction && concernsMissing(instruction, span)) return false;
      if (!needsAttributes.has(rule)) return true;
      return ![body?.function, holding(globals, span)].some((owner) => this.lacksAttributes(owner, instruction));
    });
  }

  /** What lies between two places decides about their order and about blocks, but not about names and types. */
  private crossesGap({ rule, span, related }: Finding): boolean {
    if (rule === "redefinition" || rule === "value-type" || rule === "return-type") return false;
    const side = ({ start }: Span): number => partitionPoint(this.gaps, (gap) => gap.start < start);
    return related.some((place) => side(place.span) !== side(span));
  }

  private lacksAttributes(owner: GlobalValue | undefined, instruction: Instruction | undefined): boolean {
    const call = instruction?.call;
    if (owner?.kind === "function" && owner.isImplied) return true;
    if (call?.callee.kind === "global" && isMissing(call.callee)) return true;
    const uses = [owner, call, call && namedCallee(call)].flatMap((user) => user?.groups ?? []);
    return uses.some(({ id }) => !this.groups.has(id));
  }
}
