import { isZeroConstant } from "../../src/analysis/values/constant-shapes.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { isDeclaration, type GlobalValue, type GlobalVariable } from "../../src/ir/globals.js";
import type { Text } from "../../src/ir/names.js";
import { listOf, quoteGlobal, quoteType } from "../../src/ir/wording.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { globalFeatures } from "../../src/llvm/versions/globals.js";
import { replace } from "../../src/source/edits.js";

interface Subject {
  readonly noun: string;
  readonly linkages: readonly string[];
  /** The versions that take a linkage which is not in the list. */
  readonly exception?: (linkage: string) => VersionRange | undefined;
}

const defining = ["private", "internal", "linkonce", "linkonce_odr", "weak", "weak_odr", "external"];

const subjects = {
  declaration: { noun: "a function declaration", linkages: ["external", "extern_weak"] },
  function: { noun: "a function definition", linkages: [...defining, "available_externally"] },
  alias: {
    noun: "an alias",
    linkages: defining,
    exception: (linkage) => (linkage === "available_externally" ? globalFeatures.availableExternallyAlias : undefined),
  },
  ifunc: { noun: "an ifunc", linkages: defining, exception: () => globalFeatures.ifuncWithAnyLinkage },
} satisfies Record<string, Subject>;

function checkCommon(variable: GlobalVariable, linkage: Text, { report }: Context): void {
  const name = quoteGlobal(variable);
  const help = "use `weak` linkage instead";
  const guess = [replace(linkage, "weak")];
  const related = [{ span: linkage, message: "the linker merges it with others of that name, filled with zeros" }];
  if (variable.initializer && isZeroConstant(variable.initializer) === false) {
    report({
      span: variable.initializer,
      message: `${name} is \`common\`, so it must start as zero`,
      related,
      help,
      guess,
    });
  }
  if (variable.isConstant)
    report({ span: linkage, message: `${name} cannot be both \`common\` and \`constant\``, help, guess });
}

function checkVariable(variable: GlobalVariable, linkage: Text, context: Context): void {
  if (linkage.text === "common") return checkCommon(variable, linkage, context);
  if (linkage.text !== "appending" || variable.valueType.kind === "array") return;
  context.report({
    span: linkage,
    message: `only an array can have \`appending\` linkage`,
    related: [{ span: variable.statedType, message: `${quoteGlobal(variable)} is ${quoteType(variable.valueType)}` }],
  });
}

function checkAllowed(global: GlobalValue, subject: Subject, linkage: Text, { has, report }: Context): void {
  if (subject.linkages.includes(linkage.text)) return;
  const acceptedBy = subject.exception?.(linkage.text);
  if (acceptedBy && has(acceptedBy)) return;
  const choices = subject.linkages.map((word) => `\`${word}\``);
  report({
    span: linkage,
    message: `${quoteGlobal(global)} is ${subject.noun}, and cannot have \`${linkage.text}\` linkage`,
    help: `leave the linkage out, or use ${listOf(choices, "or")}`,
    guess: "",
    acceptedBy,
  });
}

export const linkage = defineRule({
  id: "linkage",
  summary: "a global's linkage suits its kind, its type and its initializer",
  global(global, context) {
    if (!global.linkage || global.kind === "unknown") return;
    if (global.kind === "variable") return checkVariable(global, global.linkage, context);
    checkAllowed(global, subjects[isDeclaration(global) ? "declaration" : global.kind], global.linkage, context);
  },
});
