// The edits that bring each form from before LLVM 14 up to date.
import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import type { Body } from "../../../src/ir/functions.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import { allBodies, type Module } from "../../../src/ir/module.js";
import { formatName } from "../../../src/ir/names.js";
import type { OldForm } from "../../../src/ir/old-forms.js";
import { insert, removeStatement, removeWord, statementSeparator, type Edit } from "../../../src/source/edits.js";
import { ownLines, startOfBlanks, startOfOwnLine } from "../../../src/source/own-lines.js";
import { partitionPoint } from "../../../src/source/search.js";
import { sliceText, type Span } from "../../../src/source/span.js";
import { freshNames } from "../../shared/fresh-names.js";

export interface Respelling {
  readonly form: OldForm;
  readonly edits: readonly Edit[];
}

function ownerOf<Owner extends Span>(owners: readonly Owner[], { start }: Span): Owner {
  return owners[partitionPoint(owners, ({ end }) => end <= start)]!;
}

function removeClause(source: Uint8Array, clause: Span): Edit {
  if (ownLines(source, clause)) return removeStatement(source, clause);
  if (startOfOwnLine(source, clause.start) !== undefined) return removeWord(source, clause);
  return { start: startOfBlanks(source, clause.start), end: clause.end, text: "" };
}

function addPersonality(source: Uint8Array, { function: owner }: Body, clause: Span): Edit[] {
  if (owner.personality) return [];
  const text = sliceText(source, clause);
  const [attachment] = owner.attachments;
  return [attachment ? insert(attachment.start, `${text} `) : insert(owner.end, ` ${text}`)];
}

/** The name or number of the old result goes to an `extractvalue` of today's pair. */
function takeLoadedValue(source: Uint8Array, exchange: Instruction, pair: string): Edit[] {
  const compared = exchange.operands[1]!;
  const type = sliceText(source, { start: compared.typeStart, end: startOfBlanks(source, compared.start) });
  const head = { start: exchange.start, end: exchange.opcodeStart };
  const extraction = `${sliceText(source, head)}extractvalue { ${type}, i1 } ${pair}, 0`;
  return [{ ...head, text: `${pair} = ` }, insert(exchange.end, statementSeparator(source, exchange) + extraction)];
}

function inBody({ source }: Module, body: Body): Respelling[] {
  if (body.oldForms.length === 0) return [];
  const instructions = body.blocks.flatMap((block) => block.instructions);
  const firstPersonality = body.oldForms.find(({ kind }) => kind === "personality");
  let freshName: ((stem: string) => string) | undefined;
  return body.oldForms.map((form) => {
    const edits: Edit[] = form.respelling ? [form.respelling] : [removeClause(source, form)];
    if (form === firstPersonality) edits.push(...addPersonality(source, body, form));
    const exchange = form.kind === "cmpxchg" ? ownerOf(instructions, form) : undefined;
    if (exchange && exchange.type === exchange.operands[1]!.type) {
      edits.push(...takeLoadedValue(source, exchange, (freshName ??= freshNames(body))("pair")));
    }
    return { form, edits };
  });
}

function atTopLevel({ source, globals }: Module, form: OldForm): Edit[] {
  if (form.respelling) return [form.respelling];
  if (form.kind === "deplibs") return [removeStatement(source, form)];
  return [insert(form.start, `${formatName("@", ownerOf(globals, form).name)} = `)];
}

/** All old forms of a module but obsolete debug info, in written order. It parses every body again. */
export const respellings = defineModuleAnalysis((module): readonly Respelling[] => {
  const forms = module.oldForms.filter(({ kind }) => kind !== "debug-info");
  const found: Respelling[] = forms.map((form) => ({ form, edits: atTopLevel(module, form) }));
  for (const body of allBodies(module)) for (const respelling of inBody(module, body)) found.push(respelling);
  return found.sort((left, right) => left.form.start - right.form.start);
});

/** Whether LLVM rejects a module for one of its old forms. If not, all of them are calls that it misreads. */
export const hasRemovedSyntax = defineModuleAnalysis((module) =>
  respellings(module).some(({ form }) => form.kind !== "misread-call"),
);
