import type { MemoryObject } from "../../../src/analysis/memory/domain/objects.js";
import { defineRule } from "../../../src/engine/rule.js";
import { isEvidence, onEvents } from "../helpers/evidence.js";
import { calledHere, definedHere, madeHere, quoteObject, quoteValue } from "../helpers/places.js";
import { declaredPlace } from "../memory/helpers/declared-places.js";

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
    const span = instruction.call.callee;
    if (callee.kind !== "pointer" || (span.kind === "global" && callee.object.kind === "function")) return;
    const { object } = callee;
    const isPlace = object.kind === "foreign" && declaredPlace(span)?.type.kind === "pointer";
    if (!(isPlace || holdsData(object)) || !isEvidence(module, call)) return;
    const name = isPlace ? quoteValue(span, "an address") : quoteObject(object);
    report({
      span,
      message: `this calls ${object.kind === "heap" ? "the memory at " : ""}${name}, which is data and not a function`,
      related: [
        ...(isPlace ? definedHere(span, "a pointer lies at this address") : madeHere(object, "defined here")),
        ...calledHere(call),
      ],
      help: "load the address of the function from it, and call that",
      cause: `${span.start}`,
    });
  }),
});
