import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { findStringAttribute, hasAttribute } from "../../src/ir/attributes.js";

/** Such a function may suspend on one thread and resume on another, and so may whatever is inlined into it. */
export const hasUnsplitCoroutine = defineModuleAnalysis(({ globals }) =>
  globals.some(
    ({ attributes }) =>
      hasAttribute(attributes, "presplitcoroutine") || findStringAttribute(attributes, "coroutine.presplit"),
  ),
);
