import type { VersionRange } from "../version.js";

export interface ExpressionOperation {
  /** How many of the following elements are its arguments. */
  readonly arity: number;
  readonly versions: VersionRange;
  /** LLVM looks no further than this operation. */
  readonly endsChecking: boolean;
}

function group(
  names: string,
  arity: number,
  versions: VersionRange = {},
  endsChecking = false,
): [string, ExpressionOperation][] {
  return names.split(/\s+/).map((name) => [`DW_OP_${name}`, { arity, versions, endsChecking }]);
}

function registers(prefix: string): string {
  return Array.from({ length: 32 }, (_, index) => `${prefix}${index}`).join(" ");
}

/** The part of DWARF's operations that a `!DIExpression` may hold. */
export const expressionOperations: ReadonlyMap<string, ExpressionOperation> = new Map([
  ...group("deref xderef dup over swap lit0 push_object_address stack_value LLVM_implicit_pointer", 0),
  ...group("plus minus mul div mod and or xor not shl shr shra", 0),
  ...group("eq ne lt le gt ge", 0, { since: 17 }),
  ...group("rot abs neg", 0, { since: 22 }),
  ...group("constu consts plus_uconst deref_size regx LLVM_tag_offset LLVM_arg", 1),
  ...group("bregx LLVM_convert LLVM_fragment", 2),
  ...group("LLVM_extract_bits_sext LLVM_extract_bits_zext", 2, { since: 19 }),
  ...group(registers("reg"), 0, {}, true),
  ...group(registers("breg"), 1, {}, true),
  ...group("LLVM_entry_value", 1, {}, true),
]);
