// What the linker needs to know of one module. It is plain data, so that it can cross threads and the module can go.
import type { Range } from "../../source/range.js";
import type { Span } from "../../source/span.js";
import type { ComdatInput, LinkInput, ModuleInput } from "./resolve.js";

/** A place in bytes, for a finding in its own file, and in lines and columns, for one in another. */
export interface Place {
  readonly span: Span;
  readonly range: Range;
}

export interface TypeSummary {
  /** As a message shows it. */
  readonly text: string;
  /** Equal for types that are passed and stored alike, whatever their structs and pointees are called. */
  readonly shape: string;
}

/** A parameter or a result. */
export interface PassedValue extends TypeSummary {
  /** The attributes that decide how it is passed, with the size of their type where they have one. */
  readonly abi: readonly string[];
}

export interface Signature {
  readonly result: PassedValue;
  readonly parameters: readonly PassedValue[];
  readonly variadic: boolean;
  readonly convention: number;
}

export interface Storage extends TypeSummary {
  /** Undefined for a type without a size. */
  readonly bytes: number | undefined;
  /** The shape of what lies at its address, if that is a number or a pointer. */
  readonly firstScalar: string | undefined;
  readonly isConstant: boolean;
}

/** What a module does with a global directly, by its name. */
export enum Use {
  Mentioned = 1,
  Called = 2,
  /** Loaded or stored as one value of its declared type. */
  AccessedWhole = 4,
  Written = 8,
}

/** One module's part of an `appending` array. */
export interface ArrayPart {
  readonly length: number;
  readonly elementText: string;
  /** Equal for element types that the linker can join. */
  readonly elementKey: string;
  /** What else all parts have to agree on, each worded to follow the symbol's name: "is `constant`". */
  readonly traits: readonly string[];
}

/** Its name is unescaped, one character per byte. */
/** Something that every call of a function does through a parameter. The place is that of the pointer where it does so. */
export interface ParameterUse extends Place {
  readonly position: number;
  readonly deed: "reads" | "writes" | "frees";
  /** How many bytes past the parameter it ends. */
  readonly reach: number;
}

/** An argument of a call of a declared function. */
export interface PassedPointer extends Place {
  readonly position: number;
  readonly target: "null" | "stack" | "heap" | "global" | "constant";
  /** How many bytes lie between it and the end of its object. */
  readonly room: number | undefined;
  /** Whether the caller reads, writes or releases the object after the call. */
  readonly isUsedAfter: boolean;
}

export interface SymbolSummary extends LinkInput, Place {
  /** Bits of `Use`. */
  readonly uses: number;
  readonly isThreadLocal: boolean;
  readonly visibility: string;
  readonly isUnnamedAddress: boolean;
  readonly addressSpace: number;
  /** Whether its module has constructors, which may write a variable before anything reads it. */
  readonly mayBeInitializedAtStart: boolean;
  /** Of a function. Both this and `storage` are missing where it is not known what the symbol is. */
  readonly signature: Signature | undefined;
  /** Of a variable. */
  readonly storage: Storage | undefined;
  readonly arrayPart: ArrayPart | undefined;
  /** Of a function's definition. */
  readonly parameterUses: readonly ParameterUse[];
  /** Of a function's declaration. */
  readonly passedPointers: readonly PassedPointer[];
}

export interface ComdatSummary extends ComdatInput, Place {}

export interface FlagValue {
  /** As a message shows it. */
  readonly text: string;
  /** Equal for equal values. Undefined for one that is equal to nothing in another module. */
  readonly identity: string | undefined;
  readonly integer: { readonly bits: number; readonly value: bigint } | undefined;
}

/** A module flag, as LLVM has rewritten it while reading. */
export interface FlagSummary extends Place {
  readonly key: string;
  readonly behavior: number;
  readonly value: FlagValue;
}

/** A flag of the behavior `Require`: the flag `key` must have this value. */
export type RequirementSummary = Omit<FlagSummary, "behavior">;

export interface DirectiveSummary extends Place {
  readonly text: string;
}

export interface ModuleSummary extends ModuleInput<SymbolSummary, ComdatSummary> {
  readonly flags: readonly FlagSummary[];
  readonly requirements: readonly RequirementSummary[];
  readonly triple: DirectiveSummary | undefined;
  readonly dataLayout: DirectiveSummary | undefined;
  /** The text of `module asm`, which can define symbols too. */
  readonly assembly: string;
  /** False if a definition may hide in text that could not be read. */
  readonly isComplete: boolean;
}
