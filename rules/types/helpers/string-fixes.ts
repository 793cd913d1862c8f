// The ways in which a string and the length of its type can be made to agree.
import type { Fix } from "../../../src/engine/finding.js";
import type { FixKind } from "../../../src/engine/fix/kinds.js";
import type { Context } from "../../../src/engine/rule.js";
import { hasLocalLinkage, type GlobalVariable } from "../../../src/ir/globals.js";
import type { StringConstant } from "../../../src/ir/values.js";
import { insert, inTextOrder, type Edit } from "../../../src/source/edits.js";
import { sliceText, type Span } from "../../../src/source/span.js";
import { ownerOf } from "../../shared/owner.js";
import { isInitializer } from "./verified-constants.js";
import { typeSpan } from "./reporting.js";
import { stringUses } from "./string-uses.js";

const escapesOfC: Readonly<Record<string, string>> = { n: "\\0A", t: "\\09", r: "\\0D", 0: "\\00" };

/** The edits that respell `\n` and its kin, each of which LLVM reads as two bytes. */
export function respellEscapes(source: Uint8Array, constant: StringConstant): Edit[] {
  const escapes = sliceText(source, constant).matchAll(/\\(?:\\|[\da-fA-F]{2}|([ntr0]))/g);
  return [...escapes].flatMap(({ 1: letter, index }) => {
    const start = constant.start + index;
    return letter === undefined ? [] : { start, end: start + 2, text: escapesOfC[letter]! };
  });
}

/** Mends the string, if the length that its author counted tells how. */
export function completeString(source: Uint8Array, constant: StringConstant, wanted: number): Fix | undefined {
  const edits = respellEscapes(source, constant);
  const missing = wanted - (constant.text.length - edits.length);
  const respell = "write the escapes in hexadecimal";
  if (missing === 0) return { description: respell, kind: "repair", edits };
  const closingQuote = constant.end - 1;
  const endsInNul =
    constant.text.endsWith("\0") || (edits.at(-1)?.end === closingQuote && edits.at(-1)?.text === "\\00");
  if (missing !== 1 || endsInNul) return undefined;
  return {
    description: `${edits.length > 0 ? `${respell}, and ` : ""}end the string with \`\\00\``,
    kind: "repair",
    edits: [...edits, insert(closingQuote, "\\00")],
  };
}

/** A longer row of NULs is better written as a `zeroinitializer` beside the string. */
const longestPadding = 2 ** 16;

/** With C's escapes in a string, no length tells whether they were meant. */
function kindFor(constant: StringConstant, source: Uint8Array): FixKind {
  return respellEscapes(source, constant).length > 0 ? "guess" : "repair";
}

/** The object keeps its size, so whatever stayed within the string or within its type still does. */
function pad(constant: StringConstant, wanted: number, source: Uint8Array): Fix | undefined {
  const missing = wanted - constant.text.length;
  if (missing < 0 || missing > longestPadding) return undefined;
  const edits = [insert(constant.end - 1, "\\00".repeat(missing))];
  return { description: "fill the rest with `\\00`", kind: kindFor(constant, source), edits };
}

/** Only a variable's own type can change: an aggregate repeats it for its other members. */
function retype(constant: StringConstant, wanted: number, context: Context): Fix | undefined {
  if (!isInitializer(constant, context)) return undefined;
  const { module } = context;
  const variable = ownerOf(constant, context) as GlobalVariable;
  const { types, isOnlyText, isSteppedOver } = stringUses(module).get(variable)!;
  const isPlainText = variable.isConstant && hasLocalLinkage(variable) && constant.text.endsWith("\0") && isOnlyText;
  if (constant.text.length < wanted && (!isPlainText || variable.section)) return undefined;
  const text = String(constant.text.length);
  const editIn = (type: Span): Edit[] => {
    const [, opening, digits] = /^(\[\s*)(\d+)\s*x\s*[ib]8\s*\]/.exec(sliceText(module.source, type)) ?? [];
    if (opening === undefined || Number(digits) !== wanted) return [];
    const start = type.start + opening.length;
    return [{ start, end: start + digits!.length, text }];
  };
  const own = editIn(typeSpan(constant, context));
  if (own.length === 0) return undefined;
  const uses = types.flatMap(editIn);
  // The size decides where the next object of a section lies, and where a step over the whole array lands.
  const sizeMatters = isSteppedOver || (variable.section && variable.section.text !== "llvm.metadata");
  return {
    description: `change the length to ${text}${uses.length > 0 ? ", here and where the string is used" : ""}`,
    kind: sizeMatters ? "guess" : kindFor(constant, module.source),
    edits: inTextOrder([...own, ...uses]),
  };
}

/** An object shrinks only if nothing can reach the bytes that it loses. */
export function correctLength(constant: StringConstant, wanted: number, context: Context): Fix | undefined {
  return retype(constant, wanted, context) ?? pad(constant, wanted, context.module.source);
}
