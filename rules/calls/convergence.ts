import { defineBodyAnalysis } from "../../src/analysis/analysis.js";
import { controlFlow, depthFirstOrder } from "../../src/analysis/flow/control-flow.js";
import { cycleForest, type Cycle } from "../../src/analysis/flow/cycle-forest.js";
import { dominators } from "../../src/analysis/flow/dominators.js";
import { calleeHasAttribute } from "../../src/analysis/intrinsics/resolve.js";
import { isStrippedCall } from "../../src/analysis/metadata/debug-markers.js";
import { isUnusualCall } from "../../src/analysis/screens.js";
import { defineRule, when, type Context } from "../../src/engine/rule.js";
import { hasAttribute } from "../../src/ir/attributes.js";
import type { Block, Body } from "../../src/ir/functions.js";
import { headSpan, intrinsicName, isCall, type CallInstruction, type Instruction } from "../../src/ir/instructions.js";
import { quoteBlock } from "../../src/ir/wording.js";
import { callChecks, callForms } from "../../src/llvm/versions/calls.js";
import { OpenRegion } from "./helpers/open-regions.js";
import { findBundle, producingCall } from "./helpers/tokens.js";

const family = "llvm.experimental.convergence";
const roles = ["entry", "anchor", "loop"] as const;

/** Which of the intrinsics that make a token it calls. */
function roleOf({ call }: CallInstruction): (typeof roles)[number] | undefined {
  const name = intrinsicName(call);
  return name?.startsWith(family) ? roles.find((role) => name === `${family}.${role}`) : undefined;
}

function hasToken({ call }: CallInstruction): boolean {
  return findBundle(call, "convergencectrl") !== undefined;
}

function isControlled(instruction: CallInstruction): boolean {
  return hasToken(instruction) || roleOf(instruction) !== undefined;
}

/** Undefined when it cannot be told. */
function isConvergent({ call }: CallInstruction, { module }: Context): boolean | undefined {
  return hasAttribute(call.functionAttributes, "convergent") || calleeHasAttribute(module, call, "convergent");
}

function callsIn({ instructions }: Block): CallInstruction[] {
  return instructions.filter(isCall).filter(({ opcode }) => opcode !== "callbr");
}

/** The first call that takes part in convergence control. The whole function is checked when that one is visited. */
const firstControlled = defineBodyAnalysis(({ blocks }) =>
  blocks
    .flatMap(callsIn)
    .filter((call) => !call.damaged && isControlled(call))
    .slice(0, 1),
);

function startsBlock(instruction: CallInstruction, { module }: Context): boolean {
  const { instructions } = instruction.block;
  return instructions.find((other) => other.opcode !== "phi" && !isStrippedCall(other, module)) === instruction;
}

function placementFault(instruction: CallInstruction, follows: boolean, context: Context): string | undefined {
  const { block } = instruction;
  const role = roleOf(instruction);
  if (!role) {
    const isStray =
      !context.has(callForms.tokenOnNonConvergentCall) &&
      hasToken(instruction) &&
      isConvergent(instruction, context) === false;
    return isStray ? "only a `convergent` call can have a convergence token" : undefined;
  }
  const name = `\`${family}.${role}\``;
  if (role === "entry" && !hasAttribute(block.body.function.attributes, "convergent")) {
    return `only a \`convergent\` function can call ${name}`;
  }
  if (role === "entry" && block.index > 0) return `${name} must be in the entry block`;
  if (hasToken(instruction) !== (role === "loop")) {
    return `${name} ${role === "loop" ? "needs a" : "takes no"} \`"convergencectrl"\` bundle`;
  }
  if (role !== "anchor" && context.has(callChecks.convergenceAtBlockStart) && !startsBlock(instruction, context)) {
    return `in LLVM ${context.version}, only phis can come before ${name} in its block`;
  }
  return follows && role !== "anchor" ? `${name} must be the first convergent call of its block` : undefined;
}

/** @returns whether all is well */
function checkPlacement(body: Body, controlled: CallInstruction, context: Context): boolean {
  const { report } = context;
  let hasValidFields = true;
  for (const block of body.blocks) {
    let follows = false;
    for (const instruction of callsIn(block)) {
      if (instruction.damaged) continue;
      const { call } = instruction;
      const convergent = roleOf(instruction) !== undefined || isConvergent(instruction, context) === true;
      const message = placementFault(instruction, follows, context);
      follows ||= convergent;
      if (message) {
        hasValidFields = false;
        report({ span: call.callee, message });
      } else if (convergent && !isControlled(instruction)) {
        report({
          span: call.callee,
          message: "this convergent call has no token, in a function that uses convergence control",
          related: [{ span: controlled.call.callee, message: "this call uses convergence control" }],
          help: 'give every convergent call a `"convergencectrl"` bundle, or none',
          cause: String(body.start),
        });
      }
    }
  }
  return hasValidFields;
}

/** A token from outside a cycle enters it only through its heart: one call of the `loop` intrinsic in its header. */
function cycleFault(user: CallInstruction, token: Instruction, hearts: Set<Cycle>): string | undefined {
  const forest = cycleForest(user.block.body);
  const cycle = forest.cycleOf(user.block);
  if (!cycle || forest.contains(cycle, token.block)) return undefined;
  const inside = `the cycle through ${quoteBlock(cycle.header)}`;
  if (roleOf(user) !== "loop") return `only \`${family}.loop\` can use a token from outside ${inside}`;
  if (cycle.parent && !forest.contains(cycle.parent, token.block)) {
    return `this token comes from outside both ${inside} and the cycle around it`;
  }
  if (!cycle.reducible || cycle.header !== user.block)
    return `every path into ${inside} must go through the block of this call first`;
  if (hearts.has(cycle)) return `${inside} already uses a token from outside`;
  hearts.add(cycle);
  return undefined;
}

/** The call that makes the token which a call uses, unless another rule objects to it. */
function tokenOf(user: CallInstruction): CallInstruction | undefined {
  const input = findBundle(user.call, "convergencectrl")?.inputs[0];
  const token = input && producingCall(input, family);
  if (!token || user.damaged) return undefined;
  const { block, index } = token;
  return (block === user.block ? index < user.index : dominators(block.body).dominates(block, user.block))
    ? token
    : undefined;
}

function checkRegions(body: Body, { report }: Context): void {
  const { successors } = controlFlow(body);
  const opened = new Map<Instruction, OpenRegion>();
  const onEntry = new Map<Block, OpenRegion>();
  const hearts = new Set<Cycle>();
  for (const block of depthFirstOrder(body).postorder.toReversed()) {
    let open = onEntry.get(block) ?? new OpenRegion();
    for (const user of callsIn(block)) {
      const token = tokenOf(user);
      const region = token && opened.get(token);
      if (region) {
        const isOpen = open.includes(region);
        const message = isOpen
          ? cycleFault(user, token, hearts)
          : "this token can no longer be used, because an older token was used after it was made";
        const span = findBundle(user.call, "convergencectrl")!.inputs[0]!;
        const related = [{ span: headSpan(token), message: "the token is made here" }];
        const help = isOpen
          ? `give each loop one entry block, call \`${family}.loop\` there, and use its token inside the loop`
          : "finish using the newer token before the older one is used again";
        if (message) report({ span, message, related, help, cause: `token ${token.start}` });
        open = region;
      }
      if (roleOf(user)) opened.set(user, (open = new OpenRegion(open)));
    }
    for (const next of successors[block.index]!) onEntry.set(next, onEntry.get(next)?.sharedWith(open) ?? open);
  }
}

function check(instruction: CallInstruction, context: Context): void {
  const { body } = instruction.block;
  if (!context.has(callChecks.convergenceControl) || firstControlled(body)[0] !== instruction) return;
  if (checkPlacement(body, instruction, context) && !body.damagedControlFlow) checkRegions(body, context);
}

export const convergence = defineRule({
  id: "convergence",
  summary:
    "convergence tokens are made in the right places, nest properly, and enter a loop only through `llvm.experimental.convergence.loop`",
  call: when(isUnusualCall, (instruction, context) => {
    if (hasToken(instruction)) check(instruction, context);
  }),
  intrinsic: {
    [family](instruction, context) {
      if (!hasToken(instruction)) check(instruction, context);
    },
  },
});
