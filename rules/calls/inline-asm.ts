import { successorLabels } from "../../src/analysis/flow/control-flow.js";
import { isUnusualCall } from "../../src/analysis/screens.js";
import type { Fix } from "../../src/engine/finding.js";
import { defineRule, when, type Context, type Report } from "../../src/engine/rule.js";
import { findAttribute } from "../../src/ir/attributes.js";
import type { CallInstruction } from "../../src/ir/instructions.js";
import type { Text } from "../../src/ir/names.js";
import { canBeResult } from "../../src/ir/type-faults.js";
import { typedSpan, type InlineAsm } from "../../src/ir/values.js";
import { count, quoteType } from "../../src/ir/wording.js";
import { callForms } from "../../src/llvm/versions/calls.js";
import { sliceText, type Span } from "../../src/source/span.js";
import { addElementType } from "./helpers/element-type.js";
import {
  orderFault,
  parseConstraints,
  quoteConstraint,
  spanIn,
  takesArgument,
  type Constraint,
  type ConstraintFault,
} from "../shared/asm-constraints.js";

function constraintReport(string: Text, fault: ConstraintFault): Report {
  return { span: spanIn(string, fault), message: `${quoteConstraint(string, fault)} ${fault.reason}` };
}

function resultFault({ call, start }: CallInstruction, outputs: number): string | undefined {
  const type = call.functionType.returnType;
  const stated = `the constraints give ${count(outputs, "output")}, so the call`;
  if (type.kind === "unknown" || !canBeResult(type)) return undefined;
  if (outputs === 0) return type.kind === "void" ? undefined : `${stated} must return \`void\`, not ${quoteType(type)}`;
  if (outputs === 1) return type.kind === "struct" ? `${stated} cannot return a struct` : undefined;
  if (type.kind === "struct" && type.members.length === outputs) {
    const isDefinedLater = type.definition !== undefined && type.definition.start > start;
    return isDefinedLater ? `${quoteType(type)} must be defined before assembly returns it` : undefined;
  }
  if (type.kind === "struct" && (type.state === "undefined" || type.state === "damaged")) return undefined;
  return `${stated} must return a struct of ${outputs} members, not ${quoteType(type)}`;
}

function countFault(
  instruction: CallInstruction,
  constraints: readonly Constraint[],
  { has }: Context,
): string | undefined {
  const { parameters, variadic } = instruction.call.functionType;
  if (variadic) return "inline assembly cannot be variadic";
  const outputs = constraints.filter(({ role, isIndirect }) => role === "output" && !isIndirect).length;
  const wrongResult = resultFault(instruction, outputs);
  if (wrongResult) return wrongResult;
  const inputs = constraints.filter(takesArgument).length;
  if (inputs !== parameters.length) {
    return `the constraints take ${count(inputs, "argument")}, but the call has ${parameters.length}`;
  }
  const labels = constraints.filter(({ role }) => role === "label").length;
  if (instruction.opcode !== "callbr") return labels > 0 ? "only `callbr` can have a label constraint" : undefined;
  const targets = successorLabels(instruction).length - 1;
  if (labels === targets || !has(callForms.labelConstraint)) return undefined;
  return `the constraints have ${count(labels, "label")} (\`!i\`), but the \`callbr\` has ${count(targets, "indirect target")}`;
}

function checkArguments(
  { call, opcode }: CallInstruction,
  string: Text,
  constraints: readonly Constraint[],
  context: Context,
): void {
  constraints.filter(takesArgument).forEach((constraint, index) => {
    const argument = call.args[index];
    if (!argument || argument.type.kind === "unknown") return;
    const elementType = findAttribute(call.argumentAttributes[index]!, "elementtype");
    const isPointer = argument.type.kind === "pointer";
    const report = (span: Span, fault: string, fix?: Fix): void => {
      const related = [{ span: spanIn(string, constraint), message: "the constraint" }];
      context.report({ span, message: `${quoteConstraint(string, constraint)} ${fault}`, related, fix });
    };
    // An `elementtype` on anything but a pointer is a fault of the attribute, wherever attributes are verified.
    if (elementType && !isPointer && opcode !== "callbr") return;
    if (!constraint.isIndirect) {
      if (elementType) report(elementType, "is not indirect, so its argument takes no `elementtype`");
    } else if (!isPointer) {
      report(typedSpan(argument), `is indirect, and needs a pointer, not ${quoteType(argument.type)}`);
    } else if (!elementType) {
      report(
        typedSpan(argument),
        "is indirect, and needs `elementtype(...)` on its argument",
        addElementType(argument, context),
      );
    }
  });
}

function check(instruction: CallInstruction, callee: InlineAsm, context: Context): void {
  const string = callee.asm.constraints;
  const constraints = parseConstraints(string.text, context.has(callForms.labelConstraint));
  const reportAtString = (fault: Report): void => {
    const isFarAway = sliceText(context.module.source, callee).includes("\n");
    const keyword = {
      span: { start: callee.start, end: callee.start + "asm".length },
      message: "the assembly starts here",
    };
    context.report({ ...fault, related: isFarAway ? [keyword] : [] });
  };
  if (!Array.isArray(constraints)) return reportAtString(constraintReport(string, constraints));
  const misplaced = orderFault(constraints);
  if (misplaced) return reportAtString(constraintReport(string, misplaced));
  const message = countFault(instruction, constraints, context);
  if (message) return reportAtString({ span: string, message });
  checkArguments(instruction, string, constraints, context);
}

export const inlineAsm = defineRule({
  id: "inline-asm",
  summary: "the constraints of inline assembly are well formed, and agree with the call",
  call: when(isUnusualCall, (instruction, context) => {
    const { callee } = instruction.call;
    if (callee.kind === "asm") check(instruction, callee, context);
  }),
});
