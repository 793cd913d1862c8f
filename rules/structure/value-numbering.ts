import { globalUses } from "../../src/analysis/values/global-uses.js";
import { makeFix, type Fix } from "../../src/engine/finding.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import { definitionSpan, type Body, type NumberedLocal } from "../../src/ir/functions.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import type { Module } from "../../src/ir/module.js";
import { countUp } from "../../src/ir/numbering.js";
import { structureFeatures } from "../../src/llvm/versions/structure.js";
import { removeQualifier, replace } from "../../src/source/edits.js";
import type { Span } from "../../src/source/span.js";
import { ordersUses, renumber } from "../shared/renumbering.js";
import { closeGaps } from "./helpers/close-gaps.js";

/** The report for a written number, if it is not one that may follow. */
function judge(sigil: string, number: number, expected: number, span: Span, { has }: Context): Report | undefined {
  const gaps = sigil === "@" ? structureFeatures.globalNumberGaps : structureFeatures.numberGaps;
  if (number === expected || (has(gaps) && number > expected)) return undefined;
  const next = `the next free number is \`${sigil}${expected}\``;
  if (number < expected) return { span, message: `\`${sigil}${number}\` is out of order: ${next}` };
  return { span, message: `\`${sigil}${number}\` skips a number: ${next}`, acceptedBy: gaps };
}

function parameterFaults({ parameters }: FunctionValue, context: Context): Report[] {
  const faults: Report[] = [];
  let expected = 0;
  for (const { name, nameSpan, index } of parameters) {
    if (!name) {
      if (index > 0 || context.has(structureFeatures.countsFirstParameter)) expected++;
    } else if (name.number >= 0) {
      const fault = judge("%", name.number, expected, nameSpan!, context);
      if (fault) faults.push(fault);
      expected = name.number + 1;
    }
  }
  return faults;
}

/** Says what took the number before, which is hard to see when it is not written. */
function explain({ definition, number, written }: NumberedLocal): Pick<Report, "related" | "notes"> {
  const span = definitionSpan(definition);
  if (written) return { related: [{ span, message: `\`%${number}\` is taken here` }] };
  if (definition.kind !== "block") {
    const what = definition.kind === "parameter" ? "parameter" : "result";
    return { related: [{ span, message: `this ${what} has no name, and takes \`%${number}\`` }] };
  }
  if (definition.index === 0) return { notes: [`the entry block has no label, so it takes \`%${number}\``] };
  const opener = definition.body.blocks[definition.index - 1]!.terminator ?? definition;
  return {
    related: [
      { span: opener, message: `what follows this terminator is a block without a label, which takes \`%${number}\`` },
    ],
  };
}

function bodyFaults(body: Body, context: Context): Report[] {
  const faults = parameterFaults(body.function, context);
  const { numbered } = body;
  for (let index = 0; index < numbered.length; index++) {
    const { definition, number, written } = numbered[index]!;
    const previous = index > 0 ? numbered[index - 1] : undefined;
    const expected = previous ? previous.number + 1 : 0;
    if (number === expected || !written || definition.kind === "parameter") continue;
    // A statement that could not be read may have taken the skipped number.
    if (number > expected && body.syntaxFaults.length > 0) continue;
    const fault = judge("%", number, expected, definitionSpan(definition), context);
    if (fault) faults.push(previous && number < expected ? { ...fault, ...explain(previous) } : fault);
  }
  return faults;
}

function countFromZero(module: Module, body: Body): Fix | undefined {
  const closing = closeGaps(module, body);
  const edits = closing ?? renumber(module, body, countUp(body.numbered));
  const kind = closing ? "respelling" : "repair";
  return edits?.length ? { description: "renumber the function's values and blocks", kind, edits } : undefined;
}

function countGlobalsFromZero(module: Module): Fix | undefined {
  const { uses, isComplete } = globalUses(module);
  // A use-list order names globals too, and a number that is defined twice could mean either.
  if (!isComplete || module.redefinitions.length > 0 || ordersUses(module)) return undefined;
  const numbered = module.globals.filter(({ name }) => name.number >= 0);
  const edits = numbered.flatMap((global, number) => {
    if (global.name.number === number) return [];
    const spans = [global.nameSpan, ...(uses.get(global) ?? []).map(({ value }) => value)];
    return spans.map((span) => replace(span, `@${number}`));
  });
  return makeFix("respelling", "renumber the globals", edits);
}

/** Nothing can use the parameters of a declaration. */
function withoutNumbers({ parameters }: FunctionValue, { source }: Module): Fix | undefined {
  const numbered = parameters.filter(({ name }) => name !== undefined && name.number >= 0);
  return makeFix(
    "respelling",
    "leave the numbers out",
    numbered.map(({ nameSpan }) => removeQualifier(source, nameSpan!)),
  );
}

export const valueNumbering = defineRule({
  id: "value-numbering",
  summary: "numbered values, blocks and globals count upwards",
  module(module, context) {
    const { globals, syntaxFaults } = module;
    let isFirst = true;
    const seen = new Set<number>();
    let expected = 0;
    for (const { name, nameSpan } of globals) {
      if (name.number < 0 || seen.has(name.number)) continue;
      seen.add(name.number);
      const fault = judge("@", name.number, expected, nameSpan, context);
      if (fault && (name.number < expected || syntaxFaults.length === 0)) {
        context.report({ ...fault, fix: isFirst ? countGlobalsFromZero(module) : undefined });
        isFirst = false;
      }
      expected = name.number + 1;
    }
  },
  function(declaration, context) {
    if (declaration.bodySpan) return;
    parameterFaults(declaration, context).forEach((fault, index) =>
      context.report({ ...fault, fix: index === 0 ? withoutNumbers(declaration, context.module) : undefined }),
    );
  },
  body(body, context) {
    const faults = bodyFaults(body, context);
    if (faults.length === 0) return;
    const help = "renumber from here on, or use names, which need no order";
    // One fix mends the whole function, so the first finding carries it.
    const fix = countFromZero(context.module, body);
    faults.forEach((fault, index) => context.report({ ...fault, help, fix: index === 0 ? fix : undefined }));
  },
});
