import { findCycles, formatCycle } from "../../src/analysis/cycles.js";
import { funcletBundleInput, isFuncletPad, leadingPad, parentPad, unwindLabel } from "../../src/analysis/flow/pads.js";
import { defineRule, forEachKey, type Context, type Report } from "../../src/engine/rule.js";
import { hasAttribute } from "../../src/ir/attributes.js";
import type { Body } from "../../src/ir/functions.js";
import { intrinsicName, namedCallee, opcodeSpan, type Instruction } from "../../src/ir/instructions.js";
import { definingInstruction, targetBlock } from "../../src/ir/values.js";
import { quoteBlock } from "../../src/ir/wording.js";
import { isNounwindIntrinsic } from "../../src/llvm/exception-handling.js";
import { exceptionFeatures } from "../../src/llvm/versions/globals.js";
import type { Span } from "../../src/source/span.js";
import { adviseBundle, FuncletTree, hasRightToken, isFirstFuncletPad, quotePad } from "./helpers/funclet-tree.js";

/** The way that an exception takes from an invoke, cleanupret or catchswitch. */
interface Edge {
  readonly terminator: Instruction;
  readonly span: Span;
  /** The pad that it starts in; undefined outside all funclets. */
  readonly from: Instruction | undefined;
  /** Undefined for the caller. */
  readonly to: Instruction | undefined;
}

/** Undefined if it has none, or if one of its ends is faulty in a way that another rule reports. */
function edgeOf(terminator: Instruction, tree: FuncletTree): Edge | undefined {
  const { opcode } = terminator;
  if (terminator.damaged) return undefined;
  let from: Instruction | undefined;
  if (opcode === "invoke") {
    const token = funcletBundleInput(terminator);
    from = token && definingInstruction(token);
    if (token && !(isFuncletPad(from) && tree.has(from))) return undefined;
  } else if (opcode === "catchswitch" || (opcode === "cleanupret" && hasRightToken(terminator))) {
    from = opcode === "catchswitch" ? terminator : parentPad(terminator);
    if (!tree.has(from)) return undefined;
  } else {
    return undefined;
  }
  const label = unwindLabel(terminator);
  const block = label && targetBlock(label);
  const to = block && leadingPad(block);
  const isAllowedTarget = to?.opcode === "landingpad" ? opcode === "invoke" : to?.opcode !== "catchpad" && tree.has(to);
  return label && !isAllowedTarget ? undefined : { terminator, span: label ?? opcodeSpan(terminator), from, to };
}

function invokesNounwindIntrinsic({ call }: Instruction): boolean {
  const name = call && intrinsicName(call);
  if (!call || name === undefined) return false;
  const lists = [call.functionAttributes, namedCallee(call)?.attributes ?? []];
  return isNounwindIntrinsic(name) || lists.some((list) => hasAttribute(list, "nounwind"));
}

function nestingFault({ terminator, span, from, to }: Edge, tree: FuncletTree, { has }: Context): Report | undefined {
  if (!to || to.opcode === "landingpad") return undefined;
  if (has(exceptionFeatures.nounwindInvokeAnywhere) && invokesNounwindIntrinsic(terminator)) return undefined;
  const parent = parentPad(to);
  if (tree.holds(to, from)) {
    const related = [{ span: opcodeSpan(to), message: "the exception arises inside this pad" }];
    return { span, message: `${quotePad(to)} cannot handle its own exceptions`, related };
  }
  if (!parent) return undefined;
  const staysInside = terminator.opcode === "cleanupret" && from === parent;
  if (!staysInside && tree.holds(parent, from)) return undefined;
  const related = [{ span: to.operands[0]!, message: `${quotePad(to)} is within ${quotePad(parent)}` }];
  if (staysInside) return { span, message: `this \`cleanupret\` must leave ${quotePad(parent)}`, related };
  const lacksBundle = terminator.opcode === "invoke" && !from;
  return {
    span,
    message: `an exception from outside ${quotePad(parent)} cannot go to a pad within it`,
    related,
    help: lacksBundle ? `an \`invoke\` inside a funclet names it: ${adviseBundle(parent)}` : undefined,
  };
}

function describeDestination({ to }: Edge): string {
  return to ? quoteBlock(to.block) : "the caller";
}

/** Notes an edge as the exit of each pad that it leaves, and reports a pad that has another exit already. */
function recordExit(edge: Edge, exits: Map<Instruction, Edge>, { report }: Context): void {
  const { from, to } = edge;
  const staysWithin = to && parentPad(to);
  // A catchswitch has no way to say that it never unwinds, so `unwind to caller` binds nothing around it.
  if (from?.opcode === "catchswitch" && !to) return;
  const innermost = from?.opcode === "catchswitch" ? parentPad(from) : from;
  for (let pad = innermost; pad && pad !== staysWithin; pad = parentPad(pad)) {
    const known = exits.get(pad);
    if (!known && pad.opcode === "catchswitch") return;
    if (!known) {
      exits.set(pad, edge);
      continue;
    }
    if (known.to === to) return;
    return report({
      span: edge.span,
      message: `this leaves ${quotePad(pad)} for ${describeDestination(edge)}, but its exceptions go to ${describeDestination(known)}`,
      related: [{ span: known.span, message: `as this \`${known.terminator.opcode}\` says` }],
      help: "all exceptions that leave a funclet must go to the same place",
      cause: String(known.span.start),
    });
  }
}

function checkSiblings(exits: ReadonlyMap<Instruction, Edge>, { report }: Context): void {
  const sibling = (pad: Instruction): Instruction[] => {
    const to = exits.get(pad)?.to;
    return to && to !== pad && parentPad(to) === parentPad(pad) ? [to] : [];
  };
  for (const cycle of findCycles(exits.keys(), sibling)) {
    report({
      span: exits.get(cycle.at(-1)!)!.span,
      message: `the exceptions of ${quotePad(cycle[0]!)} come back to it`,
      notes: [`the cycle is ${formatCycle(cycle, quotePad)}`],
    });
  }
}

function checkBody(body: Body, context: Context): void {
  const tree = new FuncletTree(body);
  const edges: Edge[] = [];
  const exits = new Map<Instruction, Edge>();
  for (const { terminator } of body.blocks) {
    const edge = terminator && edgeOf(terminator, tree);
    if (!edge) continue;
    const fault = nestingFault(edge, tree, context);
    if (fault) context.report(fault);
    else edges.push(edge);
    if (!fault && terminator.opcode === "catchswitch") exits.set(terminator, edge);
  }
  for (const edge of edges) recordExit(edge, exits, context);
  checkSiblings(exits, context);
}

export const funcletUnwind = defineRule({
  id: "funclet-unwind",
  summary: "all exceptions that leave a funclet go to the same place outside it, and none comes back",
  instruction: forEachKey(["catchswitch", "catchpad", "cleanuppad"], (pad: Instruction, context) => {
    if (isFirstFuncletPad(pad)) checkBody(pad.block.body, context);
  }),
});
