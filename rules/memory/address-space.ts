import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { isLayoutUnknown } from "../../src/analysis/types/data-layout.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { opcodeSpan, type AddressSpace } from "../../src/ir/instructions.js";
import { formatText } from "../../src/ir/names.js";
import { predefinedSpaceNames, spaceNameIn } from "../../src/llvm/layout-entries.js";
import { isAmdgpu } from "../../src/llvm/triple.js";
import { globalFeatures, memoryFeatures } from "../../src/llvm/versions/globals.js";
import { insert, replace } from "../../src/source/edits.js";
import { growingFix } from "../shared/growing-fix.js";

const largestSpace = 2 ** 24 - 1;
const amdgpuPrivateSpace = 5;

const spaceNames = defineModuleAnalysis(
  ({ dataLayout }) => new Set([...predefinedSpaceNames, ...(dataLayout?.text.split("-").map(spaceNameIn) ?? [])]),
);

const targetsAmdgpu = defineModuleAnalysis(({ triple }) => isAmdgpu(triple?.text ?? ""));

function checkSymbol(span: AddressSpace, symbol: string, context: Context): void {
  const { module, has, report } = context;
  const isKnown = spaceNames(module).has(symbol) || (symbol === "" && has(globalFeatures.emptyAddressSpaceName));
  if (!isKnown) {
    if (isLayoutUnknown(module)) return;
    report({
      span,
      message: `no address space is named \`${formatText(symbol)}\``,
      help: 'use a number, or "A", "G" or "P" for the space of allocas, globals or the program',
      cause: `name ${symbol}`,
    });
  } else if (!has(globalFeatures.symbolicAddressSpaces)) {
    const fix = growingFix(
      context,
      `addrspace ${symbol}`,
      "respelling",
      `write \`addrspace(${span.number})\` everywhere`,
    );
    fix.edits.push(replace(span, `addrspace(${span.number})`));
    report({
      span,
      message: "an address space must be a number",
      help: `write \`addrspace(${span.number})\``,
      acceptedBy: globalFeatures.symbolicAddressSpaces,
      fix,
      cause: `name ${symbol}`,
    });
  }
}

function checkNumber(span: AddressSpace, { has, report }: Context): void {
  const acceptedBy = span.number < 2 ** 32 ? globalFeatures.wideAddressSpaces : undefined;
  if (acceptedBy && has(acceptedBy)) return;
  report({ span, message: `an address space can be at most ${largestSpace}`, acceptedBy, cause: `${span.number}` });
}

export const addressSpace = defineRule({
  id: "address-space",
  summary: "address spaces exist, and allocas are in the one that the target needs",
  region({ addressSpaces }, context) {
    for (const space of addressSpaces) {
      if (space.symbol !== undefined) checkSymbol(space, space.symbol, context);
      else if (space.number > largestSpace) checkNumber(space, context);
    }
  },
  instruction: {
    alloca(alloca, { module, has, report }) {
      if (!targetsAmdgpu(module) || has(memoryFeatures.amdgpuAllocaInAnySpace)) return;
      const written = alloca.details.addressSpace;
      if (written?.number === amdgpuPrivateSpace) return;
      report({
        span: written ?? opcodeSpan(alloca),
        message: `on AMDGPU an \`alloca\` must be in address space ${amdgpuPrivateSpace}`,
        related: [{ span: module.triple!, message: "the target" }],
        help: `end it with \`, addrspace(${amdgpuPrivateSpace})\``,
        guess: written
          ? `addrspace(${amdgpuPrivateSpace})`
          : [insert(alloca.end, `, addrspace(${amdgpuPrivateSpace})`)],
        acceptedBy: memoryFeatures.amdgpuAllocaInAnySpace,
      });
    },
  },
});
