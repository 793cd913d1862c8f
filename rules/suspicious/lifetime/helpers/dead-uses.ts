// Tells which uses of a dead object do harm, and puts them into words.
import { argumentAttribute } from "../../../../src/analysis/calls/call-attributes.js";
import { knownNumber } from "../../../../src/analysis/memory/domain/numbers.js";
import type { MemoryObject } from "../../../../src/analysis/memory/domain/objects.js";
import type { Ending } from "../../../../src/analysis/memory/domain/state.js";
import type { Handover } from "../../../../src/analysis/memory/events.js";
import type { Context, Hook } from "../../../../src/engine/rule.js";
import type { Body } from "../../../../src/ir/functions.js";
import { intrinsicName, namedCallee, type Instruction } from "../../../../src/ir/instructions.js";
import { touchesMemory } from "../../helpers/bounds.js";
import { callsTo, isGuardedInCallee, onEvents, together } from "../../helpers/evidence.js";
import { sceneOf, sceneOfAccess, type Scene } from "../../helpers/places.js";

/** Whether code that the analysis does not see is likely to go through an argument. */
function calleeMayAccess({ instruction, position }: Handover): boolean {
  const call = instruction.call!;
  if (position >= call.functionType.parameters.length || intrinsicName(call) || call.callee.kind === "asm")
    return false;
  if (argumentAttribute(call, position, "byval")) return true;
  return !argumentAttribute(call, position, "readnone") && !namedCallee(call)?.bodySpan;
}

/** @param scene its subject goes on with "reads", "writes to" or "is given" */
type Listener = (scene: Scene, object: MemoryObject, ending: Ending, context: Context) => void;

export function onDeadUses(listener: Listener): Hook<Body> {
  return together(
    onEvents("access", (access, context) => {
      const { ending, address, size, writes } = access;
      if (!ending || address.kind !== "pointer" || knownNumber(size) === 0 || isGuardedInCallee(access)) return;
      // The length may be zero on just the path that has released the object.
      if (ending.holdsFrom !== undefined && ending.kind === "free" && !touchesMemory(access)) return;
      const scene = sceneOfAccess(access);
      listener({ ...scene, subject: scene.subject + (writes ? " to" : "") }, address.object, ending, context);
    }),
    onEvents("handover", (handover, context) => {
      const { ending, address } = handover;
      if (!ending || address.kind !== "pointer" || !calleeMayAccess(handover) || isGuardedInCallee(handover)) return;
      const scene = sceneOf(handover, "passes on");
      listener({ ...scene, subject: `${scene.subject} is given` }, address.object, ending, context);
    }),
  );
}

/** The call that releases an object, as the function that then uses it sees it: perhaps the call of a wrapper. */
export function releasingCall({ moment }: Ending, use: Scene): Instruction {
  const chain = [...callsTo(moment), moment];
  const inSameBody = chain.findLast(
    ({ activation: { body } }) => body.start <= use.span.start && use.span.end <= body.end,
  );
  return (inSameBody ?? moment).instruction;
}
