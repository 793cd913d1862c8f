import { argumentAttribute, isDissolvedCall } from "../../src/analysis/calls/call-attributes.js";
import { foldedInteger } from "../../src/analysis/values/folding.js";
import { localUses, type Use } from "../../src/analysis/flow/uses.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { findAttribute, hasAttribute } from "../../src/ir/attributes.js";
import type { Body } from "../../src/ir/functions.js";
import { findFlag, hasFlag, headSpan, type Instruction } from "../../src/ir/instructions.js";
import { typedSpan, type LocalDefinition, type Value } from "../../src/ir/values.js";
import { quoteLocal, quoteType } from "../../src/ir/wording.js";
import { callForms } from "../../src/llvm/versions/calls.js";
import type { Span } from "../../src/source/span.js";
import { forEachArgumentWith, originOf } from "./helpers/passed-arguments.js";

function misuse({ user, index, value }: Use): string | undefined {
  const { opcode, call, operands } = user;
  if (user.damaged || opcode === "load") return undefined;
  if (opcode === "store") {
    const address = operands[1]!;
    return address.kind === "local" && address.target === value.target ? undefined : "cannot itself be stored";
  }
  if (!call || opcode === "callbr") return `cannot be an operand of \`${opcode}\``;
  const isArgument = index >= 1 && index <= call.args.length;
  return isArgument && !argumentAttribute(call, index - 1, "swifterror") ? "must be passed as `swifterror`" : undefined;
}

function checkUses(slot: LocalDefinition, marker: Span, body: Body, { module, report }: Context): void {
  for (const use of localUses(body).get(slot) ?? []) {
    const fault = misuse(use);
    if (fault === undefined || isDissolvedCall(module, use.user)) continue;
    report({
      span: use.value,
      message: `the \`swifterror\` slot ${quoteLocal(use.value)} ${fault}`,
      related: [{ span: marker, message: "it is `swifterror` because of this" }],
      cause: String(marker.start),
    });
  }
}

function checkSlot({ statedType, operands: [amount] }: Instruction, { has, report }: Context): void {
  const acceptedBy = callForms.anySwifterrorSlot;
  if (has(acceptedBy)) return;
  const { type } = statedType!;
  if (type.kind !== "pointer" && type.kind !== "unknown") {
    report({ span: statedType!, message: `a \`swifterror\` slot holds a pointer, not ${quoteType(type)}`, acceptedBy });
  } else if (amount && foldedInteger(amount) !== 1n) {
    report({
      span: typedSpan(amount),
      message: "a `swifterror` slot holds one pointer, not an array of them",
      acceptedBy,
    });
  }
}

function checkArgument(argument: Value, { report }: Context): void {
  const origin = originOf(argument);
  const target = argument.kind === "local" ? argument.target : undefined;
  if (origin?.damaged || (origin?.opcode === "alloca" && hasFlag(origin, "swifterror"))) return;
  if (target?.kind === "parameter" && hasAttribute(target.attributes, "swifterror")) return;
  const definition = origin ? headSpan(origin) : target;
  report({
    span: argument,
    message: "a `swifterror` argument must be a `swifterror` parameter or come from `alloca swifterror`",
    related: definition ? [{ span: definition, message: "it comes from here" }] : [],
    cause: String((definition ?? argument).start),
  });
}

export const swifterror = defineRule({
  id: "swifterror",
  summary: "a `swifterror` slot is only loaded, stored to, and passed on as `swifterror`",
  body(body, context) {
    for (const parameter of body.function.parameters) {
      const marker = findAttribute(parameter.attributes, "swifterror");
      if (marker && parameter.type.kind === "pointer") checkUses(parameter, marker, body, context);
    }
    forEachArgumentWith("swifterror", context, (argument) => checkArgument(argument, context));
  },
  instruction: {
    alloca(instruction, context) {
      const marker = findFlag(instruction, "swifterror");
      if (!marker) return;
      checkSlot(instruction, context);
      checkUses(instruction, marker, instruction.block.body, context);
    },
  },
});
