// What a function does for every caller, as plain data. It stands in for a call that is not followed.
import type { FunctionValue } from "../../../ir/globals.js";
import type { Span } from "../../../source/span.js";

/** Something that every call does through a pointer parameter. */
export interface ParameterUse {
  readonly position: number;
  readonly deed: "reads" | "writes" | "frees" | "resizes";
  /** With `size`, the bytes that it touches, counted from the parameter. */
  readonly offset: number;
  readonly size: number;
  /** No unseen code has had the pointer before, and so none can have stopped the program because it is null. */
  readonly isUnchecked: boolean;
  /** The operand through which it is done. */
  readonly span: Span;
}

/** The result is a new object of `scale × n + offset` bytes, where `n` is the parameter at `position`, or else 0. */
export interface Allocation {
  readonly position: number | undefined;
  readonly scale: number;
  readonly offset: number;
}

export interface Summary {
  /** For each parameter, of each kind of use the one that reaches farthest. */
  readonly uses: readonly ParameterUse[];
  readonly allocation: Allocation | undefined;
}

export type Summaries = ReadonlyMap<FunctionValue, Summary>;

/** A pointer that goes to a function of the module, in a call that was not followed. */
export interface PassedPointer {
  readonly callee: FunctionValue;
  readonly position: number;
}

/** An object of which it is known how many bytes the callee may read and write. */
export interface PassedObject extends PassedPointer {
  readonly readable: number;
  readonly writable: number;
}

/** A parameter that every call passes on. */
export interface PassedParameter extends PassedPointer {
  readonly from: number;
  readonly isUnchecked: boolean;
}

/** A summary that still lacks what the calls do that were not followed. */
export interface OpenSummary extends Summary {
  readonly callees: readonly FunctionValue[];
  readonly objects: readonly PassedObject[];
  readonly parameters: readonly PassedParameter[];
}

export function reachOf({ offset, size }: ParameterUse): number {
  return offset + size;
}

export function isRelease({ deed }: ParameterUse): boolean {
  return deed === "frees" || deed === "resizes";
}

/** Of two uses of a parameter that have the same kind, only one is kept. */
export function kindOf({ deed, isUnchecked }: Pick<ParameterUse, "deed" | "isUnchecked">): number {
  return deeds.indexOf(deed) * 2 + Number(isUnchecked);
}

const deeds: readonly ParameterUse["deed"][] = ["reads", "writes", "frees", "resizes"];
export const kindsOfUse = deeds.length * 2;
