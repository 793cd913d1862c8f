import { holdsOnlyFloats } from "../../src/analysis/calls/attribute-types.js";
import { defineRule } from "../../src/engine/rule.js";
import { intrinsicName } from "../../src/ir/instructions.js";
import { quoteType } from "../../src/ir/wording.js";
import { metadataChecks } from "../../src/llvm/versions/metadata.js";
import { onInstructions } from "./helpers/attachments.js";
import { writesNoMemory } from "./helpers/call-memory.js";
import { integerSlot } from "./helpers/shapes.js";

const floatClasses = integerSlot("an `i32` from 1 to 1023", (mask, bits) => bits === 32 && mask > 0n && mask <= 1023n);

export const loadMetadata = defineRule({
  id: "load-metadata",
  summary: "`!noundef`, `!nofpclass` and `!invariant.load` describe a load, in the form that LLVM expects",
  attachment: {
    noundef: onInstructions({
      checkedBy: metadataChecks.loadedValues,
      opcodes: ["load"],
      isAttributeOnCalls: true,
      shape: { name: "`!noundef`", form: "!{}" },
    }),
    nofpclass: onInstructions({
      checkedBy: metadataChecks.loadedValues,
      opcodes: ["load"],
      isAttributeOnCalls: true,
      shape: { name: "`!nofpclass`", form: "!{i32 MASK}", required: [floatClasses] },
      check(span, { type }, { version }) {
        if (type.kind === "unknown" || holdsOnlyFloats(type, version)) return undefined;
        return { span, message: `\`!nofpclass\` needs a floating-point result, but this one is ${quoteType(type)}` };
      },
    }),
    "invariant.load": onInstructions({
      checkedBy: metadataChecks.loadedValues,
      check(span, { opcode, call }, { module }) {
        if (opcode === "load") return undefined;
        if (opcode === "call" && intrinsicName(call!) !== undefined && writesNoMemory(call!, module)) return undefined;
        return {
          span,
          message: "`!invariant.load` belongs on a `load`, or on a call of an intrinsic that writes nothing",
        };
      },
    }),
  },
});
