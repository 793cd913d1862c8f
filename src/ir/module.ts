import type { LlvmVersion } from "../llvm/version.js";
import type { Advice } from "../source/guess.js";
import type { Span } from "../source/span.js";
import type { AttributeGroup } from "./attributes.js";
import type { Body } from "./functions.js";
import type { Comdat, FunctionValue, GlobalValue } from "./globals.js";
import type { AddressSpace } from "./instructions.js";
import type { MetadataNode, NamedMetadata } from "./metadata.js";
import type { IntegerLiteral, NameUse, Text } from "./names.js";
import type { OldForm } from "./old-forms.js";
import type { TypeTable } from "./type-table.js";
import type { TypeDefinition, TypeMention } from "./types.js";
import type { Value } from "./values.js";

export interface SyntaxFault extends Span, Advice {
  readonly message: string;
  readonly note?: string | undefined;
  readonly related?: readonly { readonly span: Span; readonly message: string }[] | undefined;
  /** The rest of the region is missing or was not read, so any name may be defined there. It is the region's last fault. */
  readonly cutsShort?: boolean;
  /** It is where a second module starts in the same file. */
  readonly startsSecondModule?: boolean;
  /** For a top-level entity that stands in a body: its name, with the sigil. */
  readonly misplacedName?: string | undefined;
  /** When a statement stops short and the span is its last token: the token that came instead. */
  readonly instead?: Span | undefined;
}

/** What the parser notes while it reads the top level of a module, or one body. */
export interface Region {
  readonly syntaxFaults: readonly SyntaxFault[];
  readonly typeMentions: readonly TypeMention[];
  readonly addressSpaces: readonly AddressSpace[];
  /**
   * Keywords that the chosen version lacks, by the table in llvm/versions/keywords.ts. Comment and literal forms go
   * by the names given there. `ptr` is listed when the module has typed pointers.
   */
  readonly foreignWords: readonly Text[];
  /** In no particular order. */
  readonly oldForms: readonly OldForm[];
}

/** `uselistorder T V, { 1, 0 }`, or `uselistorder_bb @f, %block, { 1, 0 }`, whose `value` is the function. */
export interface UseListOrder extends Span {
  readonly value: Value;
  readonly block: NameUse | undefined;
  readonly indices: readonly IntegerLiteral[];
}

/** One `label: value`, or a bare value, in a summary entry. Labels and words are not validated by the parser. */
export interface SummaryItem extends Span {
  readonly label: Text | undefined;
  /** `reference` is `^3`. `group` is a parenthesised list. */
  readonly kind: "integer" | "string" | "word" | "reference" | "group";
  /** A string's or word's text; for a reference, the `readonly` or `writeonly` before it, if any. */
  readonly text: string;
  readonly integer: bigint | undefined;
  /** Of a group, and of `[a, b]`, which is a group with the text `[`. */
  readonly items: readonly SummaryItem[];
}

/** `^3 = gv: (...)` */
export interface SummaryEntry extends Span {
  readonly id: number;
  readonly idSpan: Span;
  /** Undefined when the entry has a syntax error. */
  readonly item: SummaryItem | undefined;
}

/** `target triple = "..."`, `target datalayout = "..."` or `source_filename = "..."`. */
interface Setting extends Span {
  readonly directive: "triple" | "datalayout" | "source_filename";
  readonly value: Text;
}

/** `module asm "..."`, or `module asm(target_cpu: "...") "..." "..."`. */
export interface ModuleAssembly extends Span {
  readonly directive: "asm";
  /** All of its strings, each as a line. */
  readonly value: Text;
  readonly lines: readonly Text[];
  readonly properties: readonly { readonly name: Text; readonly value: Text }[];
  /** From the end of `asm` to the end of the parentheses; empty without them. */
  readonly propertiesSpan: Span;
}

export type Directive = Setting | ModuleAssembly;

/** A second definition of a top-level name. Uses resolve to the first. */
export interface Redefinition {
  /** With its sigil. */
  readonly name: string;
  readonly first: Span;
  readonly again: Span;
}

/** Lists are in written order, and include redefinitions. */
export interface Module extends Region {
  readonly source: Uint8Array;
  readonly version: LlvmVersion;
  readonly types: TypeTable;
  /** It is only a part of a module. A global, type or node that it does not define is no fault, and damages nothing. */
  readonly isFragment: boolean;
  readonly directives: readonly Directive[];
  /** The last `target triple`. */
  readonly triple: Text | undefined;
  /** The last `target datalayout`. */
  readonly dataLayout: Text | undefined;
  readonly typeDefinitions: readonly TypeDefinition[];
  readonly comdats: readonly Comdat[];
  /** Variables, aliases, ifuncs and functions. */
  readonly globals: readonly GlobalValue[];
  readonly attributeGroups: readonly AttributeGroup[];
  /** A name may be defined several times; LLVM joins the lists. */
  readonly namedMetadata: readonly NamedMetadata[];
  /** The `!7 = ...` definitions. */
  readonly nodes: readonly MetadataNode[];
  readonly useListOrders: readonly UseListOrder[];
  readonly summaries: readonly SummaryEntry[];
  readonly redefinitions: readonly Redefinition[];
  /** Results of `defineModuleAnalysis`. */
  readonly analyses: unknown[];

  findGlobal(name: string): GlobalValue | undefined;
  /**
   * Parses a definition's body anew on every call, so that none stays in memory. That is costly: a rule gets each body
   * through its hooks, and calls this only for something rare that crosses functions.
   */
  parseBody(definition: FunctionValue): Body;
  /** For each variable, the definitions whose bodies may name it: a comment counts too. It parses none of them. */
  findUsersOfVariables(): ReadonlyMap<GlobalValue, readonly FunctionValue[]>;
}

/** Every body of a module, parsed again. As costly as a whole run: see `Module.parseBody`. */
export function* allBodies(module: Module): Generator<Body> {
  for (const global of module.globals) {
    if (global.kind === "function" && global.bodySpan) yield module.parseBody(global);
  }
}
