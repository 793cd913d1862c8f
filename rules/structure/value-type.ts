import { defineBodyAnalysis } from "../../src/analysis/analysis.js";
import { sizedness } from "../../src/analysis/types/sizedness.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { definitionSpan } from "../../src/ir/functions.js";
import type { Type } from "../../src/ir/types.js";
import { typedSpan, type GlobalRef, type LocalRef } from "../../src/ir/values.js";
import { quoteGlobal, quoteLocal, quoteType } from "../../src/ir/wording.js";
import type { Span } from "../../src/source/span.js";

const redefinedNames = defineBodyAnalysis(({ redefinitions }) => new Set(redefinitions.map(({ name }) => name)));

/** Whether a type depends on one that is undefined or unreadable, which has its own report. */
function isUnknown(type: Type, { module }: Context): boolean {
  let inner = type;
  while (inner.kind === "pointer" && inner.pointee) inner = inner.pointee;
  // So has a `ptr` among typed pointers.
  if (inner.kind === "pointer" && module.types.typedPointers) return true;
  return sizedness(module, inner) === "unknown";
}

function conversion(actual: Type, written: Type): string | undefined {
  const bits = (type: Type): number => (type.kind === "integer" || type.kind === "float" ? type.bits : 0);
  const widens = bits(actual) < bits(written);
  switch (`${actual.kind} ${written.kind}`) {
    case "integer integer":
      return widens ? "`zext` or `sext`" : "`trunc`";
    case "float float":
      return widens ? "`fpext`" : "`fptrunc`";
    case "integer float":
      return "`sitofp` or `uitofp`";
    case "float integer":
      return "`fptosi` or `fptoui`";
    case "integer pointer":
      return "`inttoptr`";
    default:
      return undefined;
  }
}

function advise(actual: Type, written: Type): string | undefined {
  if (actual.kind === "pointer" && written.kind === "pointer") {
    return `convert it with \`${actual.addressSpace === written.addressSpace ? "bitcast" : "addrspacecast"}\``;
  }
  if (actual.kind === "pointer" && written.kind !== "label")
    return "this is an address; `load` gives what it points to";
  const cast = conversion(actual, written);
  return cast && `nothing is converted silently: correct the type, or convert the value with ${cast}`;
}

function mismatch(ref: LocalRef | GlobalRef, name: string, actual: Type, definition: Span, context: Context): void {
  const written = ref.type;
  if (isUnknown(actual, context) || isUnknown(written, context)) return;
  const verb = ref.kind === "global" && ref.isCallee ? "called" : "used";
  let message = `${name} has the type ${quoteType(actual)}, but is ${verb} as ${quoteType(written)}`;
  if (written.kind === "label") message = `${name} is a value of type ${quoteType(actual)}, not a label`;
  else if (actual.kind === "label") message = `${name} is a label, but is used as ${quoteType(written)}`;
  context.report({
    span: typedSpan(ref),
    message,
    related: [{ span: definition, message: "defined here" }],
    help: advise(actual, written),
    cause: String(definition.start),
  });
}

export const valueType = defineRule({
  id: "value-type",
  summary: "a name is used with the type of its definition",
  badReference(ref, context) {
    if (ref.kind === "global") {
      const { target } = ref;
      if (target && target.kind !== "unknown") mismatch(ref, quoteGlobal(ref), target.type, target.nameSpan, context);
    } else if (ref.target && ref.target.type.kind !== "void") {
      // With two definitions of the name, nobody knows which was meant.
      if (context.body && redefinedNames(context.body).has(ref.name)) return;
      mismatch(ref, quoteLocal(ref), ref.target.type, definitionSpan(ref.target), context);
    }
  },
});
