// Functions that the caller of `run` supplies in JavaScript. They see plain values, and memory only through checks.
import type { Type } from "../model/index.js";
import { numberOfFloat, floatOfNumber } from "../semantics/floats/conversions.js";
import { fromUtf8 } from "../source/bytes.js";
import { floatFromBits, floatToBits } from "./bits.js";
import { Unsupported } from "./endings.js";
import {
  defineFunction,
  type Argument,
  type LibraryCall,
  type LibraryFunction,
  type Runtime,
} from "./library/interface.js";
import type { HostFunction, HostPointer, HostResult, HostValue } from "./public.js";
import { toInteger, type Address, type Float, type Integer, type Value } from "./values.js";
import { quoteType } from "./wording.js";

/** It keeps a byte order mark. */
export function exactDecoder(): InstanceType<typeof TextDecoder> {
  return new TextDecoder("utf-8", { ignoreBOM: true });
}

class CheckedPointer implements HostPointer {
  // Truly private, or `console.log` would show the whole interpreter.
  readonly #runtime: Runtime;
  readonly #address: Address;

  constructor(runtime: Runtime, address: Address) {
    this.#runtime = runtime;
    this.#address = address;
  }

  static addressOf(pointer: CheckedPointer): Address {
    return pointer.#address;
  }

  read(size: number): Uint8Array {
    if (!Number.isSafeInteger(size) || size < 0) throw new TypeError("`read` takes a number of bytes");
    return this.#runtime.memory.readBytes(this.#address, size);
  }

  readString(): string {
    const bytes = Uint8Array.from(this.#runtime.memory.readString(this.#address), (byte) => byte.charCodeAt(0));
    return exactDecoder().decode(bytes);
  }

  write(bytes: Uint8Array): void {
    if (!ArrayBuffer.isView(bytes)) throw new TypeError("`write` takes a Uint8Array");
    this.#runtime.memory.writeBytes(this.#address, bytes);
  }
}

function unsupported({ name }: LibraryCall, type: Type): Unsupported {
  return new Unsupported(`a value of the type ${quoteType(type)} in a call of the host function \`${name}\``);
}

function toHost(call: LibraryCall, { type, value }: Argument, index: number): HostValue {
  const { runtime, name } = call;
  const subject = `argument ${index + 1} of \`@${name}\``;
  if (type.kind === "pointer") {
    const address = runtime.memory.decideAddress(value, subject);
    return address === 0 ? null : new CheckedPointer(runtime, address);
  }
  const scalar = runtime.faults.decide(value, subject);
  if (type.kind === "float") return numberOfFloat(type.format, floatToBits(scalar as Float, type.format));
  if (type.kind !== "integer") throw unsupported(call, type);
  return type.bits === 1 ? scalar !== 0 : type.bits <= 32 ? (scalar as number) : BigInt(scalar as Integer);
}

function newString({ runtime, name }: LibraryCall, text: string): Address {
  const bytes = fromUtf8(`${text}\0`);
  const pointer = runtime.heap.allocate(bytes.length, name);
  runtime.memory.writeBytes(pointer, bytes);
  return pointer;
}

function describeResult(result: unknown): string {
  if (typeof result === "string") return `the string ${JSON.stringify(result)}`;
  if (typeof result === "bigint") return `${result}n`;
  if (result instanceof CheckedPointer) return "a pointer";
  if (result instanceof Promise) return "a promise, which `run` cannot wait for";
  if (Array.isArray(result) || ArrayBuffer.isView(result)) return "an array";
  if (typeof result === "function") return "a function";
  return typeof result === "object" && result !== null ? "an object" : String(result);
}

function fromHost(call: LibraryCall, result: HostResult): Value {
  const { resultType: type, name } = call;
  const isWhole = typeof result === "bigint" || typeof result === "boolean" || Number.isInteger(result);
  if (type.kind === "void") return 0;
  if (type.kind === "integer" && isWhole) return toInteger(BigInt(result as Integer | boolean), type.bits);
  if (type.kind === "float" && typeof result === "number")
    return floatFromBits(floatOfNumber(type.format, result), type.format);
  if (type.kind === "pointer") {
    if (result === null) return 0;
    if (result instanceof CheckedPointer) return CheckedPointer.addressOf(result);
    if (typeof result === "string") return newString(call, result);
  } else if (type.kind !== "integer" && type.kind !== "float") throw unsupported(call, type);
  throw new TypeError(
    `the host function \`${name}\` returned ${describeResult(result)}, where the call expects ${quoteType(type)}`,
  );
}

export function hostFunction(body: HostFunction): LibraryFunction {
  return defineFunction("value", ["..."], (call, args) =>
    fromHost(call, body(...(args.map((argument, index) => toHost(call, argument, index)) as never[]))),
  );
}
