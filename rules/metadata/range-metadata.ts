import { dataLayout, isLayoutUnknown } from "../../src/analysis/types/data-layout.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { Metadata, MetadataNode } from "../../src/ir/metadata.js";
import { scalarOf, type Type } from "../../src/ir/types.js";
import { count, quoteType } from "../../src/ir/wording.js";
import { metadataChecks, metadataFeatures } from "../../src/llvm/versions/metadata.js";
import { spanning, type Span } from "../../src/source/span.js";
import { onGlobals, onInstructions } from "./helpers/attachments.js";
import { integerOf, integerWidthOf } from "./helpers/operands.js";
import { before, integer, type NodeUse, type Shape } from "./helpers/shapes.js";

/** From `low` up to but not including `high`, wrapping around. */
interface Interval extends Span {
  readonly low: bigint;
  readonly high: bigint;
}

function contains({ low, high }: Interval, value: bigint): boolean {
  return low < high ? low <= value && value < high : value >= low || value < high;
}

function faultBetween(earlier: Interval, later: Interval, isOrdered: boolean): Report | undefined {
  const fault = (message: string, help: string): Report => {
    return { span: later, message, help, related: [{ span: earlier, message: "the other interval" }] };
  };
  if (contains(earlier, later.low) || contains(later, earlier.low)) {
    return fault("this interval overlaps another", "join them into one");
  }
  if (!isOrdered) return fault("this interval is out of order", "sort the intervals by their signed lower limits");
  const touches = earlier.high === later.low || earlier.low === later.high;
  return touches ? fault("this interval adjoins another", "join them into one") : undefined;
}

function limitsFault(interval: Interval, bits: number, mayBeFull: boolean, { has }: Context): Report | undefined {
  if (interval.low !== interval.high) return undefined;
  const isFull = BigInt.asIntN(bits, interval.low) === -1n;
  const wasAccepted = !isFull && interval.low !== 0n;
  if (isFull ? mayBeFull : wasAccepted && !has(metadataChecks.equalRangeLimits)) return undefined;
  return {
    span: interval,
    message: "the limits of this interval are equal",
    help: "the upper limit is not part of the interval: `1, 2` holds only 1",
    acceptedBy: wasAccepted ? before(metadataChecks.equalRangeLimits) : undefined,
  };
}

function intervalsFault(
  limits: readonly Metadata[],
  tuple: MetadataNode,
  mayBeFull: boolean,
  context: Context,
): Report | undefined {
  if (limits.length % 2 === 1) {
    return { span: tuple, message: `a range is made of pairs, but this has ${count(limits.length, "limit")}` };
  }
  const bits = integerWidthOf(limits[0]!);
  const stranger = limits.find((limit) => integerWidthOf(limit) !== bits);
  if (stranger) {
    return {
      span: stranger,
      message: `this limit is an \`i${integerWidthOf(stranger)}\`, but the first is an \`i${bits}\``,
    };
  }
  const intervals: Interval[] = [];
  for (let index = 0; index < limits.length; index += 2) {
    const [low, high] = [limits[index]!, limits[index + 1]!];
    const interval = { ...spanning(low, high), low: integerOf(low)!, high: integerOf(high)! };
    const last = intervals.at(-1);
    const fault =
      limitsFault(interval, bits, mayBeFull, context) ??
      (last && faultBetween(last, interval, BigInt.asIntN(bits, last.low) < BigInt.asIntN(bits, interval.low)));
    if (fault) return fault;
    intervals.push(interval);
  }
  return intervals.length > 2 ? faultBetween(intervals[0]!, intervals.at(-1)!, true) : undefined;
}

function rangeShape(mayBeFull: boolean): Shape {
  return {
    name: "a range",
    form: "!{TYPE LOW, TYPE HIGH, ...}",
    required: [integer, integer],
    rest: integer,
    finally: (limits, tuple, context) => intervalsFault(limits, tuple, mayBeFull, context),
  };
}

const partialRange = rangeShape(false);

function widthFault(use: NodeUse, wanted: Type, subject: string): Report | undefined {
  const limit = use.node.operands[0];
  if (limit?.kind !== "value" || limit.value.type.kind !== "integer") return undefined;
  if (limit.value.type === wanted || wanted.kind === "unknown") return undefined;
  return {
    span: use,
    message: `the limits of this range are ${quoteType(limit.value.type)}, but ${subject} ${quoteType(wanted)}`,
    related: [{ span: limit, message: "the first limit" }],
  };
}

export const rangeMetadata = defineRule({
  id: "range-metadata",
  summary: "`!range`, `!absolute_symbol` and `!noalias.addrspace` hold sorted, separate intervals of the right type",
  attachment: {
    range: onInstructions({
      opcodes: ["load", "call", "invoke"],
      shape: partialRange,
      check(use, { type }, { has }) {
        const fault = widthFault(use, scalarOf(type), type.kind === "vector" ? "the elements are" : "the result is");
        if (fault || type.kind !== "vector" || has(metadataFeatures.vectorRanges)) return fault;
        return { span: use, message: "`!range` cannot describe a vector", acceptedBy: metadataFeatures.vectorRanges };
      },
    }),
    "noalias.addrspace": onInstructions({
      checkedBy: metadataChecks.noaliasAddressSpace,
      opcodes: ["load", "store", "atomicrmw", "cmpxchg", "call"],
      shape: partialRange,
      check: (use, _, { types }) => widthFault(use, types.integer(32), "address spaces are"),
    }),
    absolute_symbol: onGlobals({
      checkedBy: metadataChecks.absoluteSymbol,
      shape: rangeShape(true),
      check(use, { type }, { module, types }) {
        if (isLayoutUnknown(module)) return undefined;
        return widthFault(use, types.integer(dataLayout(module).pointerBits(type.addressSpace)), "the address is");
      },
    }),
  },
});
