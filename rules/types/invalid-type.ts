import { isUnusualMention } from "../../src/analysis/screens.js";
import { defineRule, when, type Context, type Report } from "../../src/engine/rule.js";
import { formatType } from "../../src/ir/format-type.js";
import { canBeMember, maxIntegerBits, typeFault, type TypeFault } from "../../src/ir/type-faults.js";
import type { Type, TypeMention } from "../../src/ir/types.js";
import { quoteType } from "../../src/ir/wording.js";
import { typeFeatures } from "../../src/llvm/versions/types.js";
import { adviseWriting } from "../../src/source/guess.js";

type Complaint = Omit<Report, "span">;

function cannotHold(holder: string, part: Type): Complaint {
  const help = part.kind === "function" ? "use a pointer to the function" : undefined;
  return { message: `${holder} cannot hold ${quoteType(part)}`, help };
}

function describe(fault: TypeFault, type: Type, { types }: Context): Complaint {
  switch (fault.fault) {
    case "width":
      return { message: `${type.kind === "byte" ? "a byte" : "an integer"} type has 1 to ${maxIntegerBits} bits` };
    case "empty-vector":
      return { message: "a vector has at least one element" };
    case "long-vector":
      return { message: "a vector has fewer than 2^32 elements" };
    case "long-array":
      return { message: "an array has fewer than 2^64 elements" };
    case "element":
      if (type.kind === "array") return cannotHold("an array", fault.part);
      return { ...cannotHold("a vector", fault.part), help: "a vector holds integers, floats or pointers" };
    case "member":
      return cannotHold("a struct", fault.part);
    case "pointee":
      return {
        message: `there is no pointer to ${quoteType(fault.part)}`,
        ...adviseWriting(types.typedPointers ? "i8*" : "ptr"),
      };
    case "result":
      return { message: `a function cannot return ${quoteType(fault.part)}` };
    case "parameter":
      return {
        message: `a parameter cannot have the type ${quoteType(fault.part)}`,
        help: fault.part.kind === "void" ? "write `()` for no parameters" : "pass a pointer to the function",
      };
  }
}

/** Types that only some versions let one write. */
function versionedFault(type: Type, { has }: Context): Complaint | undefined {
  if (type.kind === "array") {
    const { element } = type;
    if (element.kind !== "vector" || !element.scalable || has(typeFeatures.scalableArrays)) return undefined;
    return { ...cannotHold("an array", element), acceptedBy: typeFeatures.scalableArrays };
  }
  if (type.kind !== "function") return undefined;
  for (const parameter of type.parameters) {
    const isOpaque = parameter.kind === "struct" && parameter.state === "opaque";
    if (!isOpaque && parameter.kind !== "label") continue;
    const acceptedBy = isOpaque ? typeFeatures.opaqueValues : typeFeatures.labelParameters;
    if (has(acceptedBy)) continue;
    const message = `a parameter cannot have the ${isOpaque ? "opaque " : ""}type ${quoteType(parameter)}`;
    return { message, help: "pass a pointer instead", acceptedBy };
  }
  return undefined;
}

function checkMention(mention: TypeMention, context: Context): void {
  const fault = typeFault(mention);
  const complaint = fault ? describe(fault, mention.type, context) : versionedFault(mention.type, context);
  if (!complaint) return;
  context.report({ span: mention, ...complaint, cause: `${formatType(mention.type)} ${complaint.message}` });
}

export const invalidType = defineRule({
  id: "invalid-type",
  summary: "each type is well formed: there is no `i0`, no `void*` and no empty vector",
  type: when(isUnusualMention, checkMention),
  module({ typeDefinitions }, { report }) {
    for (const definition of typeDefinitions) {
      if (definition.type.kind === "void") report({ span: definition, message: "`void` cannot be given a name" });
      for (const member of definition.members) {
        if (!canBeMember(member.type)) report({ span: member, ...cannotHold("a struct", member.type) });
      }
    }
  },
});
