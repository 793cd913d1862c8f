import ts from "typescript";
import type { Rewrite } from "./rewrite-sources.js";

/** Turns `for...of` over an array into an index loop, which spares the iterator protocol. */
export const indexLoops: Rewrite = (node, render, checker) => {
  if (!ts.isForOfStatement(node) || node.awaitModifier) return undefined;
  const { initializer, expression, statement } = node;
  if (!checker.isArrayLikeType(checker.getTypeAtLocation(expression))) return undefined;
  const [items, index] = [`items$${node.pos}`, `index$${node.pos}`];
  const head = `for (let ${index} = 0, ${items} = ${render(expression)}; ${index} < ${items}.length; ${index}++)`;
  return `${head} { ${render(initializer)} = ${items}[${index}]; ${render(statement)} }`;
};
