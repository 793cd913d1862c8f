import { controlFlow } from "../../src/analysis/flow/control-flow.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { Body } from "../../src/ir/functions.js";
import type { CallSite, Instruction } from "../../src/ir/instructions.js";
import { formatText } from "../../src/ir/names.js";
import { scalarOf, type Type } from "../../src/ir/types.js";
import { definingInstruction } from "../../src/ir/values.js";
import { count, quoteType } from "../../src/ir/wording.js";
import { intrinsicFeatures } from "../../src/llvm/versions/intrinsics.js";
import {
  argumentFault,
  callFault,
  checksByIntrinsic,
  declaredTypeFault,
  unsignedAt,
  type Check,
  type IntrinsicCall,
} from "./helpers/checks.js";
import { calledIntrinsicId, isUnreadable } from "./helpers/tracing.js";
import { statepointId, wrappedType } from "./helpers/statepoints.js";

/** The collectors built into LLVM, with the address space that each one manages if it says so. */
const managedSpaces: ReadonlyMap<string, number | undefined> = new Map([
  ["statepoint-example", 1],
  ["coreclr", 1],
  ["shadow-stack", undefined],
  ["erlang", undefined],
  ["ocaml", undefined],
]);

/** Makes a check that gets the statepoint which a call's token comes from. */
function withStatepoint(
  find: (definition: Instruction, body: Body) => Instruction | undefined,
  check: (call: IntrinsicCall, statepoint: CallSite, context: Context) => Report | undefined,
): Check {
  return (call, context) => {
    const { module, body, has } = context;
    const token = call.args[0]!;
    const isPlaceholder = (token.kind === "undef" || token.kind === "poison") && has(intrinsicFeatures.undefStatepoint);
    if (isPlaceholder || isUnreadable(token) || body!.damagedControlFlow) return undefined;
    const definition = definingInstruction(token);
    const source = definition && find(definition, body!);
    if (source?.damaged) return undefined;
    if (calledIntrinsicId(module, source) === statepointId) return check(call, source!.call!, context);
    const viaPad = definition?.opcode === "landingpad" && source !== definition;
    const demand = viaPad
      ? "is a `landingpad`, so one statepoint alone must unwind to it"
      : "must come from a statepoint";
    return argumentFault(call, 0, "token", demand);
  };
}

/** On the unwinding path, the landing pad stands for the statepoint that was invoked. */
function throughLandingPad(definition: Instruction, body: Body): Instruction | undefined {
  if (definition.opcode !== "landingpad") return definition;
  const [first, ...others] = controlFlow(body).predecessors[definition.block.index]!;
  return others.every((block) => block === first) ? first?.terminator : undefined;
}

function checkResult(call: IntrinsicCall, statepoint: CallSite, context: Context): Report | undefined {
  const wrapped = wrappedType(statepoint, context);
  if (wrapped?.kind !== "function" || wrapped.returnType === call.result) return undefined;
  return callFault(
    call,
    `must return ${quoteType(wrapped.returnType)}, as the wrapped call does, not ${quoteType(call.result)}`,
  );
}

function spaceOf(type: Type): number | undefined {
  const scalar = scalarOf(type);
  return scalar.kind === "pointer" ? scalar.addressSpace : undefined;
}

function checkManaged(call: IntrinsicCall, types: readonly Type[], { body }: Context): Report | undefined {
  const { gc } = body!.function;
  if (!gc) return undefined;
  const collector = `\`${formatText(gc.text)}\``;
  if (!managedSpaces.has(gc.text)) {
    return { span: gc, message: `LLVM has no collector ${collector} to ask about relocations`, cause: `${gc.start}` };
  }
  const managed = managedSpaces.get(gc.text);
  const stray = managed === undefined ? undefined : types.find((type) => spaceOf(type) !== managed);
  return (
    stray && callFault(call, `cannot relocate ${quoteType(stray)}: ${collector} manages only address space ${managed}`)
  );
}

function checkRelocation(call: IntrinsicCall, statepoint: CallSite, context: Context): Report | undefined {
  const live = statepoint.bundles.find(({ tag }) => tag.text === "gc-live")?.inputs;
  const strict = context.has(intrinsicFeatures.relocationStrategy);
  const types: Type[] = [];
  for (const [position, role] of [
    [1, "base"],
    [2, "derived"],
  ] as const) {
    const index = unsignedAt(call, position);
    if (index === undefined) return undefined;
    const type = (live ?? statepoint.args)[index]?.type;
    if (!type) {
      return (
        live &&
        argumentFault(call, position, `${role} index`, `is past the ${count(live.length, "value")} of \`"gc-live"\``)
      );
    }
    if (spaceOf(type) === undefined && (strict || role === "derived")) {
      return argumentFault(call, position, `${role} index`, `picks ${quoteType(type)}, which is no pointer`);
    }
    types.push(type);
  }
  const derived = types[1]!;
  if ((derived.kind === "vector") !== (call.result.kind === "vector") || spaceOf(derived) !== spaceOf(call.result)) {
    return callFault(call, `cannot turn ${quoteType(derived)} into ${quoteType(call.result)}`);
  }
  return strict ? checkManaged(call, types, context) : undefined;
}

const relocation = withStatepoint(throughLandingPad, checkRelocation);

export const statepointResult = defineRule({
  id: "statepoint-result",
  summary: "`gc.result` and `gc.relocate` take a statepoint's token, and agree with that statepoint",
  intrinsic: checksByIntrinsic({
    "experimental.gc.result": withStatepoint((definition) => definition, checkResult),
    "experimental.gc.relocate": (call, context) =>
      spaceOf(call.result) === undefined
        ? declaredTypeFault(call, `returns a pointer or a vector of pointers, not ${quoteType(call.result)}`)
        : relocation(call, context),
  }),
});
