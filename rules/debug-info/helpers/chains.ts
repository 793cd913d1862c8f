// Cached walks along the links between nodes. They take linear time, also over cycles.
import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import type { MetadataNode } from "../../../src/ir/metadata.js";
import type { Module } from "../../../src/ir/module.js";
import { constantOf } from "./field-values.js";

/** Gives the last node of the chain that starts at a node, or `undefined` if the chain runs in a circle. */
type ChainWalk = (start: MetadataNode, module: Module) => MetadataNode | undefined;

/** Up to this many links are quicker to follow than to remember. */
const shortChain = 16;

function defineChain(next: (node: MetadataNode) => MetadataNode | undefined): ChainWalk {
  // A node maps to `null` while it is on the path, and stays so if the path comes back to it.
  const endsOf = defineModuleAnalysis(() => new Map<MetadataNode, MetadataNode | null>());
  return (start, module) => {
    let node = start;
    for (let steps = 0; steps < shortChain; steps++) {
      const following = next(node);
      if (following === undefined) return node;
      node = following;
    }
    const ends = endsOf(module);
    let end = ends.get(node);
    if (end !== undefined) return end ?? undefined;
    const path: MetadataNode[] = [];
    while (end === undefined) {
      path.push(node);
      ends.set(node, null);
      const following = next(node);
      end = following ? ends.get((node = following)) : node;
    }
    for (const step of path) ends.set(step, end);
    return end ?? undefined;
  };
}

/** From a scope up through lexical blocks. In valid debug info it ends at a subprogram. */
export const outermostScope = defineChain((scope) =>
  scope.kind === "DILexicalBlock" || scope.kind === "DILexicalBlockFile" ? scope.fieldNode("scope") : undefined,
);

/** From a location to the one in the function that it was finally inlined into. */
export const outermostLocation = defineChain((location) =>
  location.kind === "DILocation" ? location.fieldNode("inlinedAt") : undefined,
);

/** From a type through typedefs, qualifiers and the like to the first that states a size. */
export const sizedType = defineChain((type) =>
  type.kind === "DIDerivedType" && constantOf(type.field("size")) === 0 ? type.fieldNode("baseType") : undefined,
);

/** The subprogram around the `scope` of a location, variable or label, if its chain of scopes is in order. */
export function subprogramOf(node: MetadataNode, module: Module): MetadataNode | undefined {
  const scope = node.fieldNode("scope");
  const outermost = scope && outermostScope(scope, module);
  return outermost?.kind === "DISubprogram" ? outermost : undefined;
}
