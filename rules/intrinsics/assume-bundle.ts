import { foldedInteger } from "../../src/analysis/values/folding.js";
import { makeFix, type Fix } from "../../src/engine/finding.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { OperandBundle } from "../../src/ir/instructions.js";
import { formatText } from "../../src/ir/names.js";
import { typedSpan, type Value } from "../../src/ir/values.js";
import { count, listOf } from "../../src/ir/wording.js";
import { attributeTable } from "../../src/llvm/attributes.js";
import { inRange, llvmVersions } from "../../src/llvm/version.js";
import { intrinsicFeatures as features } from "../../src/llvm/versions/intrinsics.js";
import { replace } from "../../src/source/edits.js";
import { didYouMean, suggestion } from "../../src/source/suggest.js";
import { argumentFault, wellTypedCall } from "./helpers/checks.js";

type Input = "anything" | "a pointer" | "an integer" | "an integer of at most 64 bits" | "an integer literal";

interface Form {
  readonly inputs: readonly Input[];
  /** How many of the inputs must be there. */
  readonly required: number;
}

function form(inputs: readonly Input[], required = inputs.length): Form {
  return { inputs, required };
}

const unconstrained = form(["anything", "anything"], 0);

/** Attributes that hold a number, which an assumption gives as its second input. */
const numeric = new Set([
  ...["alignstack", "allockind", "allocsize", "captures", "dereferenceable", "dereferenceable_or_null", "memory"],
  ...["nofpclass", "vscale_range"],
]);

/** String attributes that count as names too. They assume nothing, like `ignore`. */
const inert = new Set([
  ...["ignore", "less-precise-fpmad", "no-infs-fp-math", "no-nans-fp-math", "no-signed-zeros-fp-math"],
  ...["approx-func-fp-math", "unsafe-fp-math", "no-jump-tables", "no-inline-line-tables", "profile-sample-accurate"],
  ...["use-sample-profile", "denormal-fp-math", "denormal-fp-math-f32", "loader-replaceable"],
]);

const size = "an integer of at most 64 bits";

/** All that newer versions can assume. */
const fewForms: ReadonlyMap<string, Form> = new Map([
  ["align", form(["a pointer", size, size], 2)],
  ["cold", form([])],
  ["dereferenceable", form(["a pointer", size])],
  ["dereferenceable_or_null", form(["a pointer", size])],
  ["nonnull", form(["a pointer"])],
  ["noundef", form(["anything"])],
  ["separate_storage", form(["a pointer", "a pointer"])],
]);

type Dialect = Pick<Context, "version" | "has">;

const dialects = llvmVersions.map((version): Dialect => ({ version, has: (range) => inRange(version, range) }));

function formOf(tag: string, { version, has }: Dialect): Form | undefined {
  if (has(features.fewAssumptions)) return fewForms.get(tag);
  if (tag === "align") return form(["a pointer", "an integer", "an integer"], 2);
  if (tag === "separate_storage") return has(features.separateStorage) ? form(["a pointer", "a pointer"]) : undefined;
  if (tag === "dereferenceable" && has(features.variableDereferenceable)) return form(["a pointer", "an integer"]);
  if (inert.has(tag)) return unconstrained;
  const places = attributeTable(version).get(tag)?.places;
  if (!places) return undefined;
  if (numeric.has(tag) || (tag === "uwtable" && has(features.numericUnwindTable))) {
    return form(["anything", "an integer literal"]);
  }
  return form(places.parameter ? ["anything"] : []);
}

function fits(value: Value, input: Input): boolean {
  if (input === "an integer literal") return foldedInteger(value) !== undefined;
  if (input === size) return value.type.kind === "integer" && value.type.bits <= 64;
  return input === "anything" || value.type.kind === (input === "a pointer" ? "pointer" : "integer");
}

function checkBundle(bundle: OperandBundle, context: Dialect): Report | undefined {
  const { tag, inputs } = bundle;
  const quoted = (): string => `\`${formatText(tag.text)}\``;
  const expected = formOf(tag.text, context);
  if (!expected && context.has(features.fewAssumptions)) {
    if (tag.text === "ignore") return undefined;
    const help =
      didYouMean(tag.text, fewForms.keys()) ??
      `it knows ${listOf(
        [...fewForms.keys()].map((known) => `\`${known}\``),
        "and",
      )}`;
    return {
      span: tag,
      message: `LLVM ${context.version} has no assumption ${quoted()}`,
      help,
      guess: suggestion(tag.text, fewForms.keys())?.guess,
    };
  }
  if (!expected) {
    return {
      span: tag,
      message: `an assumption must be named after an attribute, and there is no attribute ${quoted()}`,
      ...suggestion(tag.text, attributeTable(context.version).keys()),
    };
  }
  const { length } = expected.inputs;
  if (inputs.length < expected.required || inputs.length > length) {
    const fewer = Array.from({ length: length - expected.required }, (_, index) => `${expected.required + index}`);
    const takes = listOf([...fewer, count(length, "input")], "or");
    return { span: bundle, message: `the assumption ${quoted()} takes ${takes}, not ${inputs.length}` };
  }
  const index = inputs.findIndex((value, position) => !fits(value, expected.inputs[position]!));
  if (index < 0) return undefined;
  const message = `input ${index + 1} of the assumption ${quoted()} must be ${expected.inputs[index]}`;
  return { span: typedSpan(inputs[index]!), message };
}

/** An assumption that another version takes only promises something, and `ignore` promises nothing. */
function foreignBundleFix(bundle: OperandBundle): Fix | undefined {
  if (dialects.every((dialect) => checkBundle(bundle, dialect))) return undefined;
  return makeFix("hint-loss", "assume nothing in its place", [replace(bundle, '"ignore"()')]);
}

/** LLVM does not look at the bundles after some. */
function endsChecking(tag: string, { has }: Context): boolean {
  if (has(features.fewAssumptions)) return false;
  return inert.has(tag) || ((tag === "align" || tag === "separate_storage") && !has(features.everyAssumeBundleChecked));
}

export const assumeBundle = defineRule({
  id: "assume-bundle",
  summary: "each operand bundle of `llvm.assume` names an attribute, and has the inputs that it needs",
  intrinsic: {
    "llvm.assume"(instruction, context) {
      const { bundles } = instruction.call;
      const call = bundles.length > 0 ? wellTypedCall(instruction, context) : undefined;
      if (!call) return;
      if (context.has(features.assumeBundlesNeedTrue) && foldedInteger(call.args[0]!) !== 1n) {
        const fault = argumentFault(call, 0, "condition", "must be `true` when there are operand bundles");
        context.report({ ...fault, help: "assume the condition in a call of its own" });
      }
      for (const bundle of bundles) {
        const fault = checkBundle(bundle, context);
        if (fault) context.report({ ...fault, fix: foreignBundleFix(bundle) });
        if (endsChecking(bundle.tag.text, context)) return;
      }
    },
  },
});
