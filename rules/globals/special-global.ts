import { isZeroConstant, withoutConstantCasts } from "../../src/analysis/values/constant-shapes.js";
import { dataLayout } from "../../src/analysis/types/data-layout.js";
import { isOnlyMentioned } from "../../src/analysis/values/mentions.js";
import { isReservedName } from "../../src/analysis/screens.js";
import { defineRule, when, type Context } from "../../src/engine/rule.js";
import { linkageOf, type GlobalVariable } from "../../src/ir/globals.js";
import { isInteger, type Type } from "../../src/ir/types.js";
import type { Value } from "../../src/ir/values.js";
import { quoteGlobal, quoteType } from "../../src/ir/wording.js";
import { globalFeatures } from "../../src/llvm/versions/globals.js";
import { hasTwoFieldEntries } from "../shared/old-forms.js";
import { signedStructors } from "./helpers/signed-structors.js";

type ListCheck = (list: GlobalVariable, element: Type, context: Context) => void;

const checkStructors: ListCheck = (list, element, { module, types, report }) => {
  if (hasTwoFieldEntries(list)) return;
  const code = types.pointerTo(types.function(types.void, []), dataLayout(module).programSpace);
  const members = element.kind === "struct" ? element.members : [];
  const [priority, callee, data] = members;
  const isDataRight = data?.kind === "pointer" && (!data.pointee || isInteger(data.pointee, 8));
  if (members.length === 3 && priority === types.i32 && callee === code && isDataRight) return;
  const expected = types.struct([types.i32, code, types.pointerTo(types.i8)]);
  report({
    span: list.statedType,
    message: `the elements of ${quoteGlobal(list)} must be ${quoteType(expected)}, not ${quoteType(element)}`,
    help: "give a priority, a function, and the global that it belongs to or `null`",
  });
};

function memberFault(member: Value, { has }: Context): string | undefined {
  const base = withoutConstantCasts(member, has(globalFeatures.foldedRoundTrip));
  if (base.kind !== "global" || base.target?.kind === "ifunc") return "variables, functions and aliases";
  return base.name.number >= 0 ? "globals that have a name" : undefined;
}

const checkUsed: ListCheck = (list, element, context) => {
  const { initializer } = list;
  const name = quoteGlobal(list);
  if (element.kind !== "pointer") {
    const message = `the elements of ${name} must be pointers, not ${quoteType(element)}`;
    return context.report({ span: list.statedType, message });
  }
  if (!initializer) return;
  if (initializer.kind !== "array" || initializer.elements.length === 0 || isZeroConstant(initializer)) {
    const help = "remove it if there is nothing to keep";
    return context.report({ span: initializer, message: `${name} must list at least one global`, help });
  }
  for (const member of initializer.elements) {
    const allowed = memberFault(member, context);
    if (allowed) context.report({ span: member, message: `${name} can only list ${allowed}` });
  }
};

const lists: ReadonlyMap<string, ListCheck> = new Map([
  ["llvm.global_ctors", checkStructors],
  ["llvm.global_dtors", checkStructors],
  ["llvm.used", checkUsed],
  ["llvm.compiler.used", checkUsed],
]);

function checkList(list: GlobalVariable, check: ListCheck, context: Context): void {
  if (list.initializer && linkageOf(list) !== "appending") {
    context.report({
      span: list.linkage ?? list.nameSpan,
      message: `${quoteGlobal(list)} must have \`appending\` linkage`,
      help: "write `appending global`, so that the linker joins the lists of all modules",
      guess: list.linkage && "appending",
    });
  }
  if (list.valueType.kind === "array") check(list, list.valueType.element, context);
}

export const specialGlobal = defineRule({
  id: "special-global",
  summary: "`@llvm.used`, `@llvm.global_ctors` and similar lists have the form that LLVM reads",
  module(module, context) {
    for (const [name, check] of lists) {
      const list = module.findGlobal(name);
      if (list?.kind === "variable" && !list.damaged) checkList(list, check, context);
    }
    if (context.has(globalFeatures.signedStructors)) return;
    for (const span of signedStructors(module)) {
      context.report({
        span,
        message: "a constructor or destructor cannot be signed with `ptrauth`",
        help: 'name the function itself, and ask for signing with the module flag `"ptrauth-init-fini"`',
        acceptedBy: globalFeatures.signedStructors,
      });
    }
  },
  value: {
    global: when(isReservedName, (ref, { module, body, has, report }) => {
      if (ref.target?.kind !== "variable" || !lists.has(ref.name.text)) return;
      if (has(globalFeatures.usesOfSpecialGlobals) || isOnlyMentioned(ref, module, body)) return;
      report({
        span: ref,
        message: `${quoteGlobal(ref)} is a list for the compiler, and has no address to use`,
        acceptedBy: globalFeatures.usesOfSpecialGlobals,
      });
    }),
  },
});
