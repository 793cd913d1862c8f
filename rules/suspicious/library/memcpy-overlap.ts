import { difference, knownNumber } from "../../../src/analysis/memory/domain/numbers.js";
import { defineRule } from "../../../src/engine/rule.js";
import { formatType } from "../../../src/ir/format-type.js";
import { intrinsicName, type CallInstruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { count } from "../../../src/ir/wording.js";
import { replace } from "../../../src/source/edits.js";
import type { Guess } from "../../../src/source/guess.js";
import { declareOnce } from "../../shared/declarations.js";
import { isEvidence, onEvents } from "../helpers/evidence.js";
import { calledHere } from "../helpers/places.js";

function asMove(module: Module, { call }: CallInstruction): Guess | undefined {
  const { callee, functionType } = call;
  if (callee.kind !== "global" || !/^(?:memcpy$|llvm\.memcpy\.p)/.test(callee.name.text)) return undefined;
  const name = callee.name.text.replace("memcpy", "memmove");
  const edits = [replace(callee, `@${name}`)];
  declareOnce(
    module,
    { name, result: formatType(functionType.returnType), parameters: functionType.parameters.map(formatType) },
    edits,
  );
  return edits;
}

export const memcpyOverlap = defineRule({
  id: "memcpy-overlap",
  summary: "the source and the destination of a `memcpy` do not overlap",
  level: "warn",
  body: onEvents("call", (event, { module, report }) => {
    if (!event.library?.disjoint) return;
    const { call } = event.instruction;
    const [to, from, size] = [event.args[0]!, event.args[1]!, knownNumber(event.args[2])];
    if (!size || to.kind !== "pointer" || from.kind !== "pointer" || to.object !== from.object) return;
    const distance = Math.abs(knownNumber(difference(to.offset, from.offset, event.conditions)) ?? Infinity);
    // The intrinsic, unlike the C function, may copy an object onto itself.
    if (distance >= size || (distance === 0 && intrinsicName(call)) || !isEvidence(module, event)) return;
    const [destination, source] = [call.args[0]!, call.args[1]!];
    const where =
      distance === 0 ? "the source is the same address" : `the source starts ${count(distance, "byte")} away`;
    report({
      span: destination,
      message: `the destination of this copy of ${count(size, "byte")} overlaps its source`,
      related: [{ span: source, message: where }, ...calledHere(event)],
      help: `use \`${intrinsicName(call) ? "llvm." : ""}memmove\``,
      guess: asMove(module, event.instruction),
      cause: `${destination.start}`,
    });
  }),
});
