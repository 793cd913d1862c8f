import { depthFirstOrder } from "../../src/analysis/flow/control-flow.js";
import { dominators } from "../../src/analysis/flow/dominators.js";
import { nodeIdentities } from "../../src/analysis/metadata/uniquing.js";
import { defineRule } from "../../src/engine/rule.js";
import type { Block, Body } from "../../src/ir/functions.js";
import { intrinsicName, isCall, type Instruction } from "../../src/ir/instructions.js";
import { nodeOf } from "./helpers/operands.js";
import { declaredScopes, scopeDeclaration } from "./helpers/scopes.js";

/** The reachable blocks, each directly before those that it dominates. */
function inDominatorOrder(body: Body): Block[] {
  const tree = dominators(body);
  const children = body.blocks.map((): Block[] => []);
  for (const block of depthFirstOrder(body).preorder.slice(1))
    children[tree.immediateDominator(block)!.index]!.push(block);
  const order: Block[] = [];
  const pending = body.blocks.slice(0, 1);
  for (let block = pending.pop(); block; block = pending.pop()) {
    order.push(block);
    for (const child of children[block.index]!) pending.push(child);
  }
  return order;
}

export const redeclaredScope = defineRule({
  id: "redeclared-scope",
  level: "off",
  summary: "no declaration of an alias scope dominates another of the same scope",
  body(body, { module, report }) {
    if (body.damagedControlFlow || !module.findGlobal(scopeDeclaration)) return;
    const outermost = new Map<string, Instruction>();
    for (const instruction of inDominatorOrder(body).flatMap(({ instructions }) => instructions)) {
      if (instruction.damaged || !isCall(instruction) || intrinsicName(instruction.call) !== scopeDeclaration) continue;
      const scope = nodeOf(declaredScopes(instruction))?.operands[0];
      if (!scope) continue;
      const key = nodeIdentities(module).keyOf(scope);
      const earlier = outermost.get(key);
      if (earlier && dominators(body).dominates(earlier.block, instruction.block)) {
        report({
          span: instruction,
          message: "this scope is already declared on every path to here",
          related: [{ span: earlier, message: "declared here" }],
          help: "give each copy of the code its own scope",
        });
      } else {
        outermost.set(key, instruction);
      }
    }
  },
});
