// What the analysis of one function yields. It judges nothing: that is for the rules.
import type { CallInstruction, Instruction } from "../../ir/instructions.js";
import type { Type } from "../../ir/types.js";
import type { Value } from "../../ir/values.js";
import type { LibraryFunction } from "../../llvm/c-library.js";
import type { Conversion } from "../../semantics/format-strings/conversions.js";
import type { Cell, Omission } from "./domain/cells.js";
import type { Fact, Quantity } from "./domain/facts.js";
import type { Moment } from "./domain/moments.js";
import type { MemoryObject } from "./domain/objects.js";
import type { Ending } from "./domain/state.js";

export type { Activation, Moment } from "./domain/moments.js";

/** The use of one pointer operand. */
export interface PointerUse extends Moment {
  readonly pointer: Value;
  readonly address: Fact;
  /** What has ended the life of the object before. */
  readonly ending: Ending | undefined;
}

/** The bytes from a pointer up to the first NUL, or else to the end of the object. */
export interface KnownString {
  /** One character per byte. */
  readonly text: string;
  readonly isTerminated: boolean;
  /** The constant that all of it comes from, if there is one. */
  readonly constant: Value | undefined;
}

/** A read or a write. The plainest are left out: those of a whole slot, as its own type, that holds such a value. */
export interface Access extends PointerUse {
  readonly kind: "access";
  readonly reads: boolean;
  readonly writes: boolean;
  /** The type of a load, a store or an atomic update. */
  readonly type: Type | undefined;
  /** How many bytes it touches at least. */
  readonly size: Quantity;
  /** How many bytes a function of the C library is told that it may write, if it may write fewer. */
  readonly limit: Quantity | undefined;
  /** What the bytes held that it reads; for a string, those of the first character. Empty where that is not known. */
  readonly found: readonly Cell[];
  /** A path that has not written what a load finds, and whether it comes there with no branch or unknown call. */
  readonly omission: (Omission & { readonly isRecent: boolean }) | undefined;
  /** For the read of a string by the C library. */
  readonly string: KnownString | "unknown" | undefined;
  /** The part of a format that asks for it. */
  readonly conversion: Conversion | undefined;
}

/** A call that gives an object back to the heap. */
export interface Release extends PointerUse {
  readonly kind: "release";
}

/** A dead object is passed to code that the analysis does not see. */
export interface Handover extends PointerUse {
  readonly kind: "handover";
  readonly position: number;
}

export interface Format {
  readonly string: KnownString;
  /** The position of the argument for the first conversion. */
  readonly first: number;
  readonly conversions: readonly Conversion[];
}

export interface Call extends Moment<CallInstruction> {
  readonly kind: "call";
  readonly callee: Fact;
  readonly args: readonly Fact[];
  readonly library: LibraryFunction | undefined;
  readonly format: Format | undefined;
  /** Whether what it does is known: from its row of the C library, or from a walk of the callee's body. */
  readonly isFollowed: boolean;
}

/** A call in code that is passed over, since no fault in it would count. */
export interface SkimmedCall extends Moment<CallInstruction> {
  readonly kind: "skimmed-call";
}

/** The address of a slot is still in use when its function returns. */
export interface Escape {
  readonly slot: MemoryObject;
  /** Where it is stored, unless it is in the result itself. */
  readonly keptIn: MemoryObject["keptIn"];
  /** Whether the result holds it, or leads to it. */
  readonly isInResult: boolean;
  /** The analysis has lost sight of the place where it was stored, which later code may have changed. */
  readonly isForgotten: boolean;
}

/** A `ret` of the function that is being checked. */
export interface Return extends Moment {
  readonly kind: "return";
  /** What it gives back, on each of the paths that have just met. */
  readonly results: readonly Fact[];
  readonly escapes: readonly Escape[];
}

/** Control comes to an `unreachable`. */
export interface DeadEnd extends Moment {
  readonly kind: "unreachable";
  /** The last call on some path to it may be one that does not return. */
  readonly followsUnknownCall: boolean;
}

/** The only exit of a loop tests what no turn changes. */
export interface FixedExit extends Moment {
  readonly kind: "fixed-exit";
}

/** A part of an address is made a pointer again. */
export interface Rebuild extends Moment {
  readonly kind: "rebuild";
  readonly cutBy: Instruction;
}

/** A branch depends on `undef` or `poison`. */
export interface UndefinedBranch extends Moment {
  readonly kind: "undefined-branch";
  readonly source: Value;
}

/** An `extractvalue` takes out a member that nothing has written. */
export interface UnwrittenMember extends Moment {
  readonly kind: "unwritten-member";
  readonly origin: MemoryObject;
}

/** A branch depends on a value, or a copy of a value, that nothing has written. */
export interface UnwrittenBranch extends Moment {
  readonly kind: "unwritten-branch";
  readonly origin: MemoryObject;
}

export type MemoryEvent =
  | UnwrittenBranch
  | UnwrittenMember
  | Access
  | Release
  | Handover
  | Call
  | SkimmedCall
  | Return
  | DeadEnd
  | FixedExit
  | Rebuild
  | UndefinedBranch;

export type EventOf<Kind extends MemoryEvent["kind"]> = Extract<MemoryEvent, { readonly kind: Kind }>;
