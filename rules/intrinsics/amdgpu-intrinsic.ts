import { defineRule, type Report } from "../../src/engine/rule.js";
import { hasAttribute } from "../../src/ir/attributes.js";
import type { Parameter } from "../../src/ir/functions.js";
import { isInteger, type Type } from "../../src/ir/types.js";
import type { Value } from "../../src/ir/values.js";
import { count, listOf, quoteGlobal, quoteType } from "../../src/ir/wording.js";
import { conventionNumber, conventionNumbers, type ConventionKeyword } from "../../src/llvm/calling-conventions.js";
import { intrinsicFeatures as features } from "../../src/llvm/versions/intrinsics.js";
import {
  argumentFault,
  callFault,
  checksByIntrinsic,
  declaredTypeFault,
  unsignedAt,
  type Check,
  type IntrinsicCall,
} from "./helpers/checks.js";
import { isNamingNode } from "./helpers/argument-kinds.js";
import { calledIntrinsicId, globalOf, isUnreadable, nextInstruction } from "./helpers/tracing.js";

const chainConventions: readonly ConventionKeyword[] = ["amdgpu_cs_chain", "amdgpu_cs_chain_preserve"];
const graphicsConventions: readonly ConventionKeyword[] = [
  "amdgpu_es",
  "amdgpu_gs",
  "amdgpu_hs",
  "amdgpu_ls",
  "amdgpu_vs",
];

function checkCaller(call: IntrinsicCall, allowed: readonly ConventionKeyword[]): Report | undefined {
  const own = conventionNumber(call.instruction.block.body.function.convention);
  if (allowed.some((keyword) => conventionNumbers[keyword] === own)) return undefined;
  return callFault(
    call,
    `can only be called by a function that is ${listOf(
      allowed.map((it) => `\`${it}\``),
      "or",
    )}`,
  );
}

function isInRegister({ instruction }: IntrinsicCall, index: number): boolean {
  return hasAttribute(instruction.call.argumentAttributes[index]!, "inreg");
}

function parameterOf(value: Value): Parameter | undefined {
  return value.kind === "local" && value.target?.kind === "parameter" ? value.target : undefined;
}

const chain: Check = (call, { module, has }) => {
  const graphics = has(features.chainFromGraphicsShaders) ? graphicsConventions : [];
  const caller = checkCaller(call, ["amdgpu_cs", ...chainConventions, ...graphics]);
  if (caller) return caller;
  if (!isInRegister(call, 2)) return argumentFault(call, 2, "scalar registers", "must be `inreg`");
  if (isInRegister(call, 3)) return argumentFault(call, 3, "vector registers", "cannot be `inreg`");
  if (has(features.chainFlags) && (unsignedAt(call, 4) ?? 0) > 1)
    return argumentFault(call, 4, "flags", "must be 0 or 1");
  const next = nextInstruction(call.instruction, module);
  if (!next || next.opcode === "unreachable" || calledIntrinsicId(module, next) === "amdgcn.unreachable")
    return undefined;
  return has(features.chainNeedsUnreachable) ? callFault(call, "must be followed by `unreachable`") : undefined;
};

const inactiveLanes: Check = (call) => {
  const parameter = parameterOf(call.args[1]!);
  const fits = parameter && !hasAttribute(parameter.attributes, "inreg") && !isInRegister(call, 1);
  const demand = "must be a parameter of the caller, and not `inreg`";
  return (
    checkCaller(call, chainConventions) ??
    (fits ? undefined : argumentFault(call, 1, "value for inactive lanes", demand))
  );
};

const execInput: Check = (call, { has }) => {
  if (!has(features.execInputInRegister) || hasAttribute(parameterOf(call.args[0]!)?.attributes ?? [], "inreg"))
    return undefined;
  return argumentFault(call, 0, "input", "must be an `inreg` parameter of the caller");
};

const wholeWave: Check = (call) => {
  if (isUnreadable(call.args[0]!)) return undefined;
  const target = globalOf(call.args[0]!);
  if (target?.kind !== "function" || conventionNumber(target.convention) !== conventionNumbers.amdgpu_gfx_whole_wave) {
    return argumentFault(call, 0, "target", "must name an `amdgpu_gfx_whole_wave` function");
  }
  const { parameters, valueType } = target;
  // The rules on calling conventions object to a target that is variadic or has no mask.
  if (valueType.variadic || !parameters[0] || !isInteger(parameters[0].type, 1)) return undefined;
  if (parameters.length !== call.args.length) {
    return callFault(call, `must pass ${count(parameters.length - 1, "argument")} on to ${quoteGlobal(target)}`);
  }
  for (const { index, type, attributes } of parameters.slice(1)) {
    const inRegister = hasAttribute(attributes, "inreg");
    if (call.args[index]!.type === type && isInRegister(call, index) === inRegister) continue;
    const demand = `must be ${quoteType(type)} ${inRegister ? "with" : "without"} \`inreg\`, as in ${quoteGlobal(target)}`;
    return argumentFault(call, index, "argument", demand);
  }
  return undefined;
};

function addressSpace(allowed: (space: number) => boolean, what: string): Check {
  return (call) => {
    const { type } = call.args[0]!;
    return type.kind !== "pointer" || allowed(type.addressSpace)
      ? undefined
      : declaredTypeFault(call, `needs ${what}, not ${quoteType(type)}`);
  };
}

const lastHardwareSpace = 9;
const flatOrGlobal = addressSpace((space) => space <= 1, "a flat or global pointer");

const scope: Check = (call) => {
  const last = call.args.length - 1;
  return isNamingNode(call.args[last]!)
    ? undefined
    : argumentFault(call, last, "scope", "must be a node with one string");
};

const cooperativeAtomic: Check = (call, context) => flatOrGlobal(call, context) ?? scope(call, context);

const sharedMemoryLoad: Check = (call, { has }) => {
  const size = unsignedAt(call, 2);
  if (size === undefined || [1, 2, 4, 12, 16].includes(size) || !has(features.sharedMemoryLoadSizes)) return undefined;
  return argumentFault(call, 2, "size", `must be 1, 2, 4, 12 or 16, not ${size}`);
};

function registersOf(type: Type): number {
  return type.kind === "vector" && !type.scalable && isInteger(type.element, 32) ? type.length : 0;
}

/** @param sources for each matrix, the positions of its format and of its registers */
function packedFormats(fewest: number, ...sources: readonly (readonly [number, number])[]): Check {
  const sizes = [fewest, fewest * 1.5, fewest * 2];
  const needed = [sizes[2], sizes[2], sizes[1], sizes[1], sizes[0]];
  return (call) => {
    for (const [formatAt, matrixAt] of sources) {
      const [format, registers] = [unsignedAt(call, formatAt), registersOf(call.args[matrixAt]!.type)];
      if (format === undefined) continue;
      const least = needed[format];
      if (least === undefined) return argumentFault(call, formatAt, "format", `must be from 0 to ${needed.length - 1}`);
      if (sizes.includes(registers) && registers >= least) continue;
      const choices = sizes.filter((size) => size >= least).map((size) => `\`<${size} x i32>\``);
      return argumentFault(call, matrixAt, "matrix", `must be ${listOf(choices, "or")} in format ${format}`);
    }
    return undefined;
  };
}

const cooperativeAtomics = ["load", "store"].flatMap((access) =>
  ["32x4B", "16x8B", "8x16B"].map((shape) => `amdgcn.cooperative.atomic.${access}.${shape}`),
);
const sharedMemoryLoads = [
  "amdgcn.load.to.lds amdgcn.load.async.to.lds",
  ...["global", "raw.buffer", "raw.ptr.buffer", "struct.buffer", "struct.ptr.buffer"].map(
    (source) => `amdgcn.${source}.load.lds amdgcn.${source}.load.async.lds`,
  ),
];
const waveMatrices = ["", ".scale", ".scale16"].map((scale) => `amdgcn.wmma${scale}.f32.16x16x128.f8f6f4`);

export const amdgpuIntrinsic = defineRule({
  id: "amdgpu-intrinsic",
  summary: "AMDGPU intrinsics get the callers, registers, address spaces and formats that they need",
  intrinsic: checksByIntrinsic({
    "amdgcn.cs.chain": chain,
    "amdgcn.set.inactive.chain.arg": inactiveLanes,
    "amdgcn.init.exec.from.input": execInput,
    "amdgcn.call.whole.wave": wholeWave,
    "amdgcn.s.prefetch.data": addressSpace(
      (space) => [0, 1, 4].includes(space) || space > lastHardwareSpace,
      "a flat, global or constant pointer",
    ),
    "amdgcn.av.load.b128 amdgcn.av.store.b128": scope,
    [sharedMemoryLoads.join(" ")]: sharedMemoryLoad,
    [cooperativeAtomics.join(" ")]: cooperativeAtomic,
    "amdgcn.mfma.scale.f32.16x16x128.f8f6f4 amdgcn.mfma.scale.f32.32x32x64.f8f6f4": packedFormats(4, [3, 0], [4, 1]),
    [waveMatrices.join(" ")]: packedFormats(8, [0, 1], [2, 3]),
  }),
});
