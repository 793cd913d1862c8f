import { defineRule, type Report } from "../../src/engine/rule.js";
import { formatText } from "../../src/ir/names.js";
import { listOf } from "../../src/ir/wording.js";
import { argumentFault, checksByIntrinsic, hookOf, type Check, type IntrinsicCall } from "./helpers/checks.js";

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

function checkMode(call: IntrinsicCall, index: number, { role, words }: Mode): Report | undefined {
  const value = call.args[index]!;
  const text = value.kind === "metadata" && value.metadata.kind === "string" ? value.metadata.text : undefined;
  if (text !== undefined && (!words || words.includes(text))) return undefined;
  const demand = text === undefined ? 'must be a string, as in `metadata !"..."`' : `cannot be \`${formatText(text)}\``;
  const choices = words?.map((word) => `\`${word}\``);
  return { ...argumentFault(call, index, role, demand), help: choices && `use ${listOf(choices, "or")}` };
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

export const intrinsicMode = defineRule({
  id: "intrinsic-mode",
  summary: "rounding modes, exception behaviours and predicates that intrinsics take as strings are known ones",
  intrinsic: {
    "llvm.experimental.constrained": hookOf(constrained),
    ...checksByIntrinsic({
      "fptrunc.round": modeAt(1, staticRounding),
      "vp.fcmp": modeAt(2, floatPredicate),
      "vp.icmp": modeAt(2, integerPredicate),
      "reloc.none": modeAt(0, { role: "symbol", words: undefined }),
    }),
  },
});
