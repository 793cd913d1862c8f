import { likelyLayout } from "../../../src/analysis/types/likely-layout.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { objectSize } from "../../../src/analysis/memory/memory-objects.js";
import { callsLibrary } from "../../../src/analysis/screens.js";
import { tracerOf } from "../../../src/analysis/memory/stack-slots.js";
import { defineRule, when, type Report } from "../../../src/engine/rule.js";
import { hasAttribute } from "../../../src/ir/attributes.js";
import type { CallInstruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { formatText } from "../../../src/ir/names.js";
import { isInteger } from "../../../src/ir/types.js";
import { typedSpan, type Value } from "../../../src/ir/values.js";
import { count, quoteType } from "../../../src/ir/wording.js";
import { staysAsWritten } from "./helpers/constant-strings.js";
import { formatCall, type FormatCall } from "./helpers/format-calls.js";
import type { Conversion } from "../../../src/semantics/format-strings/conversions.js";

/** The width of the C integer type that a length modifier names, before promotion. */
function integerBits(module: Module, { type }: CallInstruction, length: string): number {
  const pointer = likelyLayout(module).pointerBits(0);
  if (length === "") return isInteger(type, 16) ? 16 : 32;
  if (length === "h" || length === "hh") return length === "h" ? 16 : 8;
  if (length === "l")
    return /windows(?!-cygnus)|mingw|win32|uefi/.test(module.triple?.text ?? "") ? 32 : Math.max(32, pointer);
  return length === "z" || length === "t" ? pointer : 64;
}

function wantedInteger(
  module: Module,
  call: CallInstruction,
  index: number,
  conversion: Conversion,
): string | undefined {
  const { type } = call.call.args[index]!;
  const int = integerBits(module, call, "");
  const read = conversion.operand === "character" ? 8 : integerBits(module, call, conversion.length);
  const passed = Math.max(read, int);
  if (type.kind === "pointer" && read === likelyLayout(module).pointerBits(0)) return undefined;
  if (type.kind === "integer") {
    const isExtended = ["signext", "zeroext"].some((name) => hasAttribute(call.call.argumentAttributes[index]!, name));
    const defined = isExtended ? Math.max(type.bits, int) : type.bits;
    if (defined >= read && defined <= passed) return undefined;
  }
  return `\`i${passed}\``;
}

/** What a conversion takes, if the argument is not that. */
function wanted(module: Module, call: CallInstruction, index: number, conversion: Conversion): string | undefined {
  const { type } = call.call.args[index]!;
  const { operand, length } = conversion;
  if (operand === "integer" || operand === "character") return wantedInteger(module, call, index, conversion);
  // A `float` is `variadic-float`'s to report, and how a `long double` is passed depends on the target.
  if (operand === "double")
    return length === "L" || (type.kind === "float" && type.bits <= 64) ? undefined : "`double`";
  return type.kind === "pointer" || (isInteger(type, likelyLayout(module).pointerBits(0)) && conversion.letter === "p")
    ? undefined
    : "a pointer";
}

/** How many bytes a scanf conversion of a number stores. */
function storedBytes(
  module: Module,
  call: CallInstruction,
  { operand, letter, length }: Conversion,
): number | undefined {
  if (operand !== "target" || letter === "[") return undefined;
  if (/[diouxXn]/.test(letter)) return integerBits(module, call, length) / 8;
  return /[fFeEgGaA]/.test(letter) && length !== "L" ? (length === "l" ? 8 : 4) : undefined;
}

function roomBehind(module: Module, pointer: Value): number | undefined {
  const { base, offset } = tracerOf(module).address(pointer);
  const size = objectSize(module, base);
  return size === undefined ? undefined : Math.max(0, size - offset);
}

function adviseOnType({ operand }: Conversion, { type }: Value, expected: string): string | undefined {
  if (operand === "target") return "pass the address of the variable that receives the value";
  if (type.kind !== "integer" || operand !== "integer") return undefined;
  if (type.bits === 1) return `extend it to ${expected} with \`zext\``;
  return `convert it to ${expected}, or change the format to one for ${quoteType(type)}`;
}

function firstFault(module: Module, call: CallInstruction, { first, conversions }: FormatCall): Report | undefined {
  const { args } = call.call;
  const given = args.length - first;
  // Targets split a struct or a `long double` over several arguments, each in its own way.
  if (conversions.some(({ length }) => length === "L") && given > conversions.length) return undefined;
  if (given !== conversions.length) {
    return {
      span: args[first + conversions.length] ?? args[first - 1]!,
      message: `the format takes ${count(conversions.length, "argument")}, but this call passes ${given}`,
    };
  }
  for (const [position, conversion] of conversions.entries()) {
    const argument = args[first + position]!;
    const [span, quoted] = [typedSpan(argument), `\`${formatText(conversion.text)}\``];
    const expected = wanted(module, call, first + position, conversion);
    if (expected) {
      const message = `${quoted} takes ${expected}, but this argument is ${quoteType(argument.type)}`;
      return { span, message, help: adviseOnType(conversion, argument, expected) };
    }
    const stored = storedBytes(module, call, conversion);
    const room = stored && roomBehind(module, argument);
    if (stored && room !== undefined && room < stored) {
      return { span, message: `${quoted} stores ${count(stored, "byte")}, but this points to only ${room}` };
    }
  }
  return undefined;
}

export const formatMismatch = defineRule({
  id: "format-mismatch",
  summary: "the arguments of `printf`, `scanf` and similar functions agree with the format",
  level: "warn",
  call: when(callsLibrary, (instruction, { module, report }) => {
    const found = formatCall(module, instruction);
    const fault = found && firstFault(module, instruction, found);
    if (!found || !fault || !mayRun(module, instruction) || !staysAsWritten(module, found.format)) return;
    report({
      ...fault,
      related: [{ span: found.format.content, message: "the format is here" }],
      help: fault.help ?? "change the format or the arguments so that they agree",
    });
  }),
});
