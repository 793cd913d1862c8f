import { defineRule } from "../../src/engine/rule.js";
import { callOpcodes } from "../../src/llvm/opcodes.js";
import { metadataChecks } from "../../src/llvm/versions/metadata.js";
import { onGlobals, onInstructions } from "./helpers/attachments.js";
import { integer, integerSlot, nested, string, stringSlot } from "./helpers/shapes.js";

const calleeType = nested({
  name: "a callee's type",
  form: '!{i64 0, !"NAME.generalized"}',
  required: [
    integerSlot("the offset 0", (offset) => offset === 0n),
    stringSlot("a name that ends in `.generalized`", (name) => name.endsWith(".generalized")),
  ],
});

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
      shape: { name: "`!callee_type`", form: "!{!TYPE, ...}", rest: calleeType },
    }),
    alloc_token: onInstructions({
      checkedBy: metadataChecks.allocToken,
      opcodes: callOpcodes,
      shape: { name: "`!alloc_token`", form: '!{!"TYPE", i1 HOLDS_POINTERS}', required: [string, integer] },
    }),
  },
});
