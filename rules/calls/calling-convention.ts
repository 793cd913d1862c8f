import { isVerifiedCall } from "../../src/analysis/calls/call-attributes.js";
import { dataLayout, isLayoutUnknown } from "../../src/analysis/types/data-layout.js";
import { resolveFunction } from "../../src/analysis/intrinsics/resolve.js";
import { isUnusualCall } from "../../src/analysis/screens.js";
import { defineRule, when, type Context } from "../../src/engine/rule.js";
import { findAttribute, hasAttribute, type AttributeList } from "../../src/ir/attributes.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import type { CallingConvention } from "../../src/ir/instructions.js";
import { isInteger } from "../../src/ir/types.js";
import { listOf, quoteType } from "../../src/ir/wording.js";
import {
  conventionNumber,
  conventionNumbers,
  formatConvention,
  riscvVectorLengths,
  type ConventionKeyword,
} from "../../src/llvm/calling-conventions.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { callChecks, callForms } from "../../src/llvm/versions/calls.js";
import type { Span } from "../../src/source/span.js";

/** What a function breaks, as the end of a sentence that starts with the convention, and where if not there. */
type Restriction = (subject: FunctionValue, context: Context) => readonly [string, Span?] | undefined;

const notVariadic: Restriction = ({ valueType }) => (valueType.variadic ? ["cannot be variadic"] : undefined);

const returnsVoid: Restriction = ({ statedType }) => {
  const { type } = statedType;
  return type.kind === "void" || type.kind === "unknown"
    ? undefined
    : [`must return \`void\`, not ${quoteType(type)}`, statedType];
};

function without(...names: string[]): Restriction {
  return ({ parameters }) => {
    const all = parameters.flatMap(({ attributes }) => attributes);
    const found = all.find(({ name, isString }) => !isString && names.includes(name));
    return found && [`cannot have a parameter with \`${found.name}\``, found];
  };
}

const noStackReference: Restriction = ({ parameters }, { module }) => {
  if (isLayoutUnknown(module)) return undefined;
  const { allocaSpace } = dataLayout(module);
  const found = parameters.find(
    ({ type, attributes }) =>
      type.kind === "pointer" && type.addressSpace === allocaSpace && hasAttribute(attributes, "byref"),
  );
  return found && [`cannot take a \`byref\` pointer into the stack's address space, ${allocaSpace}`, found];
};

const frameByValue: Restriction = ({ parameters: [first] }) =>
  first && !hasAttribute(first.attributes, "byval") ? ["must take its first parameter `byval`", first] : undefined;

const laneMaskFirst: Restriction = ({ parameters: [first] }) => {
  if (!first || !isInteger(first.type, 1)) return first ? [needsMask, first] : [needsMask];
  const inreg = findAttribute(first.attributes, "inreg");
  return inreg && ["cannot take its first parameter `inreg`", inreg];
};

const needsMask = "must take an `i1` as its first parameter";

const shader = [without("sret", "byval", "preallocated", "inalloca"), noStackReference, notVariadic];

const chains: readonly ConventionKeyword[] = ["amdgpu_cs_chain", "amdgpu_cs_chain_preserve"];
const shaders: readonly ConventionKeyword[] = ["amdgpu_vs", "amdgpu_hs", "amdgpu_gs", "amdgpu_ps", "amdgpu_cs"];

function byNumber<Row>(rows: readonly (readonly [readonly ConventionKeyword[], Row])[]): ReadonlyMap<number, Row> {
  return new Map(
    rows.flatMap(([keywords, row]) => keywords.map((keyword) => [conventionNumbers[keyword], row] as const)),
  );
}

const restrictions = byNumber<{ all: readonly Restriction[]; checkedBy?: VersionRange }>([
  [["fastcc", "coldcc", "intel_ocl_bicc", "ptx_kernel", "ptx_device"], { all: [notVariadic] }],
  [["x86_intrcc"], { all: [frameByValue] }],
  [["spir_kernel"], { all: [returnsVoid, without("sret"), notVariadic] }],
  [["amdgpu_kernel"], { all: [returnsVoid, ...shader] }],
  [shaders, { all: shader }],
  [chains, { all: [returnsVoid, ...shader] }],
  [["amdgpu_gfx_whole_wave"], { all: [laneMaskFirst, notVariadic], checkedBy: callChecks.wholeWaveConvention }],
]);

const startedFromOutside =
  "a kernel or shader is started only from outside: move the code that you want to call to a plain function";

const notCallable = byNumber<{ acceptedBy?: VersionRange; help: string }>([
  [
    [...shaders, "amdgpu_es", "amdgpu_ls", "amdgpu_kernel", "spir_kernel"],
    { acceptedBy: callForms.callToEntryPoint, help: startedFromOutside },
  ],
  [["ptx_kernel"], { acceptedBy: callForms.callToPtxKernel, help: startedFromOutside }],
  [chains, { help: "go through `llvm.amdgcn.cs.chain`" }],
  [
    ["amdgpu_gfx_whole_wave"],
    { acceptedBy: callForms.callToWholeWave, help: "go through `llvm.amdgcn.call.whole.wave`" },
  ],
]);

/** @param next the attributes written after the convention */
function writtenFault({ text, argument }: CallingConvention, next: AttributeList): string | undefined {
  if (text === "cc") return argument! >= 2 ** 32 ? "the number of a convention must fit in 32 bits" : undefined;
  if (text !== "riscv_vls_cc") return undefined;
  // Without a length, LLVM's parser skips the next word, which only an attribute survives.
  if (argument === undefined ? next.length > 0 : riscvVectorLengths.includes(argument)) return undefined;
  return `\`riscv_vls_cc\` needs a vector length in parentheses: ${listOf(riscvVectorLengths.map(String), "or")}`;
}

export const callingConvention = defineRule({
  id: "calling-convention",
  summary: "a function or call keeps to what its calling convention allows",
  function(subject, context) {
    const { convention } = subject;
    if (!convention) return;
    const message = writtenFault(convention, subject.returnAttributes);
    if (message) return context.report({ span: convention, message });
    const number = conventionNumber(convention);
    const row = restrictions.get(number);
    if (!row || (row.checkedBy && !context.has(row.checkedBy))) return;
    // An upgrade declares the intrinsic afresh, with the default convention.
    if (resolveFunction(context.module, subject)?.upgrade) return;
    for (const restriction of row.all) {
      const fault = restriction(subject, context);
      if (!fault) continue;
      const [text, span] = fault;
      return context.report({
        span: span ?? convention,
        message: `a function with the convention \`${formatConvention(number)}\` ${text}`,
        related: span ? [{ span: convention, message: "the convention is here" }] : [],
      });
    }
  },
  call: when(isUnusualCall, (instruction, { module, has, report }) => {
    const { convention, returnAttributes } = instruction.call;
    if (!convention) return;
    const message = writtenFault(convention, returnAttributes);
    if (message) return report({ span: convention, message });
    const number = conventionNumber(convention);
    const ban = notCallable.get(number);
    if (!ban || (ban.acceptedBy && has(ban.acceptedBy)) || !isVerifiedCall(module, instruction)) return;
    report({ span: convention, message: `no call can have the convention \`${formatConvention(number)}\``, ...ban });
  }),
});
