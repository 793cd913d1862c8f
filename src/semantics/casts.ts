import type { FloatFormat } from "../llvm/keywords.js";
import { noFlags, type Outcome } from "./failure.js";
import { convertFloat, floatOfInteger, integerOfFloat } from "./floats/conversions.js";
import { layouts } from "./floats/formats.js";
import { fits, toSigned, wrap } from "./integers.js";

/** The width of an integer, or the format of a float. */
export type NumberType = number | FloatFormat;

export function widthOf(type: NumberType): number {
  return typeof type === "number" ? type : layouts[type].width;
}

function castInteger(
  opcode: string,
  bits: bigint,
  from: number,
  to: NumberType,
  flags: readonly string[],
): Outcome | undefined {
  const signed = toSigned(bits, from);
  if (signed < 0n && flags.includes("nneg")) return "nneg";
  if (typeof to !== "number") {
    return opcode === "sitofp" || opcode === "uitofp"
      ? floatOfInteger(to, opcode[0] === "s" ? signed : bits)
      : undefined;
  }
  if (to > from) return opcode === "zext" ? bits : opcode === "sext" ? wrap(signed, to) : undefined;
  if (opcode !== "trunc" || to === from) return undefined;
  if (flags.includes("nsw") && !fits(signed, to, true)) return "nsw";
  return flags.includes("nuw") && !fits(bits, to, false) ? "nuw" : wrap(bits, to);
}

function castFloat(opcode: string, bits: bigint, from: FloatFormat, to: NumberType): Outcome | undefined {
  if (typeof to !== "number") {
    const growth = widthOf(to) - widthOf(from);
    return growth !== 0 && opcode === (growth > 0 ? "fpext" : "fptrunc") ? convertFloat(from, to, bits) : undefined;
  }
  if (opcode !== "fptosi" && opcode !== "fptoui") return undefined;
  const whole = integerOfFloat(from, bits);
  return whole !== undefined && fits(whole, to, opcode === "fptosi") ? wrap(whole, to) : "out-of-range";
}

/** What a cast between integers and floats gives. Undefined if the opcode does not cast between these types. */
export function cast(
  opcode: string,
  bits: bigint,
  from: NumberType,
  to: NumberType,
  flags = noFlags,
): Outcome | undefined {
  if (opcode === "bitcast") return widthOf(from) === widthOf(to) ? bits : undefined;
  return typeof from === "number" ? castInteger(opcode, bits, from, to, flags) : castFloat(opcode, bits, from, to);
}
