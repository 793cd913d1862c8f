import type { AttributeOwner, AttributeSet } from "../shared/attribute-survey.js";
import { effectiveAttributes, lastAttribute } from "../../src/analysis/calls/call-attributes.js";
import { localUses } from "../../src/analysis/flow/uses.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { findAttribute, hasAttribute, type Attribute, type AttributeList } from "../../src/ir/attributes.js";
import { quoteLocal } from "../../src/ir/wording.js";
import { parameterConflicts } from "../../src/llvm/attributes.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { callChecks, callForms } from "../../src/llvm/versions/calls.js";
import { dropPromise, placedKeywords, quoteAttribute, reportForOwner, surveyed } from "./helpers/attribute-checks.js";

/** At most one of `names` may be present. */
interface Conflict {
  readonly names: readonly string[];
  readonly checkedBy?: VersionRange;
  readonly acceptedBy?: VersionRange;
}

const functionConflicts: readonly Conflict[] = [
  { names: ["noinline", "alwaysinline"] },
  { names: ["optnone", "optdebug", "optsize"] },
  { names: ["optnone", "optdebug", "minsize"] },
  { names: ["sanitize_realtime", "sanitize_realtime_blocking"] },
  { names: ["readnone", "readonly", "writeonly"], acceptedBy: callForms.contradictoryMemoryWords },
  { names: ["readnone", "inaccessiblememonly"], acceptedBy: callForms.contradictoryMemoryWords },
  { names: ["readnone", "inaccessiblemem_or_argmemonly"], acceptedBy: callForms.contradictoryMemoryWords },
];

const stringConflicts: readonly Conflict[] = [
  { names: ["aarch64_pstate_sm_enabled", "aarch64_pstate_sm_compatible"], checkedBy: callChecks.streamingMode },
  { names: ["aarch64_pstate_za_new", "aarch64_pstate_za_preserved"], checkedBy: callChecks.oldMatrixState },
  { names: ["aarch64_pstate_za_new", "aarch64_pstate_za_shared"], checkedBy: callChecks.oldMatrixState },
  ...Object.entries({ za: callChecks.matrixState, zt0: callChecks.lookupTableState }).flatMap(([state, checkedBy]) => {
    const names = ["new", "in", "out", "inout", "preserves"].map((mode) => `aarch64_${mode}_${state}`);
    return [
      { names, checkedBy },
      { names: [...names, "aarch64_za_state_agnostic"], checkedBy: callChecks.agnosticMatrixState },
    ];
  }),
];

const valueConflicts: readonly Conflict[] = parameterConflicts.map((names) => ({ names }));

/** Only one parameter may have each, and for some only one of all arguments, the variadic ones included. */
const uniqueAmongArguments = ["nest", "returned"];
const uniqueAttributes = [...uniqueAmongArguments, "sret", "swiftself", "swiftasync", "swifterror"];

function reportPair(first: Attribute, second: Attribute, context: Context, acceptedBy?: VersionRange): void {
  context.report({
    span: second,
    message: `${quoteAttribute(second)} conflicts with ${quoteAttribute(first)}`,
    related: [{ span: first, message: `${quoteAttribute(first)} is here` }],
    acceptedBy,
    fix: acceptedBy && second.name === "range" ? dropPromise(second, context) : undefined,
  });
}

/** Reports the first conflict only, since removing one attribute often settles the others. */
function reportConflict(attributes: AttributeList, conflicts: readonly Conflict[], context: Context): boolean {
  if (attributes.length < 2) return false;
  for (const { names, checkedBy, acceptedBy } of conflicts) {
    if ((checkedBy && !context.has(checkedBy)) || (acceptedBy && context.has(acceptedBy))) continue;
    const [first, second] = attributes.filter(({ name }) => names.includes(name));
    if (!first || !second) continue;
    reportPair(first, second, context, acceptedBy);
    return true;
  }
  return false;
}

function checkFunctionSet(set: AttributeSet, keywords: AttributeList, context: Context): void {
  const strings = effectiveAttributes(set.attributes).filter(({ isString }) => isString);
  reportConflict(strings, stringConflicts, context);
  if (reportConflict(keywords, functionConflicts, context)) return;
  const optnone = findAttribute(keywords, "optnone");
  if (!optnone || hasAttribute(keywords, "noinline")) return;
  context.report({
    span: optnone,
    message: "`optnone` needs `noinline` beside it",
    help: "add `noinline`",
    guess: { before: "noinline " },
  });
}

function checkSet(set: AttributeSet, context: Context): void {
  if (!set.verified || (set.attributes.length < 2 && set.place !== "function")) return;
  const keywords = placedKeywords(set, context);
  if (set.place === "function") return checkFunctionSet(set, keywords, context);
  if (reportConflict(keywords, valueConflicts, context)) return;
  const immarg = findAttribute(keywords, "immarg");
  if (!immarg) return;
  const others = [...keywords, ...set.attributes.filter(({ isString }) => isString)].filter((it) => it !== immarg);
  const other = others.find(({ name }) => name !== "range");
  if (other) reportPair(immarg, other, context);
  else if (others[0] && !context.has(callForms.rangeBesideImmarg)) {
    reportPair(immarg, others[0], context, callForms.rangeBesideImmarg);
  }
}

const wordsWithoutArgumentWrites = ["readnone", "readonly", "inaccessiblememonly"];
const memoryWords = [...wordsWithoutArgumentWrites, "writeonly", "argmemonly", "inaccessiblemem_or_argmemonly"];

/** The attribute by which a function promises not to write through its arguments. */
function argumentWriteBan(attributes: AttributeList, { module }: Context): Attribute | undefined {
  const candidates = attributes.filter((it) => !it.isString && (it.name === "memory" || memoryWords.includes(it.name)));
  const last = candidates.at(-1);
  if (!last) return undefined;
  // A later group replaces what came before. Within one list, the older words override `memory(...)`.
  const groupOf = ({ start }: Attribute): number | undefined =>
    module.attributeGroups.find((group) => group.start <= start && start < group.end)?.id;
  const together = candidates.filter((other) => other === last || groupOf(other) === groupOf(last));
  const words = together.filter(({ name }) => name !== "memory");
  if (words.length > 0) return words.find(({ name }) => wordsWithoutArgumentWrites.includes(name));
  const access = last.args.findLast(({ label }) => label === "" || label === "argmem")?.word ?? "none";
  return access === "none" || access === "read" ? last : undefined;
}

function checkUnique({ type, parameters }: AttributeOwner, { report }: Context): void {
  if (parameters.length < 2) return;
  uniqueAttributes.forEach((name) => {
    let first: Attribute | undefined;
    const counted = uniqueAmongArguments.includes(name)
      ? parameters.length
      : Math.min(parameters.length, type.parameters.length);
    // An `sret` further on is misplaced in any case.
    for (let index = 0; index < counted && (name !== "sret" || index < 2); index++) {
      const attribute = findAttribute(parameters[index]!, name);
      if (attribute && first) {
        const related = [{ span: first, message: "the first is here" }];
        return report({ span: attribute, message: `only one parameter can be \`${name}\``, related });
      }
      first ??= attribute;
    }
  });
}

function checkOwner(owner: AttributeOwner, context: Context): void {
  const { subject, attributes, parameters } = owner;
  checkUnique(owner, context);
  const writable = parameters.find((list) => hasAttribute(list, "writable"));
  const ban = writable && argumentWriteBan(attributes, context);
  if (ban) {
    context.report({
      span: findAttribute(writable, "writable")!,
      message: "`writable` conflicts with a promise not to write to argument memory",
      related: [{ span: ban, message: "the promise is here" }],
      cause: `writable ${ban.start}`,
    });
  }
  const jumptable = lastAttribute(attributes, "jumptable");
  if (jumptable && subject.kind === "function" && subject.unnamedAddr?.text !== "unnamed_addr") {
    reportForOwner(jumptable, owner, context, { message: "a `jumptable` function must be `unnamed_addr`" });
  }
}

export const attributeConflict = defineRule({
  id: "attribute-conflict",
  summary: "attributes agree with each other, and come with those that they need",
  region: surveyed({ set: checkSet, owner: checkOwner }),
  body(body, { has, report }) {
    const { attributes, parameters } = body.function;
    const naked = parameters.length > 0 ? findAttribute(attributes, "naked") : undefined;
    if (!naked || has(callForms.nakedParameterUse)) return;
    const [use] = parameters.flatMap((parameter) => localUses(body).get(parameter)?.slice(0, 1) ?? []);
    if (!use) return;
    report({
      span: use.value,
      message: `a \`naked\` function cannot use its parameter ${quoteLocal(use.value)}`,
      related: [{ span: naked, message: "`naked` is here" }],
      help: "read the argument's register or stack slot in inline assembly",
      acceptedBy: callForms.nakedParameterUse,
    });
  },
});
