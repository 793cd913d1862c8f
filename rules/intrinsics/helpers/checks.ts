import { foldedInteger } from "../../../src/analysis/values/folding.js";
import { intrinsicPrefix, resolveCallee, type Resolution } from "../../../src/analysis/intrinsics/resolve.js";
import { forEachKey, type Context, type Hook, type KeyedHooks, type Report } from "../../../src/engine/rule.js";
import { intrinsicName, namedCallee, type CallInstruction } from "../../../src/ir/instructions.js";
import { formatText } from "../../../src/ir/names.js";
import type { Type } from "../../../src/ir/types.js";
import { typedSpan, type Value } from "../../../src/ir/values.js";
import { firstPart } from "../../../src/llvm/intrinsics/table.js";

/** A call whose arguments and result fit the signature of its intrinsic, so that a check may rely on both. */
export interface IntrinsicCall {
  readonly instruction: CallInstruction;
  readonly args: readonly Value[];
  readonly result: Type;
  readonly resolution: Resolution;
}

/** Gives the first fault of a call, if it has one. */
export type Check = (call: IntrinsicCall, context: Context) => Report | undefined;

export function wellTypedCall(instruction: CallInstruction, { module }: Context): IntrinsicCall | undefined {
  const { args, functionType } = instruction.call;
  const resolution = resolveCallee(module, instruction.call);
  if (resolution?.status !== "valid" || resolution.type !== functionType) return undefined;
  const { parameters, variadic, returnType } = functionType;
  if (args.length > parameters.length && !variadic) return undefined;
  for (let index = 0; index < parameters.length; index++) if (args[index]?.type !== parameters[index]) return undefined;
  return { instruction, args, result: returnType, resolution };
}

export function hookOf(check: Check): Hook<CallInstruction> {
  return (instruction, context) => {
    const call = wellTypedCall(instruction, context);
    const fault = call && check(call, context);
    if (fault) context.report(fault);
  };
}

/** Hooks for checks of single intrinsics. Each key lists `Resolution.id`s, with spaces between. */
export function checksByIntrinsic(table: Readonly<Record<string, Check>>): KeyedHooks<string, CallInstruction> {
  const checks = new Map(Object.entries(table).flatMap(([ids, check]) => ids.split(" ").map((id) => [id, check])));
  // An intrinsic may be called by the name that it had while experimental.
  const families = new Set(["experimental", ...[...checks.keys()].map(firstPart)]);
  const hook = hookOf((call, context) => checks.get(call.resolution.id)?.(call, context));
  return forEachKey(
    [...families].map((family) => intrinsicPrefix + family),
    hook,
  );
}

export function quoteIntrinsic({ name }: Pick<Resolution, "name">): string {
  return `\`${intrinsicPrefix}${formatText(name)}\``;
}

/** A fault of one argument. The message reads "the `role` of `llvm.name` `demand`". */
export function argumentFault(call: IntrinsicCall, index: number, role: string, demand: string): Report {
  return { span: typedSpan(call.args[index]!), message: `the ${role} of ${quoteIntrinsic(call.resolution)} ${demand}` };
}

/** A fault of the call as a whole. The message reads "`llvm.name` `demand`". */
export function callFault({ instruction, resolution }: IntrinsicCall, demand: string): Report {
  return { span: instruction.call.callee, message: `${quoteIntrinsic(resolution)} ${demand}` };
}

/** A fault of the types alone, which is reported once, on the declaration if there is one. */
export function declaredTypeFault(call: IntrinsicCall, demand: string): Report {
  const site = call.instruction.call;
  const declaration = namedCallee(site);
  if (!declaration) return callFault(call, demand);
  const related = [{ span: site.callee, message: "called here" }];
  return { ...callFault(call, demand), span: declaration.nameSpan, related, cause: intrinsicName(site) };
}

/** A constant argument, read as unsigned. Undefined if it is no integer literal, which `immarg` reports. */
export function unsignedAt({ args }: IntrinsicCall, index: number): number | undefined {
  const bits = foldedInteger(args[index]!);
  return bits === undefined ? undefined : Number(bits);
}

export function signedAt({ args }: IntrinsicCall, index: number): number | undefined {
  const { type } = args[index]!;
  const bits = foldedInteger(args[index]!);
  return bits === undefined || type.kind !== "integer" ? undefined : Number(BigInt.asIntN(type.bits, bits));
}
