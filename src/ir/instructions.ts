import type { Opcode } from "../llvm/opcodes.js";
import type { Span } from "../source/span.js";
import type { AttributeGroupUse, AttributeList } from "./attributes.js";
import type { Block } from "./functions.js";
import type { FunctionValue } from "./globals.js";
import type { Attachment, DebugRecord } from "./metadata.js";
import type { IntegerLiteral, Name, Text } from "./names.js";
import type { FunctionType, Type, TypeUse } from "./types.js";
import type { Value } from "./values.js";

/**
 * What instructions and constant expressions share.
 *
 * `operands` holds every value in written order, labels included:
 *
 *     br           [label] or [condition, label, label]
 *     switch       [condition, default, value, label, value, label, ...]
 *     phi          [value, label, value, label, ...]
 *     store        [value, pointer]
 *     alloca       [] or [count]
 *     call         [callee, ...arguments, ...bundle inputs]
 *     invoke       the same, then [normal, unwind]
 *     callbr       the same, then [fallthrough, ...indirect]
 *     landingpad   one value a clause; `details.clauses` has their keywords
 *     catchswitch  [parent, ...handlers], then [unwind] if it has the flag `unwind`
 *     catchpad     [parent, ...arguments], as has cleanuppad
 *     catchret     [pad, label]
 *     cleanupret   [pad], then [unwind] if it has the flag `unwind`
 */
export interface Operation extends Span {
  readonly kind: "instruction" | "expression";
  readonly opcode: Opcode;
  readonly opcodeStart: number;
  /** The result's type: `void` for none, `unknown` when the operands do not determine one. */
  readonly type: Type;
  readonly operands: readonly Value[];
  /**
   * Keywords that qualify it: `nsw`, `inbounds`, fast-math flags, `volatile`, `atomic`, `weak`, `inalloca`,
   * `swifterror`, `cleanup`, `unwind`, `tail`, `musttail`, `notail`. The parser takes any flag of the first kinds on any opcode
   * that has some.
   */
  readonly flags: readonly Text[];
  /**
   * The type that stands alone: allocated, loaded, cast to, a getelementptr's source, a call's return or function
   * type, and that of phi, va_arg and landingpad.
   */
  readonly statedType: TypeUse | undefined;
  /** The predicate of icmp and fcmp, and the operation of atomicrmw. */
  readonly predicate: Text | undefined;
  readonly details: OperationDetails;
}

/** The parts that few opcodes have. */
export interface OperationDetails {
  /** Of extractvalue and insertvalue. */
  readonly indices: readonly IntegerLiteral[];
  /** One, or two for cmpxchg. */
  readonly orderings: readonly Text[];
  readonly syncScope: Text | undefined;
  /** The `addrspace(N)` of an alloca. */
  readonly addressSpace: AddressSpace | undefined;
  /** `catch` or `filter` for each operand of a landingpad. */
  readonly clauses: readonly Text[];
  /** On a constant getelementptr: `inrange(a, b)` has two bounds, the older `inrange` before an index has none. */
  readonly inRange: (Span & { readonly bounds: readonly IntegerLiteral[] }) | undefined;
}

/** `addrspace(3)`; a symbolic one such as `addrspace("A")` is looked up in the data layout. */
export interface AddressSpace extends Span {
  readonly number: number;
  readonly symbol: string | undefined;
}

/** `align 8`, as written. */
export interface Alignment extends Span {
  /** Rounded above 2^53. */
  readonly bytes: number;
}

/** The span of an instruction runs from its name to its last attachment. */
export interface Instruction extends Operation {
  readonly kind: "instruction";
  /** The written name. An unnamed result is still found by the number that LLVM gives it. */
  readonly name: Name | undefined;
  /** Where the written name ends; `start` if there is none. */
  readonly nameEnd: number;
  readonly block: Block;
  /** The position in its block. */
  readonly index: number;
  readonly align: Alignment | undefined;
  readonly call: CallSite | undefined;
  readonly attachments: readonly Attachment[];
  /** The debug records written before it. */
  readonly records: readonly DebugRecord[];
  /** It has a syntax error, names something undefined, or gives a name the wrong type. Its hooks are not called. */
  readonly damaged: boolean;
}

export interface CallInstruction extends Instruction {
  readonly call: CallSite;
}

/** A keyword such as `fastcc`; `cc 10` has the text `cc`, and it and `riscv_vls_cc(128)` have an argument. */
export interface CallingConvention extends Text {
  readonly argument: number | undefined;
}

export interface OperandBundle extends Span {
  readonly tag: Text;
  readonly inputs: readonly Value[];
}

export interface CallSite {
  readonly callee: Value;
  /** As written, or made from the return type and the arguments. It may differ from the callee's. */
  readonly functionType: FunctionType;
  readonly args: readonly Value[];
  /** One list for each argument. */
  readonly argumentAttributes: readonly AttributeList[];
  readonly returnAttributes: AttributeList;
  /** Those written in place, then those of `groups`. Calls that only name one group share one array. */
  readonly functionAttributes: AttributeList;
  readonly groups: readonly AttributeGroupUse[];
  readonly convention: CallingConvention | undefined;
  readonly addressSpace: AddressSpace | undefined;
  readonly bundles: readonly OperandBundle[];
  /** The `...` with which a musttail call forwards variadic arguments. */
  readonly ellipsis: Span | undefined;
}

export function findFlag({ flags }: Operation, flag: string): Text | undefined {
  for (let at = 0; at < flags.length; at++) if (flags[at]!.text === flag) return flags[at];
  return undefined;
}

export function hasFlag(operation: Operation, flag: string): boolean {
  return findFlag(operation, flag) !== undefined;
}

export function opcodeSpan({ opcode, opcodeStart }: Operation): Span {
  return { start: opcodeStart, end: opcodeStart + opcode.length };
}

/** The smallest span that identifies an instruction: its name, or else its opcode. */
export function headSpan(instruction: Instruction): Span {
  return instruction.name ? { start: instruction.start, end: instruction.nameEnd } : opcodeSpan(instruction);
}

export function isCall(instruction: Instruction): instruction is CallInstruction {
  return instruction.call !== undefined;
}

/** The function that a call names directly, whether or not their types agree. */
export function namedCallee({ callee }: CallSite): FunctionValue | undefined {
  return callee.kind === "global" && callee.target?.kind === "function" ? callee.target : undefined;
}

/** The full `llvm.*` name that a call names directly, declared or not. */
export function intrinsicName({ callee }: CallSite): string | undefined {
  if (callee.kind !== "global" || (callee.target !== undefined && callee.target.kind !== "function")) return undefined;
  return callee.name.isReserved ? callee.name.text : undefined;
}
