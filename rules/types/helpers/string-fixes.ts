// The ways in which a string and the length of its type can be made to agree.
import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import type { Edit, Fix } from "../../../src/engine/finding.js";
import type { Context } from "../../../src/engine/rule.js";
import { operandsOf, type GlobalValue } from "../../../src/ir/globals.js";
import type { Operation } from "../../../src/ir/instructions.js";
import { allBodies } from "../../../src/ir/module.js";
import { innerValues, type StringConstant, type Value } from "../../../src/ir/values.js";
import { sliceText, type Span } from "../../../src/source/span.js";
import { ownerOf } from "../../shared/owner.js";
import { isInitializer } from "./owners.js";
import { typeSpan } from "./reporting.js";

const escapesOfC: Readonly<Record<string, string>> = { n: "\\0A", t: "\\09", r: "\\0D", 0: "\\00" };

/** The edits that respell `\n` and its kin, each of which LLVM reads as two bytes. */
export function respellEscapes(source: Buffer, constant: StringConstant): Edit[] {
  const escapes = sliceText(source, constant).matchAll(/\\(?:\\|[\da-fA-F]{2}|([ntr0]))/g);
  return [...escapes].flatMap(({ 1: letter, index }) => {
    const start = constant.start + index;
    return letter === undefined ? [] : { start, end: start + 2, text: escapesOfC[letter]! };
  });
}

/** Mends the string, if the length that its author counted tells how. */
export function completeString(source: Buffer, constant: StringConstant, wanted: number): Fix | undefined {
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
    edits: [...edits, { start: closingQuote, end: closingQuote, text: "\\00" }],
  };
}

/** For each global that holds a string, the types at its uses that may repeat its own. */
const typesAtUses = defineModuleAnalysis((module) => {
  const spans = new Map<GlobalValue | undefined, Span[]>();
  for (const global of module.globals) {
    if (global.kind === "variable" && global.initializer?.kind === "string") spans.set(global, []);
  }
  const visitValue = (value: Value): void => {
    if (value.kind === "global") spans.get(value.target)?.push({ start: value.typeStart, end: value.start });
    else if (value.kind === "expression") visitOperation(value.operation);
    else innerValues(value).forEach(visitValue);
  };
  const visitOperation = ({ opcode, statedType, operands }: Operation): void => {
    const [base] = operands;
    if (opcode === "getelementptr" && base?.kind === "global") spans.get(base.target)?.push(statedType!);
    operands.forEach(visitValue);
  };
  for (const global of module.globals) operandsOf(global).forEach(visitValue);
  for (const { blocks } of allBodies(module))
    for (const { instructions } of blocks) instructions.forEach(visitOperation);
  return spans;
});

/** Only a variable's own type can change: an aggregate repeats it for its other members. */
export function correctLength(constant: StringConstant, wanted: number, context: Context): Fix | undefined {
  if (!isInitializer(constant, context)) return undefined;
  const text = String(constant.text.length);
  const editIn = (type: Span): Edit[] => {
    const [, opening, digits] = /^(\[\s*)(\d+)\s*x\s*i8\s*\]/.exec(sliceText(context.module.source, type)) ?? [];
    if (opening === undefined || Number(digits) !== wanted) return [];
    const start = type.start + opening.length;
    return [{ start, end: start + digits!.length, text }];
  };
  const own = editIn(typeSpan(constant, context));
  if (own.length === 0) return undefined;
  const uses = typesAtUses(context.module)
    .get(ownerOf(constant, context) as GlobalValue)!
    .flatMap(editIn);
  return {
    description: `change the length to ${text}${uses.length > 0 ? ", here and where the string is used" : ""}`,
    kind: "repair",
    edits: [...own, ...uses].sort((left, right) => left.start - right.start),
  };
}
