import { constant } from "../constants/make.js";
import type { InstructionOptions } from "../instructions/instruction.js";
import { print } from "../print/print.js";
import { hasIntegerLiterals, scalarOf } from "../types/queries.js";
import type { Type } from "../types/type.js";
import type { Value } from "../values/value.js";

/** A value, or a number where the builder knows which type it needs. */
export type Operand = Value | number | bigint;

/** The name of a result, or options that may include it. */
export type Named<Options = InstructionOptions> = string | Options;

export function optionsOf<Options extends InstructionOptions>(named: Named<Options> | undefined): Options | undefined {
  return typeof named === "string" ? ({ name: named } as Options) : named;
}

/** @param type undefined where the place of the operand does not give it one */
export function valueOf(operand: Operand, type: Type | undefined): Value {
  if (typeof operand !== "number" && typeof operand !== "bigint") return operand;
  if (!type) throw new TypeError(`nothing here gives ${operand} a type: use \`constant.int\` or \`constant.float\``);
  const scalar = scalarOf(type);
  if (scalar.kind !== "float" && !hasIntegerLiterals(scalar)) {
    throw new TypeError(`the number ${operand} stands where a value of the type \`${print(type)}\` belongs`);
  }
  const made = scalar.kind === "float" ? constant.float(scalar, Number(operand)) : constant.int(scalar, operand);
  if (type.kind !== "vector") return made;
  // Older versions of LLVM have no `splat`.
  return type.scalable ? constant.splat(type, made) : constant.vector(type, new Array<Value>(type.length).fill(made));
}
