import type { Call, Invoke } from "../../model/index.js";
import type { Machine } from "../machine.js";
import type { Operation } from "../operations/operation.js";
import type { Shape } from "../shapes.js";

/** One call of an intrinsic, while its function is prepared. */
export interface IntrinsicCall {
  readonly machine: Machine;
  readonly instruction: Call | Invoke;
  /** Without `llvm.` and the types at its end. */
  readonly name: string;
  /** Of an argument, or without an index of the result. */
  shapeOf(index?: number): Shape;
}

/** Undefined for one that does nothing at run time. @throws Unsupported */
export type Intrinsic = (call: IntrinsicCall) => Operation | undefined;

/** Each row has names with spaces between them. */
export type IntrinsicTable = readonly (readonly [names: string, Intrinsic])[];
