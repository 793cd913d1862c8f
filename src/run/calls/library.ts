// A call of a library function. Programs often declare these loosely, as `malloc(i32)` or `void @printf`, and run
// natively all the same, so only a value that would not arrive at all is a fault.
import { types, type Func, type Type } from "../../model/index.js";
import { memberOf } from "../../model/types/queries.js";
import { toFloat, toNumber } from "../bits.js";
import type { CallArgument, CallSite, Exit, Registers } from "../code.js";
import type {
  Argument,
  LibraryCall,
  LibraryFunction,
  ParameterValues,
  ResultValues,
  Routine,
} from "../library/interface.js";
import type { Machine } from "../machine.js";
import { castOperation } from "../operations/casts.js";
import type { Target } from "../shapes.js";
import { toInteger, toSize, type Address, type Float, type Integer, type Scalar, type Value } from "../values.js";
import { quoteOperand, quoteType } from "../wording.js";
import { assignArguments, conversion, rowOf } from "./convention.js";
import { startRoutine } from "./routines.js";

type CType = Exclude<keyof ParameterValues | keyof ResultValues, "..." | "value">;

function typeOf(cType: CType, { longBits, pointerBits }: Target): Type {
  switch (cType) {
    case "int":
    case "unsigned":
      return types.i32;
    case "long":
      return types.integer(longBits);
    case "long long":
      return types.i64;
    case "size_t":
      return types.integer(pointerBits);
    case "pointer":
    case "va_list":
      return types.ptr;
    case "long double":
      return types.x86_fp80;
    default:
      return types[cType];
  }
}

function parameterReader(
  { memory, faults, target, variadic }: Machine,
  cType: CType,
  argument: CallArgument | undefined,
  subject: string,
): (registers: Registers) => unknown {
  const register = argument?.register ?? 0;
  if (cType === "long double" && argument) return (registers) => ({ type: argument.type, value: registers[register] });
  const convert = conversion(memory, argument?.type, typeOf(cType, target));
  const scalar = (registers: Registers): Scalar => faults.decide(convert(registers[register]!), subject);
  const address = (registers: Registers): Address => memory.decideAddress(convert(registers[register]!), subject);
  switch (cType) {
    case "pointer":
      return address;
    case "va_list":
      return (registers) => variadic.remaining(address(registers)).flatMap(({ type, value }) => flatten(type, value));
    case "unsigned":
      return (registers) => (scalar(registers) as number) >>> 0;
    case "long":
    case "long long":
      return (registers) => BigInt(scalar(registers) as Integer);
    case "size_t":
      return (registers) => toSize(scalar(registers) as Integer, target.pointerBits);
    case "float":
    case "double":
      return (registers) => toNumber(scalar(registers) as Float);
    case "long double":
      return (registers) => ({ type: types.x86_fp80, value: scalar(registers) });
    default:
      return scalar;
  }
}

/** A struct or an array travels as its members. */
function flatten(type: Type, value: Value): Argument[] {
  if (type.kind !== "struct" && type.kind !== "array") return [{ type, value }];
  return (value as readonly Value[]).flatMap((member, index) => flatten(memberOf(type, index)!, member));
}

/** The caller widens a small integer that has `signext` or `zeroext`. An `i1` stays a truth, which reads as 0 or 1. */
function variadicReader(
  { memory, target }: Machine,
  { type, register, attributes }: CallArgument,
): (registers: Registers) => Argument[] {
  const extension = attributes.includes("signext") ? "sext" : attributes.includes("zeroext") ? "zext" : undefined;
  if (!extension || type.kind !== "integer" || type.bits >= 32 || (type.bits === 1 && extension === "zext"))
    return (registers) => flatten(type, registers[register]!);
  const extend = castOperation(memory, extension, target.shapeOf(type), target.shapeOf(types.i32), []);
  return (registers) => [{ type: types.i32, value: extend([registers[register]!]) }];
}

function resultWriter(
  { memory, target }: Machine,
  cType: keyof ResultValues,
  expected: Type,
): (result: unknown) => Value {
  if (cType === "value") return (result) => (result ?? 0) as Value;
  const type = typeOf(cType, target);
  const convert = conversion(memory, type, expected);
  if (type.kind === "integer") return (result) => convert(toInteger(result as Integer, type.bits));
  if (cType !== "float" && cType !== "double") return (result) => convert((result ?? 0) as Value);
  return (result) => convert(typeof result === "number" ? toFloat(result, cType) : (result as bigint));
}

function isRoutine(result: unknown): result is Routine<unknown> {
  return typeof result === "object" && result !== null && "next" in result;
}

function findMismatch(
  { result }: LibraryFunction,
  parameters: readonly Type[],
  assigned: readonly (CallArgument | undefined)[],
  { resultType }: CallSite,
  target: Target,
): string | undefined {
  const fails = (type: Type, argument: CallArgument | undefined): boolean =>
    !argument || (type.kind === "float" && type !== types.x86_fp80 && argument.type !== type);
  const missing = parameters.findIndex((type, index) => fails(type, assigned[index]));
  if (missing >= 0)
    return `takes ${quoteType(parameters[missing]!)} as argument ${missing + 1}, which the call does not pass`;
  if (result === "value" || result === "void" || resultType.kind === "void") return undefined;
  const type = typeOf(result, target);
  const arrives = type.kind === "float" ? type === resultType : rowOf(type) === rowOf(resultType);
  return arrives ? undefined : `returns ${quoteType(type)}, but the call expects ${quoteType(resultType)}`;
}

export function callLibrary(machine: Machine, call: CallSite, callee: Func, implementation: LibraryFunction): Exit {
  const { faults, target } = machine;
  const { site, resultType, resultRegister, next } = call;
  const quoted = quoteOperand(callee);
  const fixed = implementation.parameters.filter((cType) => cType !== "...");
  const parameters = fixed.map((cType) => typeOf(cType, target));
  const { assigned, rest } = assignArguments(call.args, parameters);
  const readers = fixed.map((cType, index) =>
    parameterReader(machine, cType, assigned[index], `argument ${index + 1} of ${quoted}`),
  );
  if (fixed.length < implementation.parameters.length) {
    const variadicReaders = rest.map((argument) => variadicReader(machine, argument));
    readers.push((registers) => variadicReaders.flatMap((read) => read(registers)));
  }
  const writeResult = resultWriter(machine, implementation.result, resultType);
  const mismatch = findMismatch(implementation, parameters, assigned, call, target);
  const name = callee.name!;
  const context: LibraryCall = { runtime: machine, name, resultType };
  return (registers) => {
    faults.site = site;
    if (mismatch) faults.report("signature-mismatch", () => ({ message: `the C library's ${quoted} ${mismatch}` }));
    const result = implementation.body(context, ...(readers.map((read) => read(registers)) as never[]));
    if (isRoutine(result)) return startRoutine(machine, call, result, writeResult);
    registers[resultRegister] = writeResult(result);
    return next;
  };
}
