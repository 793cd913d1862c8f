import * as llvm from "../../llvm/keywords.js";
import { binaryOpcodes, castOpcodes, opcodes } from "../../llvm/opcodes.js";

/** Kinds of token. The grammar writes them `"<Integer>"`. Each punctuation mark and lone keyword is a further kind. */
export enum Token {
  End,
  Invalid,
  Word,
  Label,
  Integer,
  SignedInteger,
  Float,
  String,
  Local,
  Global,
  Comdat,
  MetadataName,
  MetadataId,
  SummaryId,
  // The same six, followed by `=`. Telling them apart keeps an unfinished statement from eating the next one's name.
  LocalDef,
  GlobalDef,
  ComdatDef,
  MetadataNameDef,
  MetadataIdDef,
  SummaryIdDef,
  GroupId,
  /** `i8`, and also `b8`. */
  IntegerType,
  // Families of keywords.
  TypeWord,
  Boolean,
  ConstantWord,
  Binary,
  Cast,
  Tail,
  Flag,
  Predicate,
  Ordering,
  AtomicOperation,
  Linkage,
  Preemption,
  Visibility,
  DllStorage,
  UnnamedAddr,
  ThreadLocalModel,
  ComdatSelection,
  SanitizerFlag,
  Convention,
  PlainAttribute,
  TypeAttribute,
  SizeAttribute,
  CountAttribute,
  FirstLiteral,
}

/** A word belongs to the first family that lists it, so the grammar joins families where they overlap. */
const families: readonly (readonly [Token, readonly string[]])[] = [
  [Token.TypeWord, [...llvm.floatFormats, "token", "x86_amx", "x86_mmx"]],
  [Token.Boolean, ["true", "false"]],
  [Token.ConstantWord, ["undef", "poison", "zeroinitializer", "none"]],
  [Token.Binary, binaryOpcodes],
  [Token.Cast, castOpcodes],
  [Token.Tail, ["tail", "musttail", "notail"]],
  [Token.Flag, llvm.operationFlags],
  [Token.Predicate, [...llvm.integerPredicates, ...llvm.floatPredicates]],
  [Token.Ordering, llvm.orderings],
  [Token.AtomicOperation, llvm.atomicOperations],
  [Token.Linkage, llvm.linkages],
  [Token.Preemption, ["dso_local", "dso_preemptable"]],
  [Token.Visibility, ["default", "hidden", "protected"]],
  [Token.DllStorage, ["dllimport", "dllexport"]],
  [Token.UnnamedAddr, ["unnamed_addr", "local_unnamed_addr"]],
  [Token.ThreadLocalModel, llvm.threadLocalModels],
  [Token.ComdatSelection, llvm.comdatSelections],
  [Token.SanitizerFlag, llvm.globalSanitizerFlags],
  [Token.Convention, llvm.callingConventions],
  [Token.PlainAttribute, llvm.plainAttributes],
  [Token.TypeAttribute, llvm.typeAttributes],
  [Token.SizeAttribute, ["dereferenceable", "dereferenceable_or_null"]],
  [Token.CountAttribute, ["allocsize", "vscale_range"]],
];

const punctuation = ["(", ")", "[", "]", "{", "}", "<", ">", ",", "=", "*", "!", "#", "|", ":", "..."];

const otherKeywords = `
  define declare global constant alias ifunc type opaque comdat attributes distinct target triple datalayout
  source_filename module uselistorder uselistorder_bb thread_local externally_initialized addrspace section partition
  code_model gc prefix prologue personality cc riscv_vls_cc ptr void label metadata x vscale null c asm sideeffect
  inteldialect blockaddress dso_local_equivalent no_cfi ptrauth splat inrange to unwind caller within from volatile
  elementwise atomic syncscope cleanup catch filter prefalign`
  .trim()
  .split(/\s+/);

const kinds = new Map<string, Token>();
for (const [kind, words] of families) for (const word of words) if (!kinds.has(word)) kinds.set(word, kind);

/** The text of each kind from `Token.FirstLiteral` on. */
export const literals = [...punctuation, ...otherKeywords, ...opcodes, ...llvm.argumentAttributes].filter(
  (text) => !kinds.has(text),
);
literals.forEach((text, index) => kinds.set(text, Token.FirstLiteral + index));

/** Every keyword and punctuation mark, with its kind. */
export const vocabulary: ReadonlyMap<string, Token> = kinds;

export function kindOf(text: string): Token {
  const kind = kinds.get(text);
  if (kind === undefined) throw new Error(`no token is spelt "${text}"`);
  return kind;
}

/** A look-up table, by kind, for a set of kinds and spellings. */
export function kindSet(members: readonly (Token | string)[]): Uint8Array {
  const set = new Uint8Array(256);
  for (const member of members) set[typeof member === "string" ? kindOf(member) : member] = 1;
  return set;
}

export const startsStatement = kindSet([
  Token.End,
  Token.LocalDef,
  Token.Label,
  Token.Tail,
  "#",
  "uselistorder",
  ...opcodes,
]);

export const startsEntity = kindSet([
  Token.End,
  Token.LocalDef,
  Token.GlobalDef,
  Token.ComdatDef,
  Token.MetadataNameDef,
  Token.MetadataIdDef,
  Token.SummaryIdDef,
  "define",
  "declare",
  "attributes",
  "target",
  "source_filename",
  "module",
  "uselistorder",
  "uselistorder_bb",
]);
