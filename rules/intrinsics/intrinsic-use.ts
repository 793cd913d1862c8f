import { defineBodyAnalysis, defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { foldedPointer } from "../../src/analysis/values/constant-shapes.js";
import { intrinsicPrefix, isReplaced, resolveCallee } from "../../src/analysis/intrinsics/resolve.js";
import { isReservedName } from "../../src/analysis/screens.js";
import { defineRule, when, type Context } from "../../src/engine/rule.js";
import { operandsOf } from "../../src/ir/globals.js";
import { opcodeSpan, type CallSite, type Instruction } from "../../src/ir/instructions.js";
import { innerValues, type GlobalRef, type Value } from "../../src/ir/values.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import { inRange, type VersionRange } from "../../src/llvm/version.js";
import { intrinsicFeatures } from "../../src/llvm/versions/intrinsics.js";
import { invokeAsCall } from "./helpers/invoke-as-call.js";

const invocable: readonly (readonly [RegExp, VersionRange])[] = [
  [/^(donothing|seh\.(try|scope)\.(begin|end)|wasm\.rethrow)$/, {}],
  [/^coro\.(resume|destroy|await\.suspend\.\w+)$/, {}],
  [/^experimental\.(patchpoint|gc\.statepoint)(\.|$)/, {}],
  [/^wasm\.throw$/, intrinsicFeatures.invokeWasmThrow],
];

function checkInvoke(instruction: Instruction, { module, version, report }: Context): void {
  const call = instruction.call!;
  const resolution = resolveCallee(module, call);
  if (!resolution || call.callee.kind !== "global") return;
  const name = call.callee.name.text.slice(intrinsicPrefix.length);
  const versions = invocable.find(([pattern]) => pattern.test(name))?.[1];
  if (versions && inRange(version, versions)) return;
  report({
    span: opcodeSpan(instruction),
    message: `${quoteGlobal(call.callee)} cannot be invoked`,
    help: "use `call`",
    fix: invokeAsCall(module.source, instruction),
    acceptedBy: versions,
  });
}

function collectGlobals(value: Value, into: Set<Value>): void {
  if (value.kind === "global") into.add(value);
  for (const inner of innerValues(value)) collectGlobals(inner, into);
}

/** A cast that changes nothing is folded away, which leaves a direct call. */
function isDirect({ callee, functionType }: CallSite): boolean {
  const value = foldedPointer(callee, true);
  return value.kind === "global" && value.target?.valueType === functionType;
}

// The places that take an address, which mentions in metadata do not. Worked out only once an intrinsic is named oddly.

const takenInBody = defineBodyAnalysis((body) => {
  const taken = new Set<Value>();
  for (const { operands, call, damaged } of body.blocks.flatMap(({ instructions }) => instructions)) {
    if (damaged) continue;
    const attached = call?.bundles.find(({ tag }) => tag.text === "clang.arc.attachedcall")?.inputs;
    for (const operand of operands) {
      const allowed = (operand === call?.callee && isDirect(call)) || operand === attached?.[0];
      if (!allowed) collectGlobals(operand, taken);
    }
  }
  return taken;
});

const takenByGlobals = defineModuleAnalysis((module) => {
  const taken = new Set<Value>();
  for (const operand of module.globals.flatMap(operandsOf)) collectGlobals(operand, taken);
  return taken;
});

function checkReference(ref: GlobalRef, { module, body, report }: Context): void {
  const { target } = ref;
  if (!ref.name.isReserved || ref.isCallee || target?.kind !== "function" || target.bodySpan) return;
  if (!(body ? takenInBody(body) : takenByGlobals(module)).has(ref)) return;
  report({
    span: ref,
    message: `${quoteGlobal(ref)} has no address, and can only be called directly`,
    help: "define a function that calls it, and use that one",
  });
}

export const intrinsicUse = defineRule({
  id: "intrinsic-use",
  summary: "an `llvm.*` function is only declared and called: it has no body and no address, and few can be invoked",
  function(fn, { module, report }) {
    if (!fn.bodySpan || !fn.name.text.startsWith(intrinsicPrefix) || isReplaced(module, fn)) return;
    report({
      span: fn.nameSpan,
      message: `${quoteGlobal(fn)} cannot have a body, because names that start with \`llvm.\` belong to LLVM`,
      help: "rename the function, or turn it into a `declare`",
    });
  },
  instruction: { invoke: checkInvoke },
  value: { global: when(isReservedName, checkReference) },
});
