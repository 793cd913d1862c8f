// What the linker needs to know of one module. It is plain data, so that it can cross threads and the module can go.
import type { Range } from "../../source/range.js";
import type { Span } from "../../source/span.js";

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

export interface SymbolSummary extends Place {
  /** Unescaped, one character per byte. */
  readonly name: string;
  readonly linkage: string;
  /** Whether the linker gets a definition from this module. */
  readonly isDefined: boolean;
  /** Bits of `Use`. */
  readonly uses: number;
  readonly isThreadLocal: boolean;
  readonly addressSpace: number;
  readonly comdat: string | undefined;
  /** Whether its module has constructors, which may write a variable before anything reads it. */
  readonly mayBeInitializedAtStart: boolean;
  /** Of a function. Both this and `storage` are missing where it is not known what the symbol is. */
  readonly signature: Signature | undefined;
  /** Of a variable. */
  readonly storage: Storage | undefined;
}

export interface ComdatSummary extends Place {
  readonly name: string;
  readonly selection: string;
}

export interface FlagSummary extends Place {
  readonly key: string;
  readonly behavior: number;
  /** As a message shows it; equal for equal values. */
  readonly value: string;
}

export interface DirectiveSummary extends Place {
  readonly text: string;
}

export interface ModuleSummary {
  readonly symbols: readonly SymbolSummary[];
  readonly comdats: readonly ComdatSummary[];
  readonly flags: readonly FlagSummary[];
  readonly triple: DirectiveSummary | undefined;
  readonly dataLayout: DirectiveSummary | undefined;
  /** The text of `module asm`, which can define symbols too. */
  readonly assembly: string;
  /** False if a definition may hide in text that could not be read. */
  readonly isComplete: boolean;
}
