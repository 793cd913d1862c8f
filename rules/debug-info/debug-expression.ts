import { isVerifiedNode } from "../../src/analysis/metadata/metadata-reach.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { MetadataNode } from "../../src/ir/metadata.js";
import { count } from "../../src/ir/wording.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { elementType, firstRealStep, isReadable, stepsOf, type Step } from "./helpers/expression-steps.js";
import { forgetLocation } from "./helpers/forget-location.js";
import { valueReport } from "./helpers/value-report.js";
import { fieldNameSpan } from "./helpers/wording.js";

type Fault = Omit<Report, "span">;

const renamed = new Map([
  ["DW_OP_bit_piece", "DW_OP_LLVM_fragment"],
  ["DW_OP_piece", "DW_OP_LLVM_fragment"],
  ["DW_OP_convert", "DW_OP_LLVM_convert"],
  ["DW_OP_entry_value", "DW_OP_LLVM_entry_value"],
]);

function unsupportedHelp(name: string): string | undefined {
  if (/^DW_OP_(lit\d+|const\d[us])$/.test(name)) return "push a number with `DW_OP_constu` or `DW_OP_consts`";
  const replacement = renamed.get(name);
  return replacement && `LLVM has \`${replacement}\` for this`;
}

function entryValueFault(steps: readonly Step[], index: number, { has }: Context): Fault | undefined {
  if (steps[index]!.args[0] !== 1) return { message: "the argument of `DW_OP_LLVM_entry_value` must be 1" };
  const isAfterArg = index === firstRealStep(steps);
  if (index === 0 || (isAfterArg && has(debugFeatures.entryValueAfterArg))) return undefined;
  const acceptedBy = isAfterArg ? debugFeatures.entryValueAfterArg : undefined;
  return { message: "`DW_OP_LLVM_entry_value` must come first", acceptedBy };
}

function placeFault(steps: readonly Step[], index: number, context: Context): Fault | undefined {
  const isLast = index === steps.length - 1;
  switch (steps[index]!.name) {
    case "DW_OP_LLVM_fragment":
      return isLast ? undefined : { message: "`DW_OP_LLVM_fragment` must come last" };
    case "DW_OP_stack_value":
      if (isLast || steps[index + 1]!.name === "DW_OP_LLVM_fragment") return undefined;
      return { message: "only `DW_OP_LLVM_fragment` can follow `DW_OP_stack_value`" };
    case "DW_OP_swap":
      return steps.length > 1 ? undefined : { message: "`DW_OP_swap` needs a second value on the stack" };
    case "DW_OP_LLVM_entry_value":
      return entryValueFault(steps, index, context);
    default:
      return undefined;
  }
}

function stepFault(steps: readonly Step[], index: number, context: Context): Fault | undefined {
  const { name, operation, args } = steps[index]!;
  if (operation && context.has(operation.versions)) {
    if (args.length === operation.arity) return placeFault(steps, index, context);
    return { message: `\`${name}\` takes ${count(operation.arity, "argument")}, but has ${args.length}` };
  }
  const previous = index > 0 ? steps[index - 1] : undefined;
  const notes = previous ? [`the \`${previous.name}\` before it takes ${count(previous.args.length, "argument")}`] : [];
  if (name === undefined) return { message: "expected an operation here, but no operation has this number", notes };
  const message = `LLVM ${context.version} does not allow the operation \`${name}\` in an expression`;
  return { message, notes, help: unsupportedHelp(name), acceptedBy: operation?.versions };
}

function reportIn(expression: MetadataNode, fault: Report, context: Context): void {
  context.report({ ...fault, fix: fault.acceptedBy && forgetLocation(expression, context) });
}

export const debugExpression = defineRule({
  id: "debug-expression",
  summary: "a `!DIExpression` is a valid sequence of the operations that LLVM supports",
  node: {
    DIExpression(expression, context) {
      const { module, report } = context;
      const steps = stepsOf(expression, module);
      for (let index = 0; index < steps.length; index++) {
        const fault = stepFault(steps, index, context);
        if (fault && isVerifiedNode(expression, module))
          reportIn(expression, { span: steps[index]!, ...fault }, context);
        if (fault || steps[index]!.operation!.endsChecking) return;
      }
      if (steps.length > 0) return;
      for (const element of expression.operands) {
        if (element.field !== "") report({ span: fieldNameSpan(element), message: "a `!DIExpression` has no fields" });
        else if (!isReadable(element, module))
          reportIn(expression, valueReport("an expression", element, elementType(element), module), context);
      }
    },
  },
});
