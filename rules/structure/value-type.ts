import { defineBodyAnalysis } from "../../src/analysis/analysis.js";
import { sizedness } from "../../src/analysis/types/sizedness.js";
import type { Fix } from "../../src/engine/finding.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { formatType } from "../../src/ir/format-type.js";
import { definitionSpan } from "../../src/ir/functions.js";
import { formatName } from "../../src/ir/names.js";
import type { FunctionType, Type } from "../../src/ir/types.js";
import { typedSpan, type GlobalRef, type LocalRef } from "../../src/ir/values.js";
import { count, quoteGlobal, quoteLocal, quoteType } from "../../src/ir/wording.js";
import { replace } from "../../src/source/edits.js";
import { sliceText, type Span } from "../../src/source/span.js";
import { computedFirst } from "../shared/computed-first.js";
import { ownerOf } from "../shared/owner.js";

const redefinedNames = defineBodyAnalysis(({ redefinitions }) => new Set(redefinitions.map(({ name }) => name)));

/** Whether a type depends on one that is undefined or unreadable, which has its own report. */
function isUnknown(type: Type, { module }: Context): boolean {
  let inner = type;
  while (inner.kind === "pointer" && inner.pointee) inner = inner.pointee;
  // So has a `ptr` among typed pointers.
  if (inner.kind === "pointer" && module.types.typedPointers) return true;
  // In a fragment an undefined struct is still a struct, and equal only to itself.
  if (module.isFragment) return inner.kind === "unknown";
  return sizedness(module, inner) === "unknown";
}

/** The casts from one type to another, the likelier first. */
function conversions(actual: Type, written: Type): string[] {
  const bits = (type: Type): number => (type.kind === "integer" || type.kind === "float" ? type.bits : 0);
  const widens = bits(actual) < bits(written);
  switch (`${actual.kind} ${written.kind}`) {
    case "integer integer":
      return !widens ? ["trunc"] : bits(actual) === 1 ? ["zext", "sext"] : ["sext", "zext"];
    case "float float":
      return bits(actual) === bits(written) ? [] : [widens ? "fpext" : "fptrunc"];
    case "integer float":
      return bits(actual) === 1 ? ["uitofp", "sitofp"] : ["sitofp", "uitofp"];
    case "float integer":
      return ["fptosi", "fptoui"];
    case "integer pointer":
      return ["inttoptr"];
    default:
      return [];
  }
}

function advise(ref: LocalRef | GlobalRef, actual: Type): string | undefined {
  const written = ref.type;
  const operand = `${formatType(actual)} ${formatName(ref.kind === "global" ? "@" : "%", ref.name)}`;
  const spell = (cast: string): string => `\`${cast} ${operand} to ${formatType(written)}\``;
  if (actual.kind === "pointer" && written.kind === "pointer") {
    if (actual.addressSpace === written.addressSpace) return `convert it with ${spell("bitcast")}`;
    if (ref.kind === "global" && ref.isCallee)
      return `write \`addrspace(${actual.addressSpace})\` before the call's type`;
    return `convert it with ${spell("addrspacecast")}`;
  }
  if (actual.kind === "pointer" && written.kind !== "label")
    return `this is an address: write ${quoteType(actual)}, or \`load\` what it points to`;
  const [cast, other] = conversions(actual, written);
  return cast && `correct the type, or convert the value first with ${spell(cast)}${other ? ` (or \`${other}\`)` : ""}`;
}

/** With typed pointers, the type of a call must be that of its callee. */
function adviseOnCall(name: string, actual: FunctionType, written: FunctionType): string {
  const { returnType, parameters } = written;
  if (actual.variadic)
    return `a call of a variadic function states its whole type: write ${quoteType(actual)} before ${name}`;
  if (returnType !== actual.returnType)
    return `write the return type of ${name}, which is ${quoteType(actual.returnType)}`;
  if (parameters.length !== actual.parameters.length) return `pass it ${count(actual.parameters.length, "argument")}`;
  const index = parameters.findIndex((type, at) => type !== actual.parameters[at]);
  if (index < 0) return `${name} is not variadic: write ${quoteType(actual)}`;
  return `argument ${index + 1} must be ${quoteType(actual.parameters[index]!)}, not ${quoteType(parameters[index]!)}`;
}

function adviseOnUse(ref: LocalRef | GlobalRef, name: string, actual: Type, source: Uint8Array): string | undefined {
  const [declared, called] = [actual, ref.type].map((type) => (type.kind === "pointer" ? type.pointee : undefined));
  const isCallee =
    ref.kind === "global" ? ref.isCallee : sliceText(source, { start: ref.end, end: ref.end + 1 }) === "(";
  if (isCallee && declared?.kind === "function" && called?.kind === "function" && declared !== called) {
    return adviseOnCall(name, declared, called);
  }
  return advise(ref, actual);
}

function conversionOf(ref: LocalRef | GlobalRef, actual: Type, context: Context): Fix | undefined {
  const [cast] = conversions(actual, ref.type);
  const user = cast === undefined ? undefined : ownerOf(ref, context);
  if (user?.kind !== "instruction" || ref.kind !== "local") return undefined;
  const [from, to] = [formatType(actual), formatType(ref.type)];
  return computedFirst(context, user, ref, to, `${cast} ${from} ${formatName("%", ref.name)} to ${to}`);
}

function mismatch(ref: LocalRef | GlobalRef, name: string, actual: Type, definition: Span, context: Context): void {
  const written = ref.type;
  if (isUnknown(actual, context) || isUnknown(written, context)) return;
  if (ref.target?.kind === "parameter" && ref.target.isStandIn) {
    return context.report({
      span: typedSpan(ref),
      message: `${name} is used as ${quoteType(written)} here, and as ${quoteType(actual)} before`,
      related: [{ span: definition, message: `used as ${quoteType(actual)} here` }],
      help: "a value has one type: correct one of the two, or convert the value first",
      cause: String(definition.start),
    });
  }
  const isWritten = ref.typeStart < ref.start && written.kind !== "label" && written.kind !== "pointer";
  const verb = ref.kind === "global" && ref.isCallee ? "called" : "used";
  let message = `${name} has the type ${quoteType(actual)}, but is ${verb} as ${quoteType(written)}`;
  if (written.kind === "label") message = `${name} is a value of type ${quoteType(actual)}, not a label`;
  else if (actual.kind === "label") message = `${name} is a label, but is used as ${quoteType(written)}`;
  context.report({
    span: typedSpan(ref),
    message,
    related: [{ span: definition, message: "defined here" }],
    help: adviseOnUse(ref, name, actual, context.module.source),
    fix: conversionOf(ref, actual, context),
    guess:
      actual.kind === "pointer" && isWritten
        ? [replace({ start: ref.typeStart, end: ref.start }, `${formatType(actual)} `)]
        : undefined,
    cause: String(definition.start),
  });
}

/** Whatever a fragment leaves out about a global, its name stands for an address. */
function checkGivenGlobal(ref: GlobalRef, context: Context): void {
  const { type } = ref;
  // A named type that is not shown may stand for a pointer.
  const mayBePointer = type.kind === "pointer" || (type.kind === "struct" && type.state === "undefined");
  if (ref.isCallee || mayBePointer || isUnknown(type, context)) return;
  context.report({
    span: typedSpan(ref),
    message: `${quoteGlobal(ref)} is an address, but is used as ${quoteType(ref.type)}`,
    help: "write the type of a pointer, or `load` what it points to",
  });
}

export const valueType = defineRule({
  id: "value-type",
  summary: "a name is used with the type of its definition",
  badReference(ref, context) {
    if (ref.kind === "global") {
      const { target } = ref;
      if (target && target.kind !== "unknown") mismatch(ref, quoteGlobal(ref), target.type, target.nameSpan, context);
      else if (!target && context.module.isFragment) checkGivenGlobal(ref, context);
    } else if (ref.target && ref.target.type.kind !== "void") {
      // With two definitions of the name, nobody knows which was meant.
      if (context.body && redefinedNames(context.body).has(ref.name)) return;
      mismatch(ref, quoteLocal(ref), ref.target.type, definitionSpan(ref.target), context);
    }
  },
});
