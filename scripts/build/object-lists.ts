import ts from "typescript";
import type { Rewrite } from "./rewrite-sources.js";

/** The bundle has to define this. */
export const emptyListSource = "function emptyList$() { const list = [undefined]; list.pop(); return list; }";

/**
 * V8 takes `[]` for a list of small integers until an object is put in it. Code that meets both kinds of list is
 * optimized twice, and slower ever after.
 */
export const objectLists: Rewrite = (node, _render, checker) => {
  if (!ts.isArrayLiteralExpression(node) || node.elements.length > 0) return undefined;
  const items = checker.getContextualType(node)?.getNumberIndexType();
  return items && items.flags & ts.TypeFlags.NumberLike ? undefined : "emptyList$()";
};
