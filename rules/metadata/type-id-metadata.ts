import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import { callOpcodes } from "../../src/llvm/opcodes.js";
import { metadataChecks, metadataFeatures } from "../../src/llvm/versions/metadata.js";
import { onGlobals, onInstructions } from "./helpers/attachments.js";
import {
  integer,
  integerSlot,
  nested,
  shapeFault,
  string,
  stringSlot,
  type NodeUse,
  type Shape,
  type Slot,
} from "./helpers/shapes.js";

const generalized = stringSlot("a name that ends in `.generalized`", (name) => name.endsWith(".generalized"));

function calleeTypes(form: string, required: readonly Slot[]): Shape {
  return { name: "`!callee_type`", form: "!{!TYPE, ...}", rest: nested({ name: "a callee's type", form, required }) };
}

const bareTypes = calleeTypes('!{!"NAME.generalized"}', [generalized]);

const offsetTypes = calleeTypes('!{i64 0, !"NAME.generalized"}', [
  integerSlot("the offset 0", (offset) => offset === 0n),
  generalized,
]);

function calleeTypeFault(use: NodeUse, _: unknown, context: Context): Report | undefined {
  const [own, other, versions] = context.has(metadataFeatures.bareCalleeTypes)
    ? [bareTypes, offsetTypes, metadataFeatures.calleeTypeOffsets]
    : [offsetTypes, bareTypes, metadataFeatures.bareCalleeTypes];
  const fault = shapeFault(use, own, context);
  return fault && !shapeFault(use, other, context) ? { ...fault, acceptedBy: versions } : fault;
}

export const typeIdMetadata = defineRule({
  id: "type-id-metadata",
  summary: "`!kcfi_type`, `!callee_type` and `!alloc_token` identify a type in the form that LLVM expects",
  attachment: {
    kcfi_type: onGlobals({
      checkedBy: metadataChecks.kcfiType,
      functionsOnly: true,
      repeats: "refused in definitions",
      shape: {
        name: "`!kcfi_type`",
        form: "!{i32 HASH}",
        required: [integerSlot("an `i32`", (_, bits) => bits === 32)],
      },
    }),
    callee_type: onInstructions({
      checkedBy: metadataChecks.calleeType,
      opcodes: callOpcodes,
      check: calleeTypeFault,
    }),
    alloc_token: onInstructions({
      checkedBy: metadataChecks.allocToken,
      opcodes: callOpcodes,
      shape: { name: "`!alloc_token`", form: '!{!"TYPE", i1 HOLDS_POINTERS}', required: [string, integer] },
    }),
  },
});
