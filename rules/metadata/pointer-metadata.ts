import { defineRule } from "../../src/engine/rule.js";
import { quoteType } from "../../src/ir/wording.js";
import { isPowerOfTwo } from "../../src/llvm/powers-of-two.js";
import { metadataChecks } from "../../src/llvm/versions/metadata.js";
import { onInstructions, type InstructionRequirements } from "./helpers/attachments.js";
import { before, integerSlot, oneOrMore, shapeFault, stringSlot, type Shape } from "./helpers/shapes.js";

const pointer: InstructionRequirements["result"] = { expected: "a pointer", accepts: ({ kind }) => kind === "pointer" };

const emptyNonnull: Shape = { name: "`!nonnull`", form: "!{}" };

const largestAlignment = 1n << 32n;

const alignment = integerSlot(
  "an `i64` power of two up to 2^32",
  (bytes, bits) => bits === 64 && bytes <= largestAlignment && isPowerOfTwo(bytes),
);

const dereferenceable = onInstructions({
  opcodes: ["load", "inttoptr"],
  isAttributeOnCalls: true,
  result: pointer,
  shape: {
    name: "a dereferenceable size",
    form: "!{i64 BYTES}",
    required: [integerSlot("an `i64`", (_, bits) => bits === 64)],
  },
});

const capturedPart = stringSlot("`address`, `address_is_null`, `provenance` or `read_provenance` as a string", (text) =>
  ["address", "address_is_null", "provenance", "read_provenance"].includes(text),
);

export const pointerMetadata = defineRule({
  id: "pointer-metadata",
  summary:
    "`!nonnull`, `!align`, `!dereferenceable` and similar metadata describe a pointer, in the form that LLVM expects",
  attachment: {
    nonnull: onInstructions({
      opcodes: ["load"],
      isAttributeOnCalls: true,
      result: pointer,
      check(use, _, context) {
        const fault = context.has(metadataChecks.emptyNonnull) ? shapeFault(use, emptyNonnull, context) : undefined;
        return fault && { ...fault, acceptedBy: before(metadataChecks.emptyNonnull) };
      },
    }),
    align: onInstructions({
      opcodes: ["load"],
      isAttributeOnCalls: true,
      result: pointer,
      shape: { name: "`!align`", form: "!{i64 BYTES}", required: [alignment] },
    }),
    dereferenceable,
    dereferenceable_or_null: dereferenceable,
    "invariant.group": onInstructions({ opcodes: ["load", "store"] }),
    nofree: onInstructions({
      checkedBy: metadataChecks.nofree,
      opcodes: ["inttoptr"],
      result: pointer,
      shape: { name: "`!nofree`", form: "!{}" },
    }),
    captures: onInstructions({
      checkedBy: metadataChecks.captures,
      opcodes: ["store"],
      shape: { name: "`!captures`", form: '!{!"address", ...}', ...oneOrMore(capturedPart) },
      check(span, { operands }) {
        const { type } = operands[0]!;
        if (type.kind === "pointer" || type.kind === "unknown") return undefined;
        return { span, message: `\`!captures\` describes a stored pointer, but this stores ${quoteType(type)}` };
      },
    }),
  },
});
