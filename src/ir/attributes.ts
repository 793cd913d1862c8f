import type { Span } from "../source/span.js";
import type { Type } from "./types.js";

/** One word or number in an attribute's parentheses. Words are not validated by the parser. */
export interface AttributeArgument extends Span {
  /** The `argmem` of `argmem: read`, the `ret` of `ret: address`; otherwise empty. */
  readonly label: string;
  /** Empty for a number. The `ieee|dynamic` of `denormal_fpenv` is one word. */
  readonly word: string;
  readonly integer: bigint | undefined;
  /** `integer` without the cost of a bigint; rounded above 2^53, and NaN for a word. */
  readonly number: number;
}

export interface Attribute extends Span {
  /** The keyword, or the key of a string attribute. */
  readonly name: string;
  /** Whether it is `"key"` or `"key"="value"`. */
  readonly isString: boolean;
  /** The value of a string attribute, or the string of `allockind("...")`. */
  readonly text: string;
  /** Of `byval(T)` and its kin, and of `range(T a, b)`. */
  readonly type: Type | undefined;
  /** In written order; the pairs of `initializes((0, 4), (8, 12))` are flattened. */
  readonly args: readonly AttributeArgument[];
}

export type AttributeList = readonly Attribute[];

/** `#3` */
export interface AttributeGroupUse extends Span {
  readonly id: number;
}

/** `attributes #3 = { ... }` */
export interface AttributeGroup extends Span {
  readonly id: number;
  readonly idSpan: Span;
  readonly attributes: AttributeList;
  /** A `#N` inside the braces, which LLVM refuses. */
  readonly groups: readonly AttributeGroupUse[];
}

export function findAttribute(list: AttributeList, name: string): Attribute | undefined {
  for (let at = 0; at < list.length; at++) if (!list[at]!.isString && list[at]!.name === name) return list[at];
  return undefined;
}

export function hasAttribute(list: AttributeList, name: string): boolean {
  return findAttribute(list, name) !== undefined;
}

export function findStringAttribute(list: AttributeList, key: string): Attribute | undefined {
  for (const attribute of list) if (attribute.isString && attribute.name === key) return attribute;
  return undefined;
}
