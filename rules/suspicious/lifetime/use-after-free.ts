import { defineRule } from "../../../src/engine/rule.js";
import { quoteCallee } from "../helpers/places.js";
import { onDeadUses, releasingCall } from "./helpers/dead-uses.js";

export const useAfterFree = defineRule({
  id: "use-after-free",
  summary: "memory is not used after `free` or `realloc` has released it",
  level: "warn",
  revisits: true,
  body: onDeadUses((scene, _, ending, { report }) => {
    if (ending.kind !== "free" && ending.kind !== "resize") return;
    const release = releasingCall(ending, scene);
    report({
      span: scene.span,
      message: `${scene.subject} memory that ${quoteCallee(release)} has released`,
      related: [{ span: release.call!.callee, message: "it is released here" }, ...scene.related],
      help:
        ending.kind === "resize"
          ? "the object may have moved: use the pointer that the call returned"
          : "release the memory after its last use",
      cause: `${release.start}`,
    });
  }),
});
