// The values of C in the program's memory.
import { types } from "../../model/index.js";
import type { Runtime } from "../library/interface.js";
import { toInteger, toUnsigned, type Address, type Integer, type Pointer } from "../values.js";

const subject = "what the call does";

export function advance({ memory }: Runtime, address: Address, distance: number): Address {
  return distance === 0 ? address : memory.addresses.advance(address, distance);
}

/** The address of what a search has found, or null for the index -1. */
export function foundAt(runtime: Runtime, address: Address, index: number): Address {
  return index < 0 ? 0 : advance(runtime, address, index);
}

export function loadUnsigned({ memory, target, faults }: Runtime, address: Address, bits: number): bigint {
  return toUnsigned(faults.decide(memory.load(target.shapeOf(types.integer(bits)), address), subject) as Integer, bits);
}

export function storeInteger(
  { memory, target }: Runtime,
  address: Address,
  bits: number,
  value: number | bigint,
): void {
  memory.store(target.shapeOf(types.integer(bits)), address, toInteger(value, bits));
}

export function loadPointer({ memory, target, faults }: Runtime, address: Address): Address {
  return faults.decide(memory.load(target.shapeOf(types.ptr), address), subject);
}

export function storePointer({ memory, target }: Runtime, address: Address, pointer: Address): void {
  memory.store(target.shapeOf(types.ptr), address, pointer);
}

/** A variable of the library that holds a pointer. */
export function pointerVariable(runtime: Runtime, name: string, pointer: Address): Pointer {
  const variable = runtime.createObject(name, runtime.target.pointerBits / 8);
  storePointer(runtime, variable, pointer);
  return variable;
}

/** A string that belongs to the library. */
export function libraryString(runtime: Runtime, name: string, text: string): Pointer {
  const string = runtime.createObject(name, text.length + 1);
  runtime.memory.writeString(string, text);
  return string;
}

/** A string that the program has to free. */
export function heapString(runtime: Runtime, allocator: string, text: string): Address {
  const string = runtime.heap.allocate(text.length + 1, allocator);
  runtime.memory.writeString(string, text);
  return string;
}
