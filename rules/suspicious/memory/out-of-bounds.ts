import { accessesWithCallees } from "../../../src/analysis/memory/callee-accesses.js";
import { isMeantToRun } from "../../../src/analysis/flow/execution.js";
import { leavesObject, objectSize } from "../../../src/analysis/memory/memory-objects.js";
import { defineRule } from "../../../src/engine/rule.js";
import { count } from "../../../src/ir/wording.js";
import { accessedInCallee, definedHere, describeAccess, quoteName } from "../helpers/places.js";

export const outOfBounds = defineRule({
  id: "out-of-bounds",
  summary: "an access at a constant offset stays inside its object",
  level: "warn",
  body(body, { module, report }) {
    for (const access of accessesWithCallees(module, body)) {
      const { origin, offset, size } = access;
      if (offset === undefined || size === undefined || !leavesObject(module, origin, offset, size)) continue;
      if (!isMeantToRun(module, access.instruction)) continue;
      const room = objectSize(module, origin)!;
      const name = quoteName(origin, "an object");
      report({
        span: access.pointer,
        message: `${describeAccess(access)} ${count(size, "byte")} at offset ${offset} of ${name}, which has ${count(room, "byte")}`,
        related: [...definedHere(origin, "the object is made here"), ...accessedInCallee(access)],
      });
    }
  },
});
