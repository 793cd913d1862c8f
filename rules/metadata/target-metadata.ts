import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import { findStringAttribute } from "../../src/ir/attributes.js";
import type { GlobalValue } from "../../src/ir/globals.js";
import type { Metadata } from "../../src/ir/metadata.js";
import { metadataChecks } from "../../src/llvm/versions/metadata.js";
import { onGlobals, onInstructions } from "./helpers/attachments.js";
import { integerOf } from "./helpers/operands.js";
import { integer, integerSlot, type NodeUse, type Shape } from "./helpers/shapes.js";

const sizeLimit = 1n << 64n;

const dimension = integerSlot("an integer that fits 64 bits", (size) => size < sizeLimit);

function productOf(sizes: readonly Metadata[]): bigint {
  return sizes.reduce((product, size) => product * (integerOf(size) ?? 0n), 1n);
}

const workGroupSize: Shape = {
  name: "`!reqd_work_group_size`",
  form: "!{i32 X, i32 Y, i32 Z}",
  required: [dimension, dimension, dimension],
  finally: (sizes, span) =>
    // LLVM multiplies from the left, so a last size of 0 comes too late.
    productOf(sizes) < sizeLimit && productOf(sizes.slice(0, 2)) < sizeLimit
      ? undefined
      : { span, message: "the product of these sizes does not fit 64 bits" },
};

const flatSize = "amdgpu-flat-work-group-size";

/** As LLVM reads a number in a string: a leading 0 means octal. */
function numberIn(text: string): bigint | undefined {
  const digits = text.trim().replace(/^0(?=\d)/, "0o");
  return /^(0x[\da-f]+|0o[0-7]+|0b[01]+|\d+)$/i.test(digits) ? BigInt(digits) : undefined;
}

function flatSizeFault(use: NodeUse, owner: GlobalValue, { module }: Context): Report | undefined {
  const sizes = use.node.operands;
  if (owner.kind !== "function" || !/^(amdgcn|r600)/.test(module.triple?.text ?? "")) return undefined;
  if (sizes.length !== 3 || sizes.some((size) => integerOf(size) === undefined)) return undefined;
  const total = productOf(sizes);
  const bounds = findStringAttribute(owner.attributes, flatSize)?.text.split(",");
  if (bounds?.length === 2 && bounds.every((bound) => numberIn(bound) === total)) return undefined;
  return { span: use, message: `on AMDGPU, these sizes need the attribute \`"${flatSize}"="${total},${total}"\`` };
}

export const targetMetadata = defineRule({
  id: "target-metadata",
  summary: "the metadata for GPU kernels and ELF sections holds the numbers that LLVM expects",
  attachment: {
    reqd_work_group_size: onGlobals({
      checkedBy: metadataChecks.targetNumbers,
      functionsOnly: true,
      shape: workGroupSize,
      check: flatSizeFault,
    }),
    elf_section_properties: onGlobals({
      checkedBy: metadataChecks.targetNumbers,
      shape: { name: "`!elf_section_properties`", form: "!{i32 TYPE, i32 ENTRY_SIZE}", required: [integer, integer] },
    }),
    "amdgpu.expected.active.lanes": onInstructions({
      checkedBy: metadataChecks.targetNumbers,
      shape: {
        name: "`!amdgpu.expected.active.lanes`",
        form: "!{i32 LANES}",
        required: [integerSlot("an `i32`", (_, bits) => bits === 32)],
      },
    }),
  },
});
