import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { targetOf } from "../../src/analysis/target.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import type { ModuleAssembly } from "../../src/ir/module.js";
import { formatText } from "../../src/ir/names.js";
import { globalFeatures } from "../../src/llvm/versions/globals.js";
import { replace, type Edit } from "../../src/source/edits.js";
import { startOfOwnLine } from "../../src/source/own-lines.js";
import { sliceText } from "../../src/source/span.js";
import { suggestion } from "../../src/source/suggest.js";
import { growingFix } from "../shared/growing-fix.js";

const propertyNames = ["target_cpu", "target_features"];

function checkProperties({ properties }: ModuleAssembly, { report }: Context): void {
  for (const { name } of properties) {
    if (propertyNames.includes(name.text)) continue;
    report({
      span: name,
      message: `\`module asm\` has no property \`${formatText(name.text)}\``,
      ...(suggestion(name.text, propertyNames) ?? { help: "write `target_cpu` or `target_features`" }),
    });
  }
}

/** Comments between the strings stay where they are. */
function asSingleLines({ propertiesSpan, lines }: ModuleAssembly, source: Uint8Array): Edit[] {
  const first = lines[0]!;
  const isNext = sliceText(source, { start: propertiesSpan.end, end: first.start }).trim() === "";
  return [
    isNext ? { start: propertiesSpan.start, end: first.start, text: " " } : replace(propertiesSpan, ""),
    ...lines
      .slice(1)
      .map(({ start }) => ({ start: startOfOwnLine(source, start) ?? start, end: start, text: "module asm " })),
  ];
}

/** Only the assembler for x86 takes every instruction, whatever the processor has. */
const needsProperties = defineModuleAnalysis(
  (module) =>
    !targetOf(module).isX86 && module.directives.some((it) => it.directive === "asm" && it.properties.length > 0),
);

function checkOlderForm(assembly: ModuleAssembly, context: Context): void {
  const { properties, propertiesSpan, lines } = assembly;
  const span = properties.length > 0 ? propertiesSpan : lines[1];
  if (!span) return;
  const kind = needsProperties(context.module) ? "behavior-change" : "hint-loss";
  const fix = growingFix(context, "block", kind, "write a plain `module asm` before each string");
  for (const edit of asSingleLines(assembly, context.module.source)) fix.edits.push(edit);
  context.report({
    span,
    message: `in LLVM ${context.version}, \`module asm\` takes one string and no properties`,
    help: "write `module asm` before each string, and give the features of the target to `llc`",
    acceptedBy: globalFeatures.assemblyBlocks,
    fix,
    cause: "block",
    group: "block",
  });
}

export const moduleAsm = defineRule({
  id: "module-asm",
  summary: "`module asm` has a form and properties that LLVM knows",
  module({ directives }, context) {
    const check = context.has(globalFeatures.assemblyBlocks) ? checkProperties : checkOlderForm;
    for (const written of directives) if (written.directive === "asm") check(written, context);
  },
});
