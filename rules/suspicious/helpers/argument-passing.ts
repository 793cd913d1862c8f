// Which slips in a call make no difference on the module's target. A module that names none may be compiled
// for any, so there every slip counts.
import { targetOf } from "../../../src/analysis/target.js";
import type { CallSite } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { integerValue, signedIntegerValue } from "../../../src/ir/values.js";

/** x86-64 and 64-bit ARM pass at least so many integers in registers. */
const registerArguments = 4;

function hasWideRegisters(module: Module): boolean {
  const architecture = targetOf(module).platform?.architecture;
  return architecture === "x86_64" || architecture === "aarch64";
}

/**
 * Whether argument `index` is a constant that arrives unchanged where the callee reads an integer of `bits` bits. The
 * back end writes the whole register for a constant, but may write only a part of a place on the stack.
 */
export function arrivesAsInteger(module: Module, { args }: CallSite, index: number, bits: number): boolean {
  const value = args[index]!;
  if (value.type.kind !== "integer" || value.type.bits > 64 || bits > 64 || !hasWideRegisters(module)) return false;
  const number = value.type.bits === 1 ? integerValue(value) : signedIntegerValue(value);
  if (number === undefined) return false;
  if (value.type.bits > bits) return BigInt.asIntN(bits, number) === number;
  return number >= 0n && index < registerArguments;
}

/**
 * Whether the arguments reach a variadic function that has `fixed` parameters, although the call's type has no `...`
 * or has it later.
 */
export function arrivesAsVariadic(module: Module, { args, functionType }: CallSite, fixed: number): boolean {
  const { triple, platform } = targetOf(module);
  if (!platform || functionType.parameters.length < fixed) return false;
  const areWords = args.every(({ type }) =>
    type.kind === "integer" ? type.bits <= platform.sizeBits : type.kind === "pointer",
  );
  switch (platform.architecture) {
    case "i386":
      return areWords;
    case "x86_64":
      // Only a variadic call tells the callee of its floating-point arguments.
      return areWords || functionType.variadic;
    case "aarch64":
      // Apple puts every variadic argument on the stack.
      if (platform.system === "apple") return functionType.parameters.length === fixed;
      return (
        platform.system === "other" || platform.system === "android" || (areWords && !triple.startsWith("arm64ec"))
      );
    case "arm":
    case "riscv32":
    case "riscv64":
      return areWords;
    default:
      return false;
  }
}

/** The end of the message on a call that `arrivesAsVariadic` refuses. */
export function variadicHarm(module: Module, { functionType }: CallSite, fixed: number): string {
  if (targetOf(module).triple !== "") return "so it can read wrong arguments";
  return functionType.parameters.length > fixed
    ? "so it reads wrong arguments on some targets, such as Apple's ARM processors"
    : "so the call fails on some targets, such as WebAssembly";
}
