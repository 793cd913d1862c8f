import { defineBodyAnalysis, defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { accessedType } from "../../src/analysis/types/stored-type.js";
import { intrinsicPrefix } from "../../src/analysis/intrinsics/resolve.js";
import { isOnlyMentioned } from "../../src/analysis/values/mentions.js";
import { isUnusualMention } from "../../src/analysis/screens.js";
import { defineRule, when, type Context } from "../../src/engine/rule.js";
import { formatType } from "../../src/ir/format-type.js";
import type { Module } from "../../src/ir/module.js";
import { formatName, type Name } from "../../src/ir/names.js";
import type { FunctionType } from "../../src/ir/types.js";
import type { GlobalRef, LocalRef } from "../../src/ir/values.js";
import { quoteGlobal, quoteLocal } from "../../src/ir/wording.js";
import { findIntrinsic } from "../../src/llvm/intrinsics/table.js";
import { findPrototype } from "../../src/llvm/targets/c-prototypes.js";
import { structureFeatures } from "../../src/llvm/versions/structure.js";
import { replace } from "../../src/source/edits.js";
import type { Advice } from "../../src/source/guess.js";
import type { Span } from "../../src/source/span.js";
import { Suggester } from "../../src/source/suggest.js";
import { addDeclaration } from "../shared/declarations.js";
import { ownerOf } from "../shared/owner.js";
import { isCutShort, mayBeDefinedUnseen } from "./helpers/syntax-faults.js";

function suggesterOf(definitions: readonly { readonly name: Name | undefined }[]): Suggester {
  return new Suggester(definitions.flatMap(({ name }) => (name && name.number < 0 ? name.text : [])));
}

const labels = defineBodyAnalysis(({ blocks }) => suggesterOf(blocks));
const values = defineBodyAnalysis((body) =>
  suggesterOf([...body.function.parameters, ...body.blocks.flatMap(({ instructions }) => instructions)]),
);
const globals = defineModuleAnalysis((module) => suggesterOf(module.globals));
const types = defineModuleAnalysis((module) => suggesterOf(module.typeDefinitions));
const comdats = defineModuleAnalysis((module) => suggesterOf(module.comdats));

interface Meaning extends Advice {
  readonly guess: string;
}

function meaning(name: string): Meaning {
  return { help: `did you mean \`${name}\`?`, guess: name };
}

function suggest(sigil: "%" | "@" | "$", name: Name, candidates: Suggester): Meaning | undefined {
  const text = name.number < 0 ? candidates.closest(name.text) : undefined;
  return text === undefined ? undefined : meaning(formatName(sigil, { text, number: -1 }));
}

function checkLocal(ref: LocalRef, { module, body, report }: Context): void {
  if (ref.target) return;
  const name = quoteLocal(ref);
  const isLabel = ref.type.kind === "label";
  const global =
    !isLabel && ref.name.number < 0 && module.findGlobal(ref.name.text)
      ? meaning(formatName("@", ref.name))
      : undefined;
  if (!body)
    return report({
      span: ref,
      message: `${name} is a local name, which means nothing outside a function`,
      ...global,
    });
  // A statement that could not be read may have taken this number without saying so.
  if (ref.name.number >= 0 && body.syntaxFaults.length > 0) return;
  if (isCutShort(body)) return;
  report({
    span: ref,
    message: `${isLabel ? "the label " : ""}${name} is not defined in ${quoteGlobal(body.function)}`,
    ...(global ?? suggest("%", ref.name, isLabel ? labels(body) : values(body))),
    cause: `${body.start} ${name}`,
  });
}

/** Where C's function of that name is variadic, a declaration that copied the call would pass its arguments wrongly. */
function adviseFunction(ref: GlobalRef, called: FunctionType, stated: Span, module: Module): Advice {
  const { returnType, parameters, variadic } = called;
  const prototype = variadic ? undefined : findPrototype(ref.name.text);
  const fixed = prototype?.variadic ? prototype.parameters : undefined;
  const lacksEllipsis = fixed?.every((type, at) => parameters[at]?.kind === (type === "pointer" ? type : "integer"));
  const listed = (lacksEllipsis ? parameters.slice(0, fixed!.length) : parameters).map(formatType);
  const list = [...listed, ...(variadic || lacksEllipsis ? ["..."] : [])].join(", ");
  const line = `declare ${formatType(returnType)} ${formatName("@", ref.name)}(${list})`;
  const [need, declaration] = ["a function from elsewhere needs a `declare`", addDeclaration(module, line)];
  if (!lacksEllipsis) return { help: `${need}; this call fits \`${line}\``, guess: [declaration] };
  const type = `${formatType(returnType)} (${list})`;
  return {
    help: `${need}; in C this one is variadic, so write \`${line}\`, and give the call the type \`${type}\``,
    guess: [declaration, replace(stated, type)],
  };
}

/** The line that declares a global as its first use takes it. */
function adviseDeclaration(ref: GlobalRef, context: Context): Advice {
  const { module } = context;
  const name = formatName("@", ref.name);
  const owner = ownerOf(ref, context);
  const user = owner?.kind === "instruction" ? owner : undefined;
  if (user?.call?.callee === ref) return adviseFunction(ref, user.call.functionType, user.statedType!, module);
  const type = user?.operands.at(-1) === ref ? accessedType(user) : undefined;
  if (!type) return { help: "define it, or declare it with `declare` or `external global` if it comes from elsewhere" };
  const line = `${name} = external global ${formatType(type)}`;
  return {
    help: `define it, or declare a variable from elsewhere: \`${line}\``,
    guess: [addDeclaration(module, line)],
  };
}

function checkGlobal(ref: GlobalRef, context: Context): void {
  const { module, body, has, report } = context;
  if (ref.target) return;
  if (ref.name.isReserved) {
    // Whether a called intrinsic needs a declaration is for the rules on intrinsics.
    if (ref.isCallee) return;
    const isIntrinsic = findIntrinsic(ref.name.text.slice(intrinsicPrefix.length), module.version) !== undefined;
    const { undeclaredIntrinsicMentions, undeclaredReservedMentions } = structureFeatures;
    const mayBeMentioned = has(isIntrinsic ? undeclaredIntrinsicMentions : undeclaredReservedMentions);
    if (mayBeMentioned && isOnlyMentioned(ref, module, body)) return;
  }
  if (mayBeDefinedUnseen(module, formatName("@", ref.name))) return;
  const name = quoteGlobal(ref);
  report({
    span: ref,
    message: `${name} is not defined`,
    ...(suggest("@", ref.name, globals(module)) ?? adviseDeclaration(ref, context)),
    cause: formatName("@", ref.name),
  });
}

export const undefinedName = defineRule({
  id: "undefined-name",
  summary: "every value, label, type, comdat and metadata node that is used is defined",
  badReference: (ref, context) => (ref.kind === "local" ? checkLocal(ref, context) : checkGlobal(ref, context)),
  type: when(isUnusualMention, (mention, { module, report }) => {
    const { type } = mention;
    if (type.kind !== "struct" || type.state !== "undefined" || type.definition) return;
    const name = formatName("%", type.name!);
    if (mayBeDefinedUnseen(module, name)) return;
    const advice = suggest("%", type.name!, types(module)) ?? {
      help: `define it: \`${name} = type { ... }\`, or \`${name} = type opaque\``,
      guess: [addDeclaration(module, `${name} = type opaque`)],
    };
    report({ span: mention, message: `the type \`${name}\` is not defined`, ...advice, cause: name });
  }),
  global({ comdat }, { module, report }) {
    if (!comdat || comdat.target || comdat.name.number >= 0) return;
    const name = formatName("$", comdat.name);
    if (mayBeDefinedUnseen(module, name)) return;
    const meant = suggest("$", comdat.name, comdats(module));
    const advice = meant
      ? { ...meant, guess: `comdat(${meant.guess})` }
      : { help: `define it: \`${name} = comdat any\``, guess: [addDeclaration(module, `${name} = comdat any`)] };
    report({ span: comdat, message: `the comdat \`${name}\` is not defined`, ...advice, cause: name });
  },
  undefinedNode(use, { module, report }) {
    const name = `!${use.node.id}`;
    if (mayBeDefinedUnseen(module, name)) return;
    report({ span: use, message: `the metadata node \`${name}\` is not defined`, cause: name });
  },
});
