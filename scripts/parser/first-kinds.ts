import type { ast } from "peggy";

/** By rule: the kinds of token that a match can start with. A rule that may match nothing, or anything, is left out. */
export type FirstKinds = ReadonlyMap<string, readonly number[]>;

/** Stands among the kinds for a match that takes no token, and for one that takes any. */
const [nothing, anything] = [-1, -2];

export function firstKindsOfRules({ rules }: ast.Grammar): FirstKinds {
  // Peggy has refused left recursion by now, so this ends.
  const firstOf = (node: ast.Expression | ast.Named): number[] => {
    switch (node.type) {
      case "literal":
        return [node.value === "" ? nothing : node.value.charCodeAt(0)];
      case "rule_ref":
        return firstOf(rules.find(({ name }) => name === node.name)!.expression);
      case "choice":
        return node.alternatives.flatMap(firstOf);
      case "sequence":
        return node.elements.reduce(
          (kinds, element) =>
            kinds.includes(nothing) ? [...kinds.filter((kind) => kind !== nothing), ...firstOf(element)] : kinds,
          [nothing],
        );
      case "optional":
      case "zero_or_more":
        return [nothing, ...firstOf(node.expression)];
      case "repeated":
        return [...(Number((node.min ?? node.max).value) > 0 ? [] : [nothing]), ...firstOf(node.expression)];
      case "simple_and":
      case "simple_not":
      case "semantic_and":
      case "semantic_not":
        return [nothing];
      default:
        return "expression" in node ? firstOf(node.expression) : [anything];
    }
  };
  const entries = rules.map(({ name, expression }) => [name, [...new Set(firstOf(expression))]] as const);
  return new Map(entries.filter(([, kinds]) => !kinds.includes(nothing) && !kinds.includes(anything)));
}
