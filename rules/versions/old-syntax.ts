import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { defineRule, forEachKey, type Context } from "../../src/engine/rule.js";
import { findAttribute, type AttributeList } from "../../src/ir/attributes.js";
import { isScalarTbaaTag } from "../../src/ir/tbaa.js";
import { upgradedSyntax } from "../../src/llvm/versions/keywords.js";
import { useOpaquePointers } from "./helpers/opaque-pointers.js";

const memoryEffects: ReadonlyMap<string, string> = new Map([
  ["readnone", "none"],
  ["readonly", "read"],
  ["writeonly", "write"],
  ["argmemonly", "argmem: readwrite"],
  ["inaccessiblememonly", "inaccessiblemem: readwrite"],
  ["inaccessiblemem_or_argmemonly", "argmem: readwrite, inaccessiblemem: readwrite"],
]);

function checkFunctionAttributes(attributes: AttributeList, { has, report }: Context): void {
  if (!has(upgradedSyntax.memoryAttributes)) return;
  for (const attribute of attributes) {
    const effects = attribute.isString ? undefined : memoryEffects.get(attribute.name);
    if (effects === undefined) continue;
    report({
      span: attribute,
      message: `\`${attribute.name}\` on a function is the old spelling of \`memory(${effects})\``,
      help: "state all effects in one `memory(...)` attribute",
      cause: attribute.name,
    });
  }
}

function checkParameterAttributes(attributes: AttributeList, { has, report }: Context): void {
  const span = findAttribute(attributes, "nocapture");
  if (!span || !has(upgradedSyntax.nocapture)) return;
  report({
    span,
    message: "`nocapture` is an old spelling",
    help: "write `captures(none)`",
    guess: "captures(none)",
    cause: "nocapture",
  });
}

const pointerFix = defineModuleAnalysis((module) => ({ fix: useOpaquePointers(module) }));

export const oldSyntax = defineRule({
  id: "old-syntax",
  level: "off",
  summary: "the file uses no old form that LLVM rewrites as it reads",
  type(mention, { module, types, report }) {
    if (!mention.writtenPointee || types.typedPointers) return;
    const { fix } = pointerFix(module);
    report({ span: mention, message: "this typed pointer is read as `ptr`", help: "write `ptr`", cause: "*", fix });
  },
  function({ attributes, parameters }, context) {
    checkFunctionAttributes(attributes, context);
    for (const parameter of parameters) checkParameterAttributes(parameter.attributes, context);
  },
  call({ call }, context) {
    checkFunctionAttributes(call.functionAttributes, context);
    for (const attributes of call.argumentAttributes) checkParameterAttributes(attributes, context);
  },
  intrinsic: forEachKey(
    ["declare", "value", "assign", "label", "addr"].map((name) => `llvm.dbg.${name}`),
    ({ call }, { has, report }) => {
      if (!has(upgradedSyntax.debugCalls)) return;
      report({
        span: call.callee,
        message: "this call is read as a debug record",
        help: "write a record such as `#dbg_value(...)`; a file holds either calls or records",
        cause: "llvm.dbg",
      });
    },
  ),
  attachment: {
    tbaa({ attachment, owner }, { report }) {
      if (owner.kind !== "instruction" || !isScalarTbaaTag(attachment.node)) return;
      report({
        span: attachment,
        message: "this `!tbaa` names a type, the old form of an access tag",
        help: "attach a tag that names the type twice, and then the offset `i64 0`",
        cause: "tbaa",
      });
    },
  },
});
