// A function as the interpreter runs it: closures over numbered registers, made once, on the first call.
import type { Attribute, Type } from "../model/index.js";
import type { Site, Value } from "./values.js";

/** A call's own copy of its function's values: register 0, the parameters, then results and constants. */
export type Registers = Value[];

/** It holds what nothing reads, such as the result of a `void` call. */
export const scratchRegister = 0;

export const firstParameter = 1;

export type Step = (registers: Registers) => void;

/** Chooses what runs next. It may enter or leave a call. */
export type Exit = (registers: Registers) => Segment;

/** A block, or its part up to a call or after one. */
export class Segment {
  /** How many instructions it stands for. */
  cost = 1;

  constructor(
    /** The instruction that ends it. */
    public site: Site,
    public exit: Exit,
    readonly steps: Step[] = [],
  ) {}
}

export interface Code {
  /** What a call's registers start as. */
  readonly registers: Registers;
  readonly entry: Segment;
}

export interface CallArgument {
  readonly type: Type;
  readonly register: number;
  readonly attributes: readonly Attribute[];
}

/** A call as its caller sees it. */
export interface CallSite {
  readonly site: Site;
  /** False for a call by the library, which may pass more arguments than the callee takes, and ignore its result. */
  readonly isWritten: boolean;
  readonly args: readonly CallArgument[];
  readonly resultType: Type;
  readonly resultRegister: number;
  /** Where the caller goes on. */
  readonly next: Segment;
}

/** The same call, with a further step when it has returned. */
export function thenRun(call: CallSite, step: Step): CallSite {
  return { ...call, next: new Segment(call.site, () => call.next, [step]) };
}

/** An operation on plain numbers; see fast/kernels.ts. */
export type Kernel = (left: number, right: number) => number | undefined;
