import type { Block, Body } from "../ir/functions.js";
import type { FunctionValue, GlobalValue } from "../ir/globals.js";
import type { CallInstruction, Instruction, Operation } from "../ir/instructions.js";
import type { Attachment, DebugRecord, MetadataNode, NodeOperand } from "../ir/metadata.js";
import type { Module, Region } from "../ir/module.js";
import type { TypeTable } from "../ir/type-table.js";
import type { TypeMention } from "../ir/types.js";
import type { GlobalRef, LocalRef, Value } from "../ir/values.js";
import type { Opcode } from "../llvm/opcodes.js";
import type { LlvmVersion, VersionRange } from "../llvm/version.js";
import type { Guess } from "../source/guess.js";
import type { Span } from "../source/span.js";
import type { Fix, RelatedSpan, Repetition } from "./finding.js";

export type Level = "error" | "warn" | "off";

/** What a rule says about one fault. Texts are in lower case, with code in backticks and no full stop. */
export interface Report {
  /** The smallest span that shows the fault. */
  readonly span: Span;
  readonly message: string;
  /** A few words to print under the span. */
  readonly label?: string | undefined;
  readonly related?: readonly RelatedSpan[] | undefined;
  readonly notes?: readonly string[] | undefined;
  /** The only place for advice. */
  readonly help?: string | undefined;
  /** The versions that accept the construct; the engine adds a note that names them and the flag. */
  readonly acceptedBy?: VersionRange | undefined;
  /**
   * Of a rule's reports with the same cause, only the first in the file is kept. Exact repeats are dropped anyway.
   * If they also have a `group`, all are kept, and the first stands for the rest: a comment that suppresses it suppresses
   * them all, and a fix that they share lists its edits only there.
   */
  readonly cause?: string | undefined;
  /** The other places that this one report stands for. A baseline knows it by them when functions change places. */
  readonly otherSites?: readonly Span[] | undefined;
  /**
   * A rule's reports with the same group are all kept, and the text report folds them into one. Without a group, it
   * folds those that have the same message, and many that differ only in names and numbers.
   */
  readonly group?: string | undefined;
  /** One place where a change mends many reports, with an order such as "write `align 4`". A fold that shares it shows it. */
  readonly remedy?: RelatedSpan | undefined;
  /** For a fault of a declaration that shows at each call. Users get one diagnostic for all the calls. */
  readonly repetition?: Repetition | undefined;
  /** The fault does no harm here, so it is reported under the rule's `harmlessRule`. */
  readonly isHarmless?: boolean | undefined;
  readonly fix?: Fix | undefined;
  /** The short form of a fix of the kind `guess`, for the change that `help` spells out. `fix` goes before it. */
  readonly guess?: Guess | undefined;
  /** LLVM cannot read the text, so the guess is kept even if it brings further errors to light. */
  readonly isUnreadable?: true;
}

export interface Context {
  readonly module: Module;
  readonly types: TypeTable;
  readonly version: LlvmVersion;
  /** The body being checked; undefined at the top level. */
  readonly body: Body | undefined;
  /** Whether the chosen version is in a range from llvm/versions. */
  readonly has: (range: VersionRange) => boolean;
  readonly report: (report: Report) => void;
  /** The slots of `defineRunState`. */
  readonly runState: unknown[];
}

export type Hook<Subject> = (subject: Subject, context: Context) => void;

/** Hooks by key; `*` is called for every key. */
export type KeyedHooks<Key extends string, Subject> = { readonly [K in Key | "*"]?: Hook<Subject> };

/** An attachment with what carries it. */
export interface AttachmentSite {
  readonly attachment: Attachment;
  readonly owner: Instruction | GlobalValue;
}

/** A debug record with the instruction that follows it. */
export interface RecordSite {
  readonly record: DebugRecord;
  readonly before: Instruction;
}

/**
 * The hooks of the shared traversal. Facts that span a body or the module come from an analysis, and what a rule
 * has to remember between calls is kept by `defineRunState`.
 * Damaged instructions and globals reach only `value`, `badReference`, `type`, `node` and `undefinedNode`.
 */
export interface Hooks {
  readonly module?: Hook<Module>;
  /** The top level, and each body. */
  readonly region?: Hook<Region>;
  /** Each variable, alias, ifunc and function. */
  readonly global?: Hook<GlobalValue>;
  /** Each declaration, and the header of each definition. */
  readonly function?: Hook<FunctionValue>;
  readonly body?: Hook<Body>;
  readonly block?: Hook<Block>;
  readonly instruction?: KeyedHooks<Opcode, Instruction>;
  /** Instructions and constant expressions alike. */
  readonly operation?: KeyedHooks<Opcode, Operation>;
  /** Each call, invoke and callbr. */
  readonly call?: Hook<CallInstruction>;
  /** Direct calls of `llvm.*` names. The key `llvm.memcpy` matches that name and every `llvm.memcpy.*`. */
  readonly intrinsic?: KeyedHooks<string, CallInstruction>;
  /** Each written value but a local name, also inside constants and metadata. */
  readonly value?: { readonly [K in Exclude<Value["kind"], "local">]?: Hook<Value & { readonly kind: K }> };
  /** Each `%` or `@` name that is not defined, or is written with another type than that of its definition. */
  readonly badReference?: Hook<LocalRef | GlobalRef>;
  readonly type?: Hook<TypeMention>;
  /** Each metadata node by kind, numbered or written in place, whether or not anything uses it. */
  readonly node?: KeyedHooks<string, MetadataNode>;
  /** Each `!7` that names a node which is never defined. */
  readonly undefinedNode?: Hook<Pick<NodeOperand, "node" | "start" | "end">>;
  /** By name, without the `!`. */
  readonly attachment?: KeyedHooks<string, AttachmentSite>;
  readonly record?: Hook<RecordSite>;
}

export interface Rule extends Hooks {
  /** Part of the public interface; its page is `<id>.md` beside its source. */
  readonly id: string;
  /** One line that says what holds in a file that passes. */
  readonly summary: string;
  /** `error` means that LLVM rejects the file. */
  readonly level: Level;
  /** The id of a rule that is off by default and has no hooks. It takes the reports that are marked `isHarmless`. */
  readonly harmlessRule?: string;
  /** At the end of the module, `body` is called again where the summaries of callees may add events. */
  readonly revisits?: true;
}

export function defineRule(rule: Omit<Rule, "level"> & { readonly level?: Level }): Rule {
  return { level: "error", ...rule };
}

export type Screen<Subject> = (subject: Subject, context: Context) => boolean;

export interface ScreenedHook<Subject> extends Hook<Subject> {
  readonly screen: Screen<Subject>;
  readonly hook: Hook<Subject>;
}

/** A hook for the subjects that pass a screen. The engine asks a screen once for all the rules that share it. */
export function when<Subject>(screen: Screen<Subject>, hook: Hook<Subject>): ScreenedHook<Subject> {
  const screened: Hook<Subject> = (subject, context) => {
    if (screen(subject, context)) hook(subject, context);
  };
  return Object.assign(screened, { screen, hook });
}

/** The same hook under several keys. */
export function forEachKey<Key extends string, Subject>(
  keys: readonly Key[],
  hook: Hook<Subject>,
): KeyedHooks<Key, Subject> {
  return Object.fromEntries(keys.map((key) => [key, hook])) as KeyedHooks<Key, Subject>;
}
