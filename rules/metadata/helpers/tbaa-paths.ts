import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { nodeIdentities } from "../../../src/analysis/metadata/uniquing.js";
import type { Context, Report } from "../../../src/engine/rule.js";
import type { MetadataNode } from "../../../src/ir/metadata.js";
import { count } from "../../../src/ir/wording.js";
import { integerOf, nodeOf } from "./operands.js";
import { cycleFault, fieldAt, isLayout, isRoot, scalarOutcome, tbaaLayoutOf, type Outcome } from "./tbaa-types.js";

/** Where an access is, on its way from the base type through the fields that hold it and on to the root. */
export interface Position {
  readonly type: MetadataNode;
  readonly offset: bigint;
  /** The width of the tag's offset. */
  readonly bits: number;
  readonly isSized: boolean;
}

/** What is wrong with a path. Without a span it is the tag's offset that does not fit the types. */
export type PathFault = Outcome | (Omit<Report, "span"> & { readonly span?: undefined });

/** Paths that meet share their further steps, so that many tags on one long chain cost no more than one. */
class Step {
  readonly depth: number;
  /** A step further on, chosen so that any is reached in logarithmic time (Myers' skew-binary jumps). */
  private readonly jump: Step;
  /** The last step of the path. */
  readonly last: Step;

  constructor(
    readonly next: Step | undefined,
    /** Only the last step has one. */
    readonly fault: PathFault,
  ) {
    this.depth = next ? next.depth + 1 : 0;
    this.last = next?.last ?? this;
    const doubles = next && next.depth - next.jump.depth === next.jump.depth - next.jump.jump.depth;
    this.jump = doubles ? next.jump.jump : (next ?? this);
  }

  static passes(start: Step, goal: Step): boolean {
    let step = start;
    while (step.depth > goal.depth) step = step.jump.depth >= goal.depth ? step.jump : step.next!;
    return step === goal;
  }
}

const knownSteps = defineModuleAnalysis(() => new Map<string, Step>());

function movedTo({ bits, isSized }: Position, type: MetadataNode, offset: bigint): Position {
  return { type, offset, bits, isSized };
}

function keyOf({ type, offset, bits, isSized }: Position, { module }: Context): string {
  return `${nodeIdentities(module).of(type)} ${offset} ${bits} ${isSized}`;
}

function offsetFault(type: MetadataNode, message: string): PathFault {
  return { message, related: [{ span: type, message: "the type" }] };
}

/** What is wrong with reaching a type at that offset. */
function arrivalFault({ type, offset, bits, isSized }: Position, context: Context): PathFault {
  const layout = tbaaLayoutOf(type, isSized, context);
  if (!isLayout(layout)) return layout;
  if (offset !== 0n && !scalarOutcome(type, context)) {
    return offsetFault(type, `this offset lands ${count(offset, "byte")} past the start of a scalar`);
  }
  if (layout.bits === 0 || layout.bits === bits) return undefined;
  return offsetFault(type, `this offset is an \`i${bits}\`, but a type on its path has \`i${layout.bits}\` offsets`);
}

/** The next position, or how the path ends here. */
function advance(position: Position, context: Context): { next?: Position; fault?: PathFault } {
  const { type, offset, isSized } = position;
  const layout = tbaaLayoutOf(type, isSized, context);
  const fault = arrivalFault(position, context);
  if (fault || !isLayout(layout)) return { fault };
  if (layout.fields.length === 0) {
    // LLVM reads the head of a sized type without fields as if it were one: the parent, at the offset `size`.
    const parent = nodeOf(type.operands[0]);
    const reachesParent = parent && !isRoot(parent) && offset === integerOf(type.operands[1]);
    return reachesParent ? { next: movedTo(position, parent, 0n) } : {};
  }
  const field = fieldAt(layout, offset);
  if (!field) return { fault: offsetFault(type, "this offset lands before the first field of a type") };
  return isRoot(field.type) ? {} : { next: movedTo(position, field.type, offset - field.offset) };
}

function passes(start: Step, position: Position, context: Context): boolean {
  const goal = knownSteps(context.module).get(keyOf(position, context));
  return goal !== undefined && Step.passes(start, goal);
}

function pathFrom(start: Position, context: Context): Step {
  const steps = knownSteps(context.module);
  const walked: Position[] = [];
  const order = new Map<number, number>();
  let rest: Step | undefined;
  let fault: PathFault;
  for (let position: Position | undefined = start; position;) {
    const identity = nodeIdentities(context.module).of(position.type);
    const earlier = order.get(identity);
    if (earlier !== undefined) {
      const cycle = walked.slice(earlier);
      // From within a cycle that changes the offset, the path may well lead out: its steps cannot be shared.
      if (cycle[0]!.offset !== position.offset) return new Step(undefined, cycleFault([position.type]));
      fault = cycleFault(cycle.map(({ type }) => type));
      break;
    }
    rest = steps.get(keyOf(position, context));
    if (rest) break;
    order.set(identity, walked.push(position) - 1);
    ({ next: position, fault } = advance(position, context));
  }
  for (const position of walked.reverse()) {
    const repeats = rest && position.offset !== 0n && passes(rest, movedTo(position, position.type, 0n), context);
    rest = repeats ? new Step(undefined, cycleFault([position.type])) : new Step(rest, rest ? undefined : fault);
    steps.set(keyOf(position, context), rest);
  }
  return rest!;
}

/** Follows an access from its base type, and says whether the path holds and leads through the access type. */
export function followPath(
  start: Position,
  access: MetadataNode,
  context: Context,
): { readonly meetsAccess: boolean; readonly fault: PathFault } {
  if (isRoot(start.type)) return { meetsAccess: false, fault: undefined };
  const path = pathFrom(start, context);
  const goal = movedTo(start, access, 0n);
  const meetsAccess = passes(path, goal, context);
  // With sized types LLVM stops at the access type, and otherwise goes on to the root.
  return { meetsAccess, fault: meetsAccess && start.isSized ? arrivalFault(goal, context) : path.last.fault };
}
