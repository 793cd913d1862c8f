import { callAttribute, directCallee, isVerifiedCall } from "../../src/analysis/calls/call-attributes.js";
import { foldedInteger } from "../../src/analysis/values/folding.js";
import { isUnusualCall } from "../../src/analysis/screens.js";
import { defineRule, when, type Context, type Report } from "../../src/engine/rule.js";
import type { CallSite, OperandBundle } from "../../src/ir/instructions.js";
import { isInteger } from "../../src/ir/types.js";
import { definingInstruction, typedSpan, type Value } from "../../src/ir/values.js";
import { count, quoteType } from "../../src/ir/wording.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { callChecks, callForms } from "../../src/llvm/versions/calls.js";
import { isUntraceable, producingCall } from "./helpers/tokens.js";

interface InputForm {
  readonly expected: string;
  readonly accepts: (value: Value, context: Context) => boolean;
}

/** A call has at most one bundle of each known tag. */
interface BundleForm {
  /** Any number of any inputs, if missing. */
  readonly inputs?: readonly InputForm[];
  readonly callFault?: (call: CallSite) => string | undefined;
  readonly checkedBy?: VersionRange;
  /** The versions that look only at the first of several. */
  readonly repeatableIn?: VersionRange;
}

const constant32: InputForm = {
  expected: "an `i32` constant",
  accepts: (value) => isInteger(value.type, 32) && foldedInteger(value) !== undefined,
};

const anyValue: InputForm = { expected: "a value", accepts: () => true };

const integer64: InputForm = { expected: "an `i64`", accepts: ({ type }) => isInteger(type, 64) };

const funcletPad: InputForm = {
  expected: "the token of a `catchpad` or `cleanuppad`",
  accepts: (value) => ["catchpad", "cleanuppad"].includes(definingInstruction(value)?.opcode ?? ""),
};

function tokenFrom(prefix: string, shown = prefix): InputForm {
  return { expected: `a token from \`${shown}\``, accepts: (value) => producingCall(value, prefix) !== undefined };
}

const objcRuntimeFunction: InputForm = {
  expected: "a function of the Objective-C runtime that retains or claims an autoreleased result",
  accepts(value, { has }) {
    if (value.kind !== "global") return false;
    const verb = /^(?:objc_|llvm\.objc\.)(retain|unsafeClaim|claim)AutoreleasedReturnValue$/.exec(value.name.text)?.[1];
    const isFunction = value.target?.kind === "function" || value.target?.kind === "unknown";
    return isFunction && verb !== undefined && (verb !== "claim" || has(callForms.objcClaim));
  },
};

function attachedCallFault(call: CallSite): string | undefined {
  const type = call.functionType.returnType;
  if (type.kind === "pointer" || (type.kind === "void" && callAttribute(call, "noreturn"))) return undefined;
  return `needs a call that returns a pointer or never returns, not one that returns ${quoteType(type)}`;
}

const forms = new Map<string, BundleForm>([
  ["deopt", {}],
  ["gc-transition", {}],
  ["gc-live", {}],
  ["funclet", { inputs: [funcletPad] }],
  ["cfguardtarget", { inputs: [anyValue] }],
  ["preallocated", { inputs: [tokenFrom("llvm.call.preallocated.setup")] }],
  ["clang.arc.attachedcall", { inputs: [objcRuntimeFunction], callFault: attachedCallFault }],
  ["kcfi", { inputs: [constant32], checkedBy: callChecks.kcfiBundle }],
  [
    "ptrauth",
    {
      inputs: [constant32, integer64],
      callFault: (call) => (directCallee(call) ? "applies only to an indirect call" : undefined),
      checkedBy: callChecks.pointerAuthBundle,
    },
  ],
  [
    "convergencectrl",
    {
      inputs: [tokenFrom("llvm.experimental.convergence.", "llvm.experimental.convergence.*")],
      checkedBy: callChecks.convergenceControl,
      repeatableIn: callForms.repeatedConvergenceBundle,
    },
  ],
]);

function bundleFault(bundle: OperandBundle, form: BundleForm, call: CallSite, context: Context): Report | undefined {
  const { tag, inputs } = bundle;
  const subject = `a \`"${tag.text}"\` bundle`;
  const callFault = form.callFault?.(call);
  if (callFault) return { span: tag, message: `${subject} ${callFault}` };
  if (!form.inputs) return undefined;
  if (inputs.length !== form.inputs.length) {
    return { span: bundle, message: `${subject} takes ${count(form.inputs.length, "input")}, not ${inputs.length}` };
  }
  const index = inputs.findIndex((input, at) => !isUntraceable(input) && !form.inputs![at]!.accepts(input, context));
  if (index < 0) return undefined;
  return { span: typedSpan(inputs[index]!), message: `${subject} needs ${form.inputs[index]!.expected} here` };
}

export const operandBundle = defineRule({
  id: "operand-bundle",
  summary: "a bundle with a tag that LLVM knows appears once, with the inputs that the tag takes",
  call: when(isUnusualCall, (instruction, context) => {
    const { call } = instruction;
    if (call.bundles.length === 0) return;
    const { module, has, report } = context;
    const seen = new Map<string, OperandBundle>();
    for (const bundle of call.bundles) {
      const { tag, inputs } = bundle;
      const metadata = has(callForms.metadataInBundle) ? undefined : inputs.find(({ kind }) => kind === "metadata");
      if (metadata) {
        const message = "a bundle cannot hold metadata in this version";
        return report({ span: typedSpan(metadata), message, acceptedBy: callForms.metadataInBundle });
      }
      const form = forms.get(tag.text);
      if (!form || (form.checkedBy && !has(form.checkedBy)) || !isVerifiedCall(module, instruction)) continue;
      const first = seen.get(tag.text);
      if (first && form.repeatableIn && has(form.repeatableIn)) continue;
      if (first) {
        const related = [{ span: first.tag, message: "the first is here" }];
        return report({ span: tag, message: `a call can have only one \`"${tag.text}"\` bundle`, related });
      }
      seen.set(tag.text, bundle);
      const fault = bundleFault(bundle, form, call, context);
      if (fault) report(fault);
    }
  }),
});
