import { defineRule, type Context } from "../../src/engine/rule.js";
import { definitionSpan } from "../../src/ir/functions.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import type { Redefinition } from "../../src/ir/module.js";
import { formatName, type Name } from "../../src/ir/names.js";
import { removeStatement } from "../../src/source/edits.js";
import type { Advice } from "../../src/source/guess.js";
import type { Span } from "../../src/source/span.js";
import { reportOf } from "./helpers/syntax-faults.js";

/** @param functions by where their names start */
function adviseAtTopLevel(
  { name, first, again }: Redefinition,
  functions: ReadonlyMap<number, FunctionValue>,
  source: Uint8Array,
): Advice {
  const [earlier, later] = [functions.get(first.start), functions.get(again.start)];
  if (earlier && later) {
    const needless = [later, earlier].find(({ bodySpan }) => !bodySpan);
    const help = "keep one of them; a function needs no `declare` before its `define`";
    return { help, guess: needless && [removeStatement(source, needless)] };
  }
  if (name.startsWith("%"))
    return { help: "keep one of them; a struct may be used before its definition, with no `type opaque` first" };
  return { help: `remove one of them, or ${name.startsWith("!") ? "renumber" : "rename"} it` };
}

function redefined({ report }: Context, name: string, first: Span, again: Span, advice?: Advice): void {
  report({
    span: again,
    message: `\`${name}\` is already defined`,
    related: [{ span: first, message: "first defined here" }],
    ...advice,
  });
}

export const redefinition = defineRule({
  id: "redefinition",
  summary: "each name is defined once",
  module({ globals, redefinitions, syntaxFaults, source }, context) {
    const last = syntaxFaults.at(-1);
    if (last?.startsSecondModule) context.report(reportOf(last));
    if (redefinitions.length === 0) return;
    const functions = new Map(globals.filter((it) => it.kind === "function").map((it) => [it.nameSpan.start, it]));
    for (const repeat of redefinitions) {
      redefined(context, repeat.name, repeat.first, repeat.again, adviseAtTopLevel(repeat, functions, source));
    }
  },
  function({ bodySpan, parameters }, context) {
    if (bodySpan || parameters.length < 2) return;
    let seen: Map<Name, Span> | undefined;
    for (const { name, nameSpan } of parameters) {
      if (!name || name.number >= 0) continue;
      const first = (seen ??= new Map()).get(name);
      if (first) redefined(context, formatName("%", name), first, nameSpan!);
      else seen.set(name, nameSpan!);
    }
  },
  body({ redefinitions, isPartial }, context) {
    for (const { name, first, again } of redefinitions) {
      // A repeated number is out of order, which is another rule's to say where the order is known.
      if (name.number >= 0 && !isPartial) continue;
      const isLabel = first.kind === "block" || again.kind === "block";
      const help = !isLabel
        ? "a local is assigned once: give each new value a name of its own"
        : first.kind === again.kind
          ? undefined
          : "labels and values share one set of names";
      redefined(context, formatName("%", name), definitionSpan(first), definitionSpan(again), { help });
    }
  },
});
