import type { RelatedSpan } from "../../src/engine/finding.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { defineRunState } from "../../src/engine/run-state.js";
import type { ArrayType, StructType } from "../../src/ir/types.js";
import { outermostEdits } from "../../src/source/edits.js";
import { hasTwoFieldEntries } from "../shared/old-forms.js";
import { wordingOf, wordingOfKind } from "./helpers/old-form-wording.js";
import { hasRemovedSyntax, respellings, type Respelling } from "./helpers/respellings.js";
import { addThirdField } from "./helpers/structor-lists.js";

const mostEffects = 3;

const progress = defineRunState(() => ({ reported: false }));

function reportFamily(family: readonly Respelling[], { module, report }: Context): void {
  const first = family[0]!.form;
  const { message, help, description, family: cause } = wordingOf(first, module.source);
  const related: RelatedSpan[] = [];
  const told = new Set([message]);
  for (const { form } of family) {
    const other = wordingOf(form, module.source).message;
    if (!told.has(other)) related.push({ span: form, message: other });
    told.add(other);
  }
  const effects = family.find(({ form }) => form.effects.length > 0)?.form.effects ?? [];
  for (const span of effects.slice(0, mostEffects)) {
    related.push({ span, message: "LLVM gives the old form another meaning, and so rejects this" });
  }
  // A form inside text that moves is left to the next pass.
  const edits = outermostEdits(family.flatMap((respelling) => respelling.edits));
  report({
    span: first,
    message,
    related,
    notes: family.length > 1 ? [`the file has ${family.length} such places, and this is the only report of them`] : [],
    help,
    cause,
    otherSites: family.slice(1).map(({ form }) => form),
    fix: { description, kind: "respelling", edits, mayRevealErrors: true },
  });
}

export const removedSyntax = defineRule({
  id: "removed-syntax",
  summary: "the file uses no syntax that LLVM stopped reading before release 14",
  module(module, { report }) {
    for (const name of ["llvm.global_ctors", "llvm.global_dtors"]) {
      const list = module.findGlobal(name);
      if (list?.kind !== "variable" || list.damaged || !hasTwoFieldEntries(list)) continue;
      const { message, help, description } = wordingOfKind("structors");
      const edits = addThirdField(module, list, (list.valueType as ArrayType).element as StructType);
      report({ span: list.statedType, message, help, fix: { description, kind: "respelling", edits } });
    }
  },
  region({ oldForms }, context) {
    if (oldForms.length === 0 || progress(context).reported) return;
    progress(context).reported = true;
    const { module } = context;
    if (!hasRemovedSyntax(module)) return;
    const families = new Map<string, Respelling[]>();
    for (const respelling of respellings(module)) {
      const { family } = wordingOf(respelling.form, module.source);
      if (!families.get(family)?.push(respelling)) families.set(family, [respelling]);
    }
    for (const family of families.values()) reportFamily(family, context);
  },
});
