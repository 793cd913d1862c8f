import { deallocatorOf } from "../../../src/analysis/calls/deallocations.js";
import { freedUses } from "../../../src/analysis/lifetime/heap-lives.js";
import { defineRule } from "../../../src/engine/rule.js";
import { describeCallee, describeHarm } from "./helpers/dead-uses.js";

export const useAfterFree = defineRule({
  id: "use-after-free",
  summary: "memory is not used after `free` or `realloc` has released it",
  level: "warn",
  body(body, { module, report }) {
    for (const use of freedUses(module, body)) {
      const harm = !use.isRelease && describeHarm(module, use);
      if (!harm) continue;
      const { cause } = use.end;
      report({
        span: use.user.operands[use.operand]!,
        message: `${harm} memory that ${describeCallee(module, cause)} has released`,
        related: [{ span: cause.call!.callee, message: "it is released here" }],
        help:
          deallocatorOf(module, cause.call!) === "resize"
            ? "the object may have moved: use the pointer that the call returned"
            : "release the memory after its last use",
        cause: `${cause.start}`,
      });
    }
  },
});
