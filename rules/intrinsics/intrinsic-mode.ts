import { defineRule, type Report } from "../../src/engine/rule.js";
import { formatText } from "../../src/ir/names.js";
import { haveSameShape, isInteger, scalarOf } from "../../src/ir/types.js";
import { listOf, quoteType } from "../../src/ir/wording.js";
import { suggestion } from "../../src/source/suggest.js";
import {
  argumentFault,
  checksByIntrinsic,
  declaredTypeFault,
  hookOf,
  type Check,
  type IntrinsicCall,
} from "./helpers/checks.js";

interface Mode {
  readonly role: string;
  /** Undefined if any string will do. */
  readonly words: readonly string[] | undefined;
}

function mode(role: string, words: string, prefix = ""): Mode {
  return { role, words: words.split(" ").map((word) => prefix + word) };
}

const staticRoundings = "tonearest tonearestaway downward upward towardzero";
const staticRounding = mode("rounding mode", staticRoundings, "round.");
const rounding = mode("rounding mode", `dynamic ${staticRoundings}`, "round.");
const exceptions = mode("exception behaviour", "ignore maytrap strict", "fpexcept.");
const floatPredicate = mode("predicate", "oeq ogt oge olt ole one ord uno ueq ugt uge ult ule une");
const integerPredicate = mode("predicate", "eq ne ugt uge ult ule sgt sge slt sle");

/** The digit after `Float` is the number of bits. */
const smallFormat = mode(
  "format",
  "8E5M2 8E5M2FNUZ 8E4M3 8E4M3FN 8E4M3FNUZ 8E4M3B11FNUZ 8E3M4 8E8M0FNU 6E3M2FN 6E2M3FN 4E2M1FN",
  "Float",
);

function stringAt({ args }: IntrinsicCall, index: number): string | undefined {
  const value = args[index]!;
  return value.kind === "metadata" && value.metadata.kind === "string" ? value.metadata.text : undefined;
}

function checkMode(call: IntrinsicCall, index: number, { role, words }: Mode): Report | undefined {
  const text = stringAt(call, index);
  if (text !== undefined && (!words || words.includes(text))) return undefined;
  const demand = text === undefined ? 'must be a string, as in `metadata !"..."`' : `cannot be \`${formatText(text)}\``;
  const guess = text !== undefined && words ? suggestion(text, words)?.guess : undefined;
  const choices = words?.map((word) => `\`${word}\``);
  return { ...argumentFault(call, index, role, demand), help: choices && `use ${listOf(choices, "or")}`, guess };
}

function modeAt(index: number, expected: Mode): Check {
  return (call) => checkMode(call, index, expected);
}

/** The last argument says how to treat exceptions. Metadata before it is a predicate or a rounding mode. */
const constrained: Check = (call) => {
  const last = call.args.length - 1;
  const first = call.resolution.id.includes(".fcmp") ? floatPredicate : rounding;
  const fault = call.args[last - 1]!.type.kind === "metadata" ? checkMode(call, last - 1, first) : undefined;
  return fault ?? checkMode(call, last, exceptions);
};

/** A conversion between a floating-point type and the bits of a small format, in either direction. */
const smallFloat: Check = (call) => {
  const encodes = call.args.length > 2;
  const fault = checkMode(call, 1, smallFormat) ?? (encodes ? checkMode(call, 2, staticRounding) : undefined);
  if (fault) return fault;
  const [bits, float] = encodes ? [call.result, call.args[0]!.type] : [call.args[0]!.type, call.result];
  if (float.kind === "vector" && !haveSameShape(bits, float)) {
    return declaredTypeFault(call, `needs one integer for each element of ${quoteType(float)}, not ${quoteType(bits)}`);
  }
  const width = Number(stringAt(call, 1)!["Float".length]);
  return isInteger(scalarOf(bits), width)
    ? undefined
    : argumentFault(call, 1, "format", `is held in \`i${width}\`, not in ${quoteType(scalarOf(bits))}`);
};

export const intrinsicMode = defineRule({
  id: "intrinsic-mode",
  summary: "rounding modes, exception behaviours and predicates that intrinsics take as strings are known ones",
  intrinsic: {
    "llvm.experimental.constrained": hookOf(constrained),
    ...checksByIntrinsic({
      "fptrunc.round": modeAt(1, staticRounding),
      "convert.from.arbitrary.fp convert.to.arbitrary.fp": smallFloat,
      "vp.fcmp": modeAt(2, floatPredicate),
      "vp.icmp": modeAt(2, integerPredicate),
      "reloc.none": modeAt(0, { role: "symbol", words: undefined }),
    }),
  },
});
