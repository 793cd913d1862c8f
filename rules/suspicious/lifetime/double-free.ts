import { defineRule } from "../../../src/engine/rule.js";
import { isGuardedInCallee, onEvents } from "../helpers/evidence.js";
import { quoteCallee, sceneOf } from "../helpers/places.js";
import { releasingCall } from "./helpers/dead-uses.js";

export const doubleFree = defineRule({
  id: "double-free",
  summary: "memory is released only once",
  level: "warn",
  revisits: true,
  body: onEvents("release", (release, { report }) => {
    const { ending } = release;
    if ((ending?.kind !== "free" && ending?.kind !== "resize") || isGuardedInCallee(release)) return;
    const scene = sceneOf(release, "releases");
    const first = releasingCall(ending, scene);
    const isSameCall = first.start <= scene.span.start && scene.span.end <= first.end;
    report({
      span: scene.span,
      message: `this call releases memory that ${quoteCallee(first)} has released already`,
      related: [
        { span: first.call!.callee, message: isSameCall ? "it has released it before" : "it is first released here" },
        ...scene.related,
      ],
      help: "release it only once on each path",
      cause: scene.cause,
    });
  }),
});
