import type { Span } from "../source/span.js";
import type { AttributeList } from "./attributes.js";
import type { FunctionValue } from "./globals.js";
import { headSpan, type Instruction } from "./instructions.js";
import type { DebugRecord } from "./metadata.js";
import type { Region, UseListOrder } from "./module.js";
import type { Name } from "./names.js";
import type { Type } from "./types.js";
import type { LocalDefinition } from "./values.js";

/** The span runs from the type to the name. */
export interface Parameter extends Span {
  readonly kind: "parameter";
  readonly type: Type;
  /** The written name. */
  readonly name: Name | undefined;
  readonly nameSpan: Span | undefined;
  readonly index: number;
  readonly attributes: AttributeList;
  /** It stands for a value or label that a partial body uses and does not define. Its span is the first use. */
  readonly isStandIn?: true;
}

/** The span is that of the label without its colon, or of the first instruction when there is no label. */
export interface Block extends Span {
  readonly kind: "block";
  /** Always `label`. */
  readonly type: Type;
  /** The label, or the number that LLVM gives an unlabelled block. */
  readonly name: Name;
  readonly labelled: boolean;
  readonly body: Body;
  /** The position in the function; the entry block has 0. */
  readonly index: number;
  /** A terminator ends its block: what follows one opens an unlabelled block. Empty between two adjacent labels. */
  readonly instructions: readonly Instruction[];
  readonly terminator: Instruction | undefined;
}

/** A definition of a name that was already taken. A use that its type does not settle damages its instruction. */
export interface LocalRedefinition {
  readonly name: Name;
  readonly first: LocalDefinition;
  readonly again: LocalDefinition;
}

/** A parameter, block or result without a name of letters, in written order. */
export interface NumberedLocal {
  readonly definition: LocalDefinition;
  /** Its written number, or the one it takes silently. */
  readonly number: number;
  readonly written: boolean;
}

/** A function's body, parsed on demand and released once checked. The span runs from `{` to `}`. */
export interface Body extends Span, Region {
  readonly function: FunctionValue;
  readonly blocks: readonly Block[];
  readonly numbered: readonly NumberedLocal[];
  readonly redefinitions: readonly LocalRedefinition[];
  readonly useListOrders: readonly UseListOrder[];
  /** Debug records with no instruction after them in their block. */
  readonly strayRecords: readonly DebugRecord[];
  /**
   * Some edges are not known: a terminator is missing or unreadable, or a label is undefined or defined twice. Rules
   * that depend on predecessors, reachability or dominance would only echo that fault, and pass over the function.
   */
  readonly damagedControlFlow: boolean;
  /** In a fragment: only a part of the function is shown. Its control flow then counts as damaged. */
  readonly isPartial: boolean;
  /** Results of `defineBodyAnalysis`. */
  readonly analyses: unknown[];
}

/** The smallest span that identifies a parameter, block or result. */
export function definitionSpan(definition: LocalDefinition): Span {
  if (definition.kind === "instruction") return headSpan(definition);
  return definition.kind === "parameter" ? (definition.nameSpan ?? definition) : definition;
}
