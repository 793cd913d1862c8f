import type { Pointer } from "../../../src/analysis/memory/domain/facts.js";
import { knownNumber } from "../../../src/analysis/memory/domain/numbers.js";
import type { ObjectKind } from "../../../src/analysis/memory/domain/objects.js";
import { defineRule } from "../../../src/engine/rule.js";
import { isEvidence, onEvents } from "../helpers/evidence.js";
import { madeHere, quoteObject, sceneOf } from "../helpers/places.js";

const places: Partial<Record<ObjectKind, string>> = {
  stack: "on the stack",
  global: "a global",
  function: "a function",
};

function isInterior({ object, offset }: Pointer): boolean {
  return object.kind === "heap" && (knownNumber(offset) ?? 0) !== 0;
}

export const invalidFree = defineRule({
  id: "invalid-free",
  summary: "`free` and `realloc` get the start of an object on the heap",
  level: "warn",
  revisits: true,
  body: onEvents("release", (release, { module, report }) => {
    const { address } = release;
    if (address.kind !== "pointer") return;
    const { object, offset } = address;
    const place = places[object.kind];
    if ((!place && !isInterior(address)) || !isEvidence(module, release)) return;
    const { span, related, cause } = sceneOf(release, "releases");
    const name = quoteObject(object);
    report({
      span,
      message: `this call releases ${place ? `${name}, which is ${place}` : `a pointer to offset ${offset.offset} of ${name}, not to its start`}`,
      related: [...madeHere(object, "the object is made here"), ...related],
      help: place
        ? "release only what came from the heap"
        : "keep the pointer that the allocation returned, and release that",
      cause,
    });
  }),
});
