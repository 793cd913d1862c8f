import { makeFix, type Fix } from "../../src/engine/finding.js";
import { defineRule, forEachKey, type Context } from "../../src/engine/rule.js";
import { formatType } from "../../src/ir/format-type.js";
import { opcodeSpan, type Operation } from "../../src/ir/instructions.js";
import { formatName } from "../../src/ir/names.js";
import { haveSameShape, isInteger, scalarOf, type Type } from "../../src/ir/types.js";
import { typedSpan, type Value } from "../../src/ir/values.js";
import { quoteType } from "../../src/ir/wording.js";
import { floatBinaryOpcodes, integerBinaryOpcodes, type Opcode } from "../../src/llvm/opcodes.js";
import { insert, replace, type Edit, remove } from "../../src/source/edits.js";
import type { Advice } from "../../src/source/guess.js";
import { sliceText } from "../../src/source/span.js";
import { computedFirst } from "../shared/computed-first.js";
import { checkSameType } from "./helpers/operand-pairs.js";
import { isReported, reportOperand } from "./helpers/reporting.js";

/** What to use on the other kind of number, the likelier first. */
const counterparts: Partial<Record<Opcode, readonly Opcode[]>> = {
  add: ["fadd"],
  sub: ["fsub"],
  mul: ["fmul"],
  udiv: ["fdiv"],
  sdiv: ["fdiv"],
  urem: ["frem"],
  srem: ["frem"],
  fadd: ["add"],
  fsub: ["sub"],
  fmul: ["mul"],
  fdiv: ["sdiv", "udiv"],
  frem: ["srem", "urem"],
};

function advise(operation: Operation, operand: Value): Advice {
  const { kind } = scalarOf(operand.type);
  if (kind === "pointer") {
    return { help: "step through memory with `getelementptr`, or convert the pointer with `ptrtoint`" };
  }
  if (kind !== "integer" && kind !== "float") return {};
  const becoming = (opcode: Opcode): Edit => replace(opcodeSpan(operation), opcode);
  if (operation.opcode === "fneg") {
    const zero = operand.type.kind === "integer" ? "0, " : "zeroinitializer, ";
    return { help: "use `sub` from 0", guess: [becoming("sub"), insert(operand.start, zero)] };
  }
  const others = counterparts[operation.opcode];
  if (!others) return {};
  const flags = operation.flags.map((flag) => remove(flag));
  return { help: `use ${others.map((other) => `\`${other}\``).join(" or ")}`, guess: [becoming(others[0]!), ...flags] };
}

function arithmeticOn(kind: "integer" | "float", wanted: string): (operation: Operation, context: Context) => void {
  return (operation, context) => {
    const { opcode, operands } = operation;
    const first = operands[0]!;
    if (scalarOf(first.type).kind !== kind) {
      reportOperand(first, `an operand of \`${opcode}\``, wanted, context, advise(operation, first));
    } else if (operands.length > 1) {
      checkSameType(operation, 0, context);
    }
  };
}

const comparisonsWithZero: Partial<Record<Type["kind"], { test: string; zero: string }>> = {
  integer: { test: "icmp ne", zero: "0" },
  pointer: { test: "icmp ne", zero: "null" },
  float: { test: "fcmp une", zero: "zeroinitializer" },
};

function reportCondition(operation: Operation, condition: Value, context: Context): void {
  const { type } = condition;
  const comparison = comparisonsWithZero[type.kind];
  const operand = condition.kind === "local" ? formatName("%", condition.name) : "...";
  const help =
    comparison && `compare it first, with \`${comparison.test} ${formatType(type)} ${operand}, ${comparison.zero}\``;
  const test = comparison && `${comparison.test} ${formatType(type)} ${operand}, ${comparison.zero}`;
  const fix =
    test === undefined || condition.kind !== "local"
      ? undefined
      : computedFirst(context, operation, condition, "i1", test);
  reportOperand(condition, `the condition of \`${operation.opcode}\``, "`i1`", context, { help, fix });
}

function checkSelect(select: Operation, context: Context): void {
  const condition = select.operands[0]!;
  const chosen = select.operands[1]!;
  if (!isInteger(scalarOf(condition.type), 1)) reportCondition(select, condition, context);
  if (!checkSameType(select, 1, context) || condition.type.kind !== "vector") return;
  if (haveSameShape(condition.type, chosen.type) || isReported(chosen.type, context)) return;
  context.report({
    span: typedSpan(condition),
    message: `a condition of ${quoteType(condition.type)} selects between vectors of its own length`,
    related: [{ span: typedSpan(chosen), message: `this is ${quoteType(chosen.type)}` }],
  });
}

function swapping({ module: { source } }: Context, left: Value, right: Value): Fix | undefined {
  const [first, second] = [typedSpan(left), typedSpan(right)];
  const edits = [replace(first, sliceText(source, second)), replace(second, sliceText(source, first))];
  return makeFix("guess", "swap the operands", edits);
}

function checkAddress({ opcode, operands }: Operation, context: Context): void {
  const address = operands[operands.length - 1]!;
  if (address.type.kind === "pointer") return;
  const isSwapped = opcode === "store" && operands[0]!.type.kind === "pointer";
  const help = isSwapped
    ? "the value comes first, and then the address"
    : address.type.kind === "integer"
      ? "write the type of the pointer here, or convert an integer with `inttoptr`"
      : undefined;
  reportOperand(address, `the address of \`${opcode}\``, "a pointer", context, {
    help,
    fix: isSwapped ? swapping(context, operands[0]!, address) : undefined,
  });
}

export const operandType = defineRule({
  id: "operand-type",
  summary: "arithmetic, `select`, `br` and memory accesses get operands of the types they work on",
  operation: {
    ...forEachKey(integerBinaryOpcodes, arithmeticOn("integer", "an integer or a vector of integers")),
    ...forEachKey([...floatBinaryOpcodes, "fneg"], arithmeticOn("float", "a float or a vector of floats")),
    select: checkSelect,
    load: checkAddress,
    store: checkAddress,
    br(branch, context) {
      const { operands } = branch;
      if (operands.length > 1 && !isInteger(operands[0]!.type, 1)) reportCondition(branch, operands[0]!, context);
    },
    alloca({ operands }, context) {
      if (operands.length === 0 || operands[0]!.type.kind === "integer") return;
      reportOperand(operands[0]!, "the count of `alloca`", "an integer", context);
    },
  },
});
