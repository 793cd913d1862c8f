import { integerBits, scannedType } from "../../../src/analysis/calls/formats.js";
import type { Fact } from "../../../src/analysis/memory/domain/facts.js";
import { knownNumber } from "../../../src/analysis/memory/domain/numbers.js";
import type { Call, Format } from "../../../src/analysis/memory/events.js";
import { likelyLayout } from "../../../src/analysis/types/likely-layout.js";
import { defineRule, type Context, type Report } from "../../../src/engine/rule.js";
import { hasAttribute } from "../../../src/ir/attributes.js";
import type { CallInstruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { formatName, formatText } from "../../../src/ir/names.js";
import { isInteger } from "../../../src/ir/types.js";
import { integerValue, typedSpan, type Value } from "../../../src/ir/values.js";
import { count, quoteType } from "../../../src/ir/wording.js";
import type { Conversion } from "../../../src/semantics/format-strings/conversions.js";
import { computedFirst, replaceOperand } from "../../shared/computed-first.js";
import { HarmlessRule } from "../../shared/harmless-rules.js";
import { arrivesAsInteger } from "../helpers/argument-passing.js";
import { isEvidence, isOwn, onEvents } from "../helpers/evidence.js";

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

function roomBehind(address: Fact): number | undefined {
  if (address.kind !== "pointer") return undefined;
  const [size, offset] = [knownNumber(address.object.size), knownNumber(address.offset)];
  return size === undefined || offset === undefined ? undefined : Math.max(0, size - offset);
}

function adviseOnType({ operand }: Conversion, { type }: Value, expected: string): string | undefined {
  if (operand === "target") return "pass the address of the variable that receives the value";
  if (type.kind !== "integer" || operand !== "integer") return undefined;
  if (type.bits === 1) return `extend it to ${expected} with \`zext\``;
  return `convert it to ${expected}, or change the format to one for ${quoteType(type)}`;
}

/** Extends an integer that is too narrow. A wider one would lose bits, so its format is the likelier fault. */
function widening(
  context: Context,
  call: CallInstruction,
  argument: Value,
  { operand, length, letter }: Conversion,
): Pick<Report, "fix" | "guess"> {
  const { module, body } = context;
  const { type } = argument;
  const bits = Math.max(integerBits(module, call, length), integerBits(module, call, ""));
  if (operand !== "integer" || type.kind !== "integer" || type.bits >= bits || call.block.body !== body) return {};
  const isSigned = type.bits > 1 && /[di*]/.test(letter);
  if (argument.kind === "local") {
    const cast = `${isSigned ? "sext" : "zext"} i${type.bits} ${formatName("%", argument.name)} to i${bits}`;
    return { fix: computedFirst(context, call, argument, `i${bits}`, cast) };
  }
  const value = integerValue(argument);
  if (value === undefined) return {};
  const extended = isSigned ? BigInt.asIntN(type.bits, value) : BigInt.asUintN(type.bits, value);
  return { guess: replaceOperand(call, argument, `i${bits}`, String(extended)) };
}

function arrivesAnyway(module: Module, call: CallInstruction, index: number, { operand, length }: Conversion): boolean {
  if (operand !== "integer" && operand !== "character") return false;
  return arrivesAsInteger(module, call.call, index, integerBits(module, call, operand === "integer" ? length : ""));
}

/** The first fault that does harm, or else the first that does none. */
function firstFault(context: Context, event: Call, { first, conversions }: Format): Report | undefined {
  const { module } = context;
  const call = event.instruction;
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
  let harmless: Report | undefined;
  for (const [position, conversion] of conversions.entries()) {
    const argument = args[first + position]!;
    const [span, quoted] = [typedSpan(argument), `\`${formatText(conversion.text)}\``];
    const expected = wanted(module, call, first + position, conversion);
    if (expected) {
      const message = `${quoted} takes ${expected}, but this argument is ${quoteType(argument.type)}`;
      const advice = {
        help: adviseOnType(conversion, argument, expected),
        ...widening(context, call, argument, conversion),
      };
      if (!arrivesAnyway(module, call, first + position, conversion)) {
        return { span, message: `${message}, so the function can read a wrong value`, ...advice };
      }
      harmless ??= { span, message, ...advice, isHarmless: true };
    }
    const scanned = isOwn(event) ? scannedType(module, call, conversion) : undefined;
    const stored = scanned && likelyLayout(module).storeSize(scanned);
    const room = roomBehind(event.args[first + position]!);
    if (stored && room !== undefined && room < stored) {
      return { span, message: `${quoted} stores ${count(stored, "byte")}, but this points to only ${room}` };
    }
  }
  return harmless;
}

export const formatMismatch = defineRule({
  id: "format-mismatch",
  summary: "the arguments of `printf`, `scanf` and similar functions agree with the format",
  level: "warn",
  harmlessRule: HarmlessRule.unportableCall,
  body: onEvents("call", (event, context) => {
    const { module, report } = context;
    const { format } = event;
    const fault = format && firstFault(context, event, format);
    if (!fault || (!isOwn(event) && !isEvidence(module, event))) return;
    const { constant } = format.string;
    report({
      ...fault,
      related: constant ? [{ span: constant, message: "the format is here" }] : [],
      help: fault.help ?? "change the format or the arguments so that they agree",
      cause: `${event.instruction.start}`,
    });
  }),
});
