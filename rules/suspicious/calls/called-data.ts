import type { MemoryObject } from "../../../src/analysis/memory/domain/objects.js";
import { defineRule } from "../../../src/engine/rule.js";
import { isEvidence, onEvents } from "../helpers/evidence.js";
import { calledHere, madeHere, quoteObject } from "../helpers/places.js";

/** Bytes may be machine code that the program has made or brought along. */
function holdsData({ kind, type, definition, exposedAt }: MemoryObject): boolean {
  if (kind === "heap") return exposedAt === undefined;
  if (!type || (definition?.kind === "variable" && definition.section)) return false;
  const first = type.kind === "array" ? type.element : type;
  if (definition?.kind === "variable" && !definition.initializer) return type.kind === "pointer";
  return first.kind === "pointer" || first.kind === "struct";
}

export const calledData = defineRule({
  id: "called-data",
  summary: "what is called is a function, and not the variable that holds its address",
  level: "warn",
  body: onEvents("call", (call, { module, report }) => {
    const { callee, instruction } = call;
    if (callee.kind !== "pointer" || !holdsData(callee.object) || !isEvidence(module, call)) return;
    const { object } = callee;
    const span = instruction.call.callee;
    report({
      span,
      message: `this calls ${object.kind === "heap" ? "the memory at " : ""}${quoteObject(object)}, which is data and not a function`,
      related: [...madeHere(object, "defined here"), ...calledHere(call)],
      help: "load the address of the function from it, and call that",
      cause: `${span.start}`,
    });
  }),
});
