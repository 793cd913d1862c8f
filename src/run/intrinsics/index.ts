// The `llvm.*` functions. None calls back into the program, so each is a step like any other.
import type { Call, Func, Invoke } from "../../model/index.js";
import { Aborted, Unsupported } from "../endings.js";
import type { Machine } from "../machine.js";
import type { Operation } from "../operations/operation.js";
import type { Shape } from "../shapes.js";
import { quoteOperand } from "../wording.js";
import { floatPairIntrinsics } from "./float-pairs.js";
import { floatIntrinsics } from "./floats.js";
import { integerIntrinsics } from "./integers.js";
import type { Intrinsic, IntrinsicTable } from "./intrinsic.js";
import { memoryIntrinsics } from "./memory.js";
import { vectorIntrinsics } from "./vectors.js";

const assume: Intrinsic =
  ({ machine: { faults } }) =>
  ([condition]) => {
    if (faults.decide(condition!, "`llvm.assume`") === 0) {
      faults.report("reached-unreachable", () => ({ message: "the condition of `llvm.assume` is false" }));
    }
    return 0;
  };

const trap: Intrinsic =
  ({ name }) =>
  () => {
    throw new Aborted(`the program calls \`llvm.${name}\``);
  };

const hints: IntrinsicTable = [
  [
    `dbg donothing sideeffect prefetch va_end experimental.noalias.scope.decl invariant.start invariant.end
     var.annotation codeview.annotation pseudoprobe fake.use instrprof`,
    () => undefined,
  ],
  [
    `expect ssa.copy annotation ptr.annotation launder.invariant.group strip.invariant.group threadlocal.address`,
    () => (operands) => operands[0]!,
  ],
  ["is.constant allow.runtime.check allow.ubsan.check", () => () => 0],
  // To the nearest.
  ["get.rounding flt.rounds", () => () => 1],
  // The size is not known, which is 0 as a lower bound and -1 as an upper one.
  [
    "objectsize",
    () =>
      ([, wantsLeast]) =>
        wantsLeast === 0 ? -1 : 0,
  ],
  ["assume", assume],
  ["trap debugtrap ubsantrap", trap],
];

const intrinsics = new Map(
  [hints, integerIntrinsics, floatIntrinsics, floatPairIntrinsics, vectorIntrinsics, memoryIntrinsics]
    .flat()
    .flatMap(([names, intrinsic]) => names.split(/\s+/).map((name) => [name, intrinsic] as const)),
);

/** A part of a name that stands for a type, or for a variant that does the same. */
const suffix = /\.([a-z]*\d\w*|inline|with\.probability|(?<=^(dbg|instrprof|ssa\.copy)\.).*)$/;

export function calledIntrinsic({ callee }: Call | Invoke): Func | undefined {
  return callee.kind === "function" && callee.name?.startsWith("llvm.") ? callee : undefined;
}

/** Undefined if the intrinsic does nothing at run time. @throws Unsupported */
export function intrinsicOperation(machine: Machine, instruction: Call | Invoke): Operation | undefined {
  const callee = calledIntrinsic(instruction)!;
  const name = intrinsicStem(callee);
  const intrinsic = intrinsics.get(name);
  if (!intrinsic) throw new Unsupported(`the intrinsic ${quoteOperand(callee)}`);
  const { args } = instruction;
  const shapeOf = (index?: number): Shape =>
    machine.target.shapeOf((index === undefined ? instruction : args[index]!).type);
  return intrinsic({ machine, instruction, name, shapeOf });
}

/** Without `llvm.` and the types at its end. */
export function intrinsicStem(callee: Func): string {
  let name = callee.name!.slice("llvm.".length);
  while (!intrinsics.has(name) && suffix.test(name)) name = name.replace(suffix, "");
  return name;
}
