// Intrinsics that older versions lack, as the instructions that do the same.
import { mangleType } from "../../../src/analysis/intrinsics/mangle.js";
import { formatType } from "../../../src/ir/format-type.js";
import type { Type } from "../../../src/ir/types.js";
import { bitAndLaneWriters } from "./bit-and-lane-expansions.js";
import { awaitSuspend, isInRamp, threadLocalAddress } from "./coroutine-expansions.js";
import type { Expansion, ExpansionSite, Writer } from "./expansion-sites.js";

/** The type of a comparison of values of this type. */
function truthType(type: Type): string {
  return type.kind === "vector" ? `<${type.scalable ? "vscale x " : ""}${type.length} x i1>` : "i1";
}

function threeWay(sign: "s" | "u"): Writer {
  return ({ type, args, step }) => {
    const operand = type.parameters[0]!;
    const result = formatType(type.returnType);
    const [above, below] = ["gt", "lt"].map((test) => {
      const truth = step(test, `icmp ${sign}${test} ${formatType(operand)} ${args.join(", ")}`);
      return step(`${test}.wide`, `zext ${truthType(operand)} ${truth} to ${result}`);
    });
    return `sub ${result} ${above}, ${below}`;
  };
}

/** A call of an intrinsic whose parameters and result are all like the first parameter of the site. */
function math({ type, declare }: ExpansionSite, base: string, ...args: readonly string[]): string {
  const number = formatType(type.parameters[0]!);
  const name = `llvm.${base}.${mangleType(type.parameters[0]!)}`;
  declare(name, number, Array<string>(args.length).fill(number));
  return `call ${number} @${name}(${args.map((value) => `${number} ${value}`).join(", ")})`;
}

function pair({ type, step }: ExpansionSite, first: string, second: string): string {
  const [both, one] = [formatType(type.returnType), formatType(type.parameters[0]!)];
  const half = step("first", `insertvalue ${both} poison, ${one} ${first}, 0`);
  return `insertvalue ${both} ${half}, ${one} ${second}, 1`;
}

const sincos: Writer = (site) =>
  pair(site, site.step("sin", math(site, "sin", ...site.args)), site.step("cos", math(site, "cos", ...site.args)));

const modf: Writer = (site) => {
  const { type, args, step } = site;
  const [value, number] = [args[0]!, formatType(type.parameters[0]!)];
  const whole = step("whole", math(site, "trunc", value));
  // Subtracting an infinity from itself would not give zero.
  const isWhole = step("exact", `fcmp oeq ${number} ${value}, ${whole}`);
  const difference = step("difference", `fsub ${number} ${value}, ${whole}`);
  const choice = `${truthType(type.parameters[0]!)} ${isWhole}, ${number} zeroinitializer, ${number} ${difference}`;
  return pair(site, step("fraction", math(site, "copysign", step("rest", `select ${choice}`), value)), whole);
};

/** CUDA's `__syncthreads()`, and a barrier with another number. */
const barrier: Writer = ({ args: [number], declare, head }) => {
  const [name, args] = number === "0" ? ["llvm.nvvm.barrier0", ""] : ["llvm.nvvm.barrier.n", `i32 ${number}`];
  declare(name, "void", args ? ["i32"] : []);
  return `${head} void @${name}(${args})`;
};

/** CUDA's `__syncthreads_count` and its kin, which were only for barrier 0. */
function votingBarrier(vote: string): Writer {
  return ({ args: [number, predicate], type, step, declare, refuse }) => {
    if (number !== "0") return refuse("this version has votes only at barrier 0");
    const name = `llvm.nvvm.barrier0.${vote}`;
    declare(name, "i32", ["i32"]);
    const call = `call i32 @${name}(i32 ${step("vote", `zext i1 ${predicate} to i32`)})`;
    return formatType(type.returnType) === "i32" ? call : `icmp ne i32 ${step("votes", call)}, 0`;
  };
}

/** The code generator answers so unless a pass has decided otherwise. */
const allowed: Writer = () => "or i1 true, true";

/** By the name of the intrinsic, without `llvm.`. */
const writers: ReadonlyMap<string, Writer> = new Map([
  ["scmp", threeWay("s")],
  ["ucmp", threeWay("u")],
  ["sincos", sincos],
  ["modf", modf],
  ["threadlocal.address", threadLocalAddress],
  ["coro.is_in_ramp", isInRamp],
  ["allow.runtime.check", allowed],
  ["allow.ubsan.check", allowed],
  ["fake.use", () => ""],
  ["coro.dead", () => ""],
  ...bitAndLaneWriters,
  ["nvvm.barrier.cta.sync.aligned.all", barrier],
  ...["and", "or", "popc"].map((vote) => [`nvvm.barrier.cta.red.${vote}.aligned.all`, votingBarrier(vote)] as const),
]);

/** The attributes of a call are lost with it. */
export function expansionOf(name: string): Expansion | undefined {
  if (name.startsWith("coro.await.suspend.")) return awaitSuspend(name.endsWith(".handle"));
  const write = writers.get(name);
  return write && { kind: "hint-loss", description: "write each call as ordinary instructions", write };
}
