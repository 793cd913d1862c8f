import { defineRule, type Context } from "../../src/engine/rule.js";
import { definitionSpan } from "../../src/ir/functions.js";
import type { Redefinition } from "../../src/ir/module.js";
import { formatName, type Name } from "../../src/ir/names.js";
import type { Span } from "../../src/source/span.js";
import { reportOf } from "./helpers/syntax-faults.js";

/** @param functionNames where the name of each function starts */
function adviseAtTopLevel({ name, first, again }: Redefinition, functionNames: ReadonlySet<number>): string {
  if (functionNames.has(first.start) && functionNames.has(again.start))
    return "keep one of them; a function needs no `declare` before its `define`";
  if (name.startsWith("%"))
    return "keep one of them; a struct may be used before its definition, with no `type opaque` first";
  return `remove one of them, or ${name.startsWith("!") ? "renumber" : "rename"} it`;
}

function redefined({ report }: Context, name: string, first: Span, again: Span, help: string | undefined): void {
  report({
    span: again,
    message: `\`${name}\` is already defined`,
    related: [{ span: first, message: "first defined here" }],
    help,
  });
}

export const redefinition = defineRule({
  id: "redefinition",
  summary: "each name is defined once",
  module({ globals, redefinitions, syntaxFaults }, context) {
    const last = syntaxFaults.at(-1);
    if (last?.startsSecondModule) context.report(reportOf(last));
    if (redefinitions.length === 0) return;
    const functionNames = new Set(
      globals.filter(({ kind }) => kind === "function").map(({ nameSpan }) => nameSpan.start),
    );
    for (const repeat of redefinitions) {
      redefined(context, repeat.name, repeat.first, repeat.again, adviseAtTopLevel(repeat, functionNames));
    }
  },
  function({ bodySpan, parameters }, context) {
    if (bodySpan || parameters.length < 2) return;
    let seen: Map<Name, Span> | undefined;
    for (const { name, nameSpan } of parameters) {
      if (!name || name.number >= 0) continue;
      const first = (seen ??= new Map()).get(name);
      if (first) redefined(context, formatName("%", name), first, nameSpan!, undefined);
      else seen.set(name, nameSpan!);
    }
  },
  body({ redefinitions }, context) {
    for (const { name, first, again } of redefinitions) {
      // A repeated number is out of order, which is another rule's to say.
      if (name.number >= 0) continue;
      const isLabel = first.kind === "block" || again.kind === "block";
      const help = !isLabel
        ? "a local is assigned once: give each new value a name of its own"
        : first.kind === again.kind
          ? undefined
          : "labels and values share one set of names";
      redefined(context, formatName("%", name), definitionSpan(first), definitionSpan(again), help);
    }
  },
});
