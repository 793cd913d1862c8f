import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import type { Report } from "../../../src/engine/rule.js";
import type { Metadata } from "../../../src/ir/metadata.js";
import type { Module } from "../../../src/ir/module.js";
import { listOf } from "../../../src/ir/wording.js";
import type { FieldType } from "../../../src/llvm/debug/debug-fields.js";
import type { WordFamily } from "../../../src/llvm/debug/debug-words.js";
import { inRange, type LlvmVersion } from "../../../src/llvm/version.js";
import type { Advice } from "../../../src/source/guess.js";
import { suggestion } from "../../../src/source/suggest.js";
import { describeOperandKind, quoteText } from "./wording.js";

const shortList = 5;

function describeForms({ words, integers, text, metadata, list }: FieldType): string {
  const forms = [words?.description, integers && "an integer", text && "a string", metadata && "metadata"];
  return list
    ? "a `{...}` list"
    : listOf(
        forms.filter((form) => form !== undefined),
        "or",
      );
}

function wordReport(text: string, family: WordFamily, version: LlvmVersion): Omit<Report, "span"> {
  const foreign = family.words.get(text);
  if (foreign) {
    const help = `write its number, ${foreign.value}, if this field takes it`;
    return {
      message: `LLVM ${version} does not know ${quoteText(text)}`,
      acceptedBy: foreign.versions,
      help,
      guess: String(foreign.value),
    };
  }
  const message = `${quoteText(text)} is not ${family.description}`;
  if (/^DI(SP)?FlagZero$/.test(text)) return { message, help: "write `0` for no flags", guess: "0" };
  const known = [...family.words].filter(([, { versions }]) => inRange(version, versions)).map(([name]) => name);
  const choice = known.length <= shortList ? `write ${listOf(known.map(quoteText), "or")}` : undefined;
  return { message, ...(suggestion(text, known) ?? { help: choice }) };
}

/** A generator repeats its mistake on every node, and the search for a suggestion is slow. */
const wordReports = defineModuleAnalysis(() => new Map<string, Omit<Report, "span">>());

function spellingAdvice(operand: Metadata, type: FieldType): Advice | undefined {
  if (operand.kind === "string" && type.text) return { help: "leave out the `!`", guess: { word: "!", becomes: "" } };
  if (operand.kind === "null" && !type.required && !type.metadata) return { help: "leave the field out" };
  if (operand.kind === "word" && type.text) return { help: "put it in quotes", guess: `"${operand.text}"` };
  if (operand.kind === "value" && type.integers) {
    const { typeStart, start } = operand.value;
    return { help: "write the number without its type", guess: [{ start: typeStart, end: start, text: "" }] };
  }
  return undefined;
}

/**
 * Says why the parser does not take an operand.
 * @param subject what the operand is given for, such as "`line`"
 */
export function valueReport(subject: string, operand: Metadata, type: FieldType, module: Module): Report {
  const span = operand;
  if (operand.kind === "word" && type.words) {
    const [reports, key] = [wordReports(module), `${type.words.description} ${operand.text}`];
    if (!reports.has(key)) reports.set(key, wordReport(operand.text, type.words, module.version));
    return { span, ...reports.get(key)! };
  }
  if (operand.kind === "integer" && typeof type.integers === "object") {
    const { min, max } = type.integers;
    return { span, message: `${subject} takes ${min === 0n ? "an unsigned" : "an"} integer from ${min} to ${max}` };
  }
  if (operand.kind === "text" && type.text) return { span, message: `${subject} cannot be empty` };
  if (operand.kind === "null" && type.metadata) return { span, message: `${subject} cannot be \`null\`` };
  const message = `${subject} takes ${describeForms(type)}, not ${describeOperandKind(operand)}`;
  return { span, message, ...spellingAdvice(operand, type) };
}
