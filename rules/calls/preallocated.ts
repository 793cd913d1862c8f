import { argumentAttribute, callAttribute } from "../../src/analysis/calls/call-attributes.js";
import { foldedInteger } from "../../src/analysis/values/folding.js";
import { takesImmediate } from "../../src/analysis/intrinsics/resolve.js";
import { localUses } from "../../src/analysis/flow/uses.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import { hasFlag, headSpan, intrinsicName, isCall, type CallInstruction } from "../../src/ir/instructions.js";
import { definingInstruction, type Value } from "../../src/ir/values.js";
import { count } from "../../src/ir/wording.js";
import { forEachArgumentWith } from "./helpers/passed-arguments.js";
import { findBundle, isUntraceable, producingCall } from "./helpers/tokens.js";

const setupName = "llvm.call.preallocated.setup";
const argumentName = "llvm.call.preallocated.arg";
const teardownName = "llvm.call.preallocated.teardown";

/** A variable for an `immarg` parameter is reported as such, and not here. */
function variableFault({ call }: CallInstruction, position: number, { module }: Context): Report | undefined {
  const span = call.args[position];
  if (!span || takesImmediate(module, call, position) !== false) return undefined;
  return { span, message: "this argument must be a constant" };
}

function indexFault(user: CallInstruction, reserved: bigint, context: Context): Report | undefined {
  const span = user.call.args[1];
  const index = span && foldedInteger(span);
  if (!span || index === undefined) return variableFault(user, 1, context);
  if (index < reserved) return undefined;
  return {
    span,
    message: `index ${index} is out of range: the setup reserves ${count(reserved, "argument")}`,
    notes: ["indices count from 0"],
  };
}

/** Of the one call that a setup prepares. */
function consumerFault(user: CallInstruction, token: Value, reserved: bigint): Report | undefined {
  const { call } = user;
  const inputs = call.bundles.flatMap(({ tag, inputs }) => (tag.text === "preallocated" ? inputs : []));
  const [input] = inputs;
  // Several tokens are a fault of the bundles.
  if (inputs.length > 1) return undefined;
  if (!input || definingInstruction(input) !== definingInstruction(token)) {
    return {
      span: token,
      message: `a call can take the token of \`${setupName}\` only in a \`"preallocated"\` bundle`,
    };
  }
  const passed = call.args.filter((_, index) => argumentAttribute(call, index, "preallocated")).length;
  if (passed === 0) return { span: token, message: "this call has a setup, but no `preallocated` argument" };
  if (BigInt(passed) === reserved || hasFlag(user, "musttail")) return undefined;
  return {
    span: token,
    message: `this call has ${count(passed, "`preallocated` argument")}, but its setup reserves ${reserved}`,
  };
}

function checkSetup(setup: CallInstruction, context: Context): void {
  const [amount] = setup.call.args;
  const reserved = amount && foldedInteger(amount);
  const variable = reserved === undefined && variableFault(setup, 0, context);
  if (variable) context.report(variable);
  if (reserved === undefined || setup.type.kind !== "token") return;
  let isConsumed = false;
  for (const { user, value } of localUses(setup.block.body).get(setup) ?? []) {
    if (user.damaged || user.opcode === "phi" || user.opcode === "select") continue;
    const name = user.call && intrinsicName(user.call);
    if (name === teardownName) continue;
    let fault: Report | undefined;
    if (!isCall(user)) {
      fault = { span: value, message: `only calls can use the token of \`${setupName}\`` };
    } else if (name === argumentName) {
      fault = indexFault(user, reserved, context);
    } else {
      fault = isConsumed
        ? { span: value, message: "a setup can prepare only one call" }
        : consumerFault(user, value, reserved);
      isConsumed = true;
    }
    if (fault)
      return context.report({
        ...fault,
        related: [{ span: headSpan(setup), message: "the setup is called here" }],
        cause: String(user.start),
      });
  }
}

function checkToken({ call }: CallInstruction, { report }: Context): void {
  const [span] = call.args;
  if (span?.type.kind !== "token" || isUntraceable(span) || producingCall(span, setupName)) return;
  report({ span, message: `this token does not come from \`${setupName}\`` });
}

export const preallocated = defineRule({
  id: "preallocated",
  summary: "`preallocated` arguments are set up by `llvm.call.preallocated.setup`, once for each call",
  body(_, context) {
    forEachArgumentWith("preallocated", context, (span, instruction) => {
      const isMusttail = hasFlag(instruction, "musttail");
      if (isMusttail !== (findBundle(instruction.call, "preallocated") !== undefined)) return;
      const message = isMusttail
        ? 'a `musttail` call passes `preallocated` arguments on, and takes no `"preallocated"` bundle'
        : 'a call with a `preallocated` argument needs a `"preallocated"` bundle, unless it is `musttail`';
      context.report({ span, message, cause: String(instruction.start) });
    });
  },
  intrinsic: {
    [setupName]: checkSetup,
    [teardownName]: checkToken,
    [argumentName](instruction, context) {
      checkToken(instruction, context);
      if (callAttribute(instruction.call, "preallocated")) return;
      context.report({
        span: instruction.call.callee,
        message: `a call of \`${argumentName}\` must state the argument's type`,
        help: "add `preallocated(<type>)` after its arguments",
      });
    },
  },
});
