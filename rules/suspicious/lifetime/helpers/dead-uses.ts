// Tells which uses of a dead object do harm, and puts them into words.
import { argumentAttribute } from "../../../../src/analysis/calls/call-attributes.js";
import { libraryFunction } from "../../../../src/analysis/calls/library-calls.js";
import { ignoresPointee } from "../../../../src/analysis/calls/summaries.js";
import type { PointerUse } from "../../../../src/analysis/lifetime/lives.js";
import { accessedSize, effectsOf } from "../../../../src/analysis/memory/effects.js";
import { tracerOf } from "../../../../src/analysis/memory/stack-slots.js";
import { definiteInitializer, definitionOf } from "../../../../src/analysis/memory/tracer.js";
import { intrinsicName, type CallSite, type Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import { quoteGlobal } from "../../../../src/ir/wording.js";
import { knownCallee } from "../../helpers/callees.js";
import { describeAccess } from "../../helpers/places.js";

/** `%p` prints the address, and never goes through it. */
function formatFollowsPointers(module: Module, call: CallSite): boolean {
  const library = libraryFunction(module, call);
  if (library?.format !== "printf") return library?.format === "scanf";
  const format = call.args[library.strings!.at(-1)!];
  const origin = format && tracerOf(module).origin(format);
  const variable = origin && definitionOf(origin);
  const content = variable?.kind === "variable" ? definiteInitializer(variable) : undefined;
  return content?.kind === "string" && content.text.includes("s") && !/%[-#\d]{0,8}[plx]/.test(content.text);
}

function calleeMayAccess(module: Module, call: CallSite, position: number): boolean {
  if (position >= call.functionType.parameters.length) return formatFollowsPointers(module, call);
  if (intrinsicName(call) || call.callee.kind === "asm") return false;
  const callee = knownCallee(module, call);
  if (argumentAttribute(call, position, "byval", callee)) return true;
  return (
    !argumentAttribute(call, position, "readnone", callee) && !(callee && ignoresPointee(module, callee, position))
  );
}

/** "`@free`", or "the call" if the callee is not known. */
export function describeCallee(module: Module, { call }: Instruction): string {
  const callee = knownCallee(module, call!);
  return callee ? quoteGlobal(callee) : "the call";
}

/** "this `load` reads", "this call is given"; undefined for a use that needs only the address. */
export function describeHarm(module: Module, { user, operand }: PointerUse): string | undefined {
  const effect = effectsOf(module, user).find((it) => it.operand === operand);
  if (!effect) return calleeMayAccess(module, user.call!, operand - 1) ? "this call is given" : undefined;
  if (accessedSize(module, tracerOf(module), user) === 0) return undefined;
  return describeAccess({ instruction: user, writes: effect.writes }) + (effect.writes ? " to" : "");
}
