// Newer intrinsics that move bits or lanes, as what older versions have.
import { mangleType } from "../../../src/analysis/intrinsics/mangle.js";
import { targetOf } from "../../../src/analysis/target.js";
import { foldedInteger } from "../../../src/analysis/values/folding.js";
import { findStringAttribute } from "../../../src/ir/attributes.js";
import { formatType } from "../../../src/ir/format-type.js";
import { scalarOf, type IntegerType } from "../../../src/ir/types.js";
import { findIntrinsic } from "../../../src/llvm/intrinsics/table.js";
import { architectureOf } from "../../../src/llvm/targets/platform-name.js";
import type { ExpansionSite, Writer } from "./expansion-sites.js";

/** A 1 of the result's type, in each lane if it is a vector. Older versions have no `splat`. */
function ones({ type: { returnType }, module: { types }, step }: ExpansionSite): string {
  if (returnType.kind !== "vector") return "1";
  const [vector, indices] = [returnType, types.withScalar(returnType, types.integer(32))].map(formatType);
  const first = step("one", `insertelement ${vector} poison, ${formatType(returnType.element)} 1, i32 0`);
  return step("ones", `shufflevector ${vector} ${first}, ${vector} poison, ${indices} zeroinitializer`);
}

/** A lane that is masked off gives poison, so it may as well be divided by 1. */
function maskedDivision(opcode: string): Writer {
  return (site) => {
    const [dividend, divisor, mask] = site.args;
    const [vector, , truths] = site.type.parameters.map(formatType);
    const safe = site.step("divisor", `select ${truths} ${mask}, ${vector} ${divisor}, ${vector} ${ones(site)}`);
    return `${opcode} ${vector} ${dividend}, ${safe}`;
  };
}

/** BMI2 has them for the widths of the general registers, and 32-bit x86 has no register of 64 bits. */
function hasBitInstructions({ instruction, module }: ExpansionSite, number: string): boolean {
  const is32Bit = architectureOf(targetOf(module).triple) === "i386";
  if (number !== "i32" && (number !== "i64" || is32Bit)) return false;
  const features = findStringAttribute(instruction.block.body.function.attributes, "target-features");
  return features?.text.split(",").includes("+bmi2") ?? false;
}

/** Without an instruction for it, each bit takes eight. */
const widestByBits = 128;

/** Pairs the set bits of the mask, lowest first, with the low bits of a value: `pdep` spreads, and `pext` gathers. */
function bitByBit(site: ExpansionSite, name: "pdep" | "pext"): string {
  const { type, module, args, step } = site;
  const { bits } = scalarOf(type.returnType) as IntegerType;
  if (bits > widestByBits) return site.refuse(`writing out ${bits} bits would take too many instructions`);
  const [number, truth] = [type.returnType, module.types.withScalar(type.returnType, module.types.integer(1))].map(
    formatType,
  );
  const zero = "zeroinitializer";
  // Each is used many times, and all those uses must see one value.
  const value = step("value", `freeze ${number} ${args[0]}`);
  let [mask, place, result] = [step("mask", `freeze ${number} ${args[1]}`), ones(site), zero];
  for (let bit = 0; ; bit++) {
    const lowest = step(
      `lowest${bit}`,
      `and ${number} ${mask}, ${step(`negated${bit}`, `sub ${number} ${zero}, ${mask}`)}`,
    );
    const [from, to] = name === "pdep" ? [place, lowest] : [lowest, place];
    const isSet = step(
      `set${bit}`,
      `icmp ne ${number} ${step(`bit${bit}`, `and ${number} ${value}, ${from}`)}, ${zero}`,
    );
    const moved = step(`moved${bit}`, `select ${truth} ${isSet}, ${number} ${to}, ${number} ${zero}`);
    if (bit === bits - 1) return `or ${number} ${result}, ${moved}`;
    result = step(`result${bit}`, `or ${number} ${result}, ${moved}`);
    mask = step(`mask${bit}`, `xor ${number} ${mask}, ${lowest}`);
    place = step(`place${bit}`, `add ${number} ${place}, ${place}`);
  }
}

function parallelBits(name: "pdep" | "pext"): Writer {
  return (site) => {
    const number = formatType(site.type.returnType);
    if (!hasBitInstructions(site, number)) return bitByBit(site, name);
    const older = `llvm.x86.bmi.${name}.${number.slice(1)}`;
    site.declare(older, number, [number, number]);
    return `${site.head} ${number} @${older}(${site.args.map((value) => `${number} ${value}`).join(", ")})`;
  };
}

/** The older intrinsic tells the direction by the sign of its offset. */
function splice(sign: 1n | -1n): Writer {
  return ({ instruction, type: { returnType }, module, args, head, declare, refuse }) => {
    const offset = foldedInteger(instruction.call.args[2]!);
    const length = returnType.kind === "vector" ? returnType.length : 0;
    if (offset === undefined || offset >= length + (sign < 0 ? 1 : 0)) {
      return refuse("this version splices only at a literal offset inside the vector");
    }
    const vector = formatType(returnType);
    if (offset === 0n) return `bitcast ${vector} ${args[sign < 0 ? 1 : 0]} to ${vector}`;
    const base = findIntrinsic("vector.splice", module.version) ? "vector.splice" : "experimental.vector.splice";
    const name = `llvm.${base}.${mangleType(returnType)}`;
    declare(name, vector, [vector, vector, "i32 immarg"]);
    return `${head} ${vector} @${name}(${vector} ${args[0]}, ${vector} ${args[1]}, i32 ${sign * offset})`;
  };
}

/** By the name of the intrinsic, without `llvm.`. */
export const bitAndLaneWriters: readonly (readonly [string, Writer])[] = [
  ...["sdiv", "udiv", "srem", "urem"].map((opcode) => [`masked.${opcode}`, maskedDivision(opcode)] as const),
  ["pdep", parallelBits("pdep")],
  ["pext", parallelBits("pext")],
  ["vector.splice.left", splice(1n)],
  ["vector.splice.right", splice(-1n)],
];
