// The public form of what irsem finds, as the JSON report and the library give it.
import type { LlvmVersion } from "../llvm/version.js";
import type { Range } from "../source/range.js";
import type { FixKind } from "./fix/kinds.js";

export type Severity = "error" | "warning";

/** A place in the program that the IR was made from, as its debug info states it. */
export interface SourcePlace {
  /** As the compiler wrote it. A relative one starts at `directory`. */
  readonly file: string;
  readonly directory?: string;
  readonly line: number;
  /** Compilers count it from 1, mostly in bytes. */
  readonly column?: number;
  /** The name that its function has in the source. */
  readonly function?: string;
  /** The code has no line of its own, so this is where its function starts. */
  readonly approximate?: true;
}

export interface SourceLocation extends SourcePlace {
  /** For inlined code, the calls that led to it, innermost first. */
  readonly inlinedAt?: readonly SourcePlace[];
}

/** Where a place in the IR comes from. */
export interface Origin {
  /** The function whose header or body holds the place, as IR spells it: `@main`, `@"a b"` or `@3`. */
  readonly function?: string;
  readonly sourceLocation?: SourceLocation;
}

export interface RelatedLocation extends Origin {
  readonly message: string;
  readonly span: Range;
  /** Set when the place is in another file than the diagnostic. */
  readonly path?: string;
}

/** Replaces a span, which may be empty, with `text`. */
export interface TextEdit {
  readonly span: Range;
  readonly text: string;
}

export interface SuggestedFix {
  readonly description: string;
  /** False when it may change what the program does. */
  readonly safe: boolean;
  /** Why it is safe or not. A plugin's fix has none. */
  readonly kind?: FixKind;
  /** Empty when the fix changes bytes in a way that text cannot state, as a change of encoding does, or when an earlier diagnostic of its group lists them. */
  readonly edits: readonly TextEdit[];
}

/** The first dump of a pass log that has a finding. It names no pass if it is that of the input. */
export interface PassOrigin {
  /** The last pass that the log shows to have run on the code. */
  readonly after?: string;
  /** The pass that was about to run. */
  readonly before?: string;
  /** The line of the dump's header. */
  readonly line: number;
}

export interface Diagnostic extends Origin {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly span: Range;
  /** A few words to print under the span. */
  readonly label?: string;
  readonly related: readonly RelatedLocation[];
  readonly notes: readonly string[];
  readonly help?: string;
  readonly fix?: SuggestedFix;
  /** Diagnostics of one rule and file that have the same group share a cause. The text has no other meaning. */
  readonly group?: string;
  /** One place where a change mends this diagnostic and all others with that remedy. Its message says what to do there. */
  readonly remedy?: RelatedLocation;
  /** Set in a pass log. */
  readonly pass?: PassOrigin;
}

/** How the findings of a file compare with its baseline. */
export interface BaselineStatus {
  /** How many are in the baseline, and so are not reported. */
  readonly known: number;
  /** How many more the baseline has. */
  readonly gone: number;
  /** Says that a known error may hide new faults. */
  readonly note?: string;
}

export interface CheckResult {
  readonly path: string;
  /** Sorted by position. */
  readonly diagnostics: readonly Diagnostic[];
  /** The text that the positions refer to: the input without a byte-order mark, and in UTF-8 if it was in UTF-16. */
  readonly source: Uint8Array;
  /** For a pass log, whose `source` has only the lines that diagnostics point at: the number of each in the log. */
  readonly sourceLines?: readonly number[];
  /** The version that judged the file, if none was chosen and the file names a clang that is newer than the default. */
  readonly llvmVersion?: LlvmVersion;
  /** Says why that version was taken, or that the file is from a newer LLVM than irsem knows. */
  readonly note?: string;
  /** Set by the command line, for a file that has a baseline. */
  readonly baseline?: BaselineStatus;
}
