import { nearestLiteral } from "../../semantics/floats/spellings.js";
import { fromLatin1 } from "../../source/bytes.js";
import { encodeText } from "../core/text.js";
import type { Operation } from "../instructions/index.js";
import type { Block } from "../structure/block.js";
import type { Func } from "../structure/function.js";
import { types } from "../types/make.js";
import type { Type } from "../types/type.js";
import type { Value } from "../values/value.js";
import { AggregateConstant, BlockAddress, ConstantExpression, SignedPointer, WrapperConstant } from "./compounds.js";
import { FloatConstant, formatOf, IntegerConstant, KeywordConstant, StringConstant } from "./scalars.js";

/** Makes constants. Each call gives a new object. */
export const constant = {
  int(type: Type, value: number | bigint | boolean): IntegerConstant {
    if (typeof type !== "object") throw new TypeError("`constant.int` takes the type first, and then the number");
    return new IntegerConstant(type, value);
  },

  bool(value: boolean): IntegerConstant {
    return new IntegerConstant(types.i1, value);
  },

  /** A number is rounded to the type. A string is taken as a literal of IR, for what no number can hold. */
  float(type: Type, value: number | string): FloatConstant {
    if (typeof value === "string") return new FloatConstant(type, value);
    return new FloatConstant(type, nearestLiteral(value, formatOf(type)));
  },

  /** Text in UTF-8 with a closing zero, as C has it. */
  string(text: string): StringConstant {
    return constant.bytes(fromLatin1(`${encodeText(text)}\0`));
  },

  /** Exactly these bytes. */
  bytes(bytes: Uint8Array, type: Type = types.array(bytes.length, types.i8)): StringConstant {
    return new StringConstant(type, new Uint8Array(bytes));
  },

  null(type: Type = types.ptr): KeywordConstant {
    return new KeywordConstant("null", type);
  },

  /** `zeroinitializer` */
  zero(type: Type): KeywordConstant {
    return new KeywordConstant("zeroinitializer", type);
  },

  undef(type: Type): KeywordConstant {
    return new KeywordConstant("undef", type);
  },

  poison(type: Type): KeywordConstant {
    return new KeywordConstant("poison", type);
  },

  none(type: Type = types.token): KeywordConstant {
    return new KeywordConstant("none", type);
  },

  array(type: Type, elements: readonly Value[]): AggregateConstant {
    return new AggregateConstant("array", type, elements);
  },

  vector(type: Type, elements: readonly Value[]): AggregateConstant {
    return new AggregateConstant("vector", type, elements);
  },

  struct(type: Type, members: readonly Value[]): AggregateConstant {
    return new AggregateConstant("struct", type, members);
  },

  splat(type: Type, element: Value): WrapperConstant {
    return new WrapperConstant("splat", type, element);
  },

  noCfi(global: Value): WrapperConstant {
    return new WrapperConstant("no_cfi", global.type, global);
  },

  dsoLocalEquivalent(global: Value): WrapperConstant {
    return new WrapperConstant("dso_local_equivalent", global.type, global);
  },

  ptrauth(pointer: Value, key: Value, ...discriminators: Value[]): SignedPointer {
    return new SignedPointer(pointer, key, discriminators);
  },

  blockAddress(owner: Func, block: Block): BlockAddress {
    const { pointee, addressSpace } = owner.type;
    return new BlockAddress(pointee ? types.typedPointer(types.i8, addressSpace) : owner.type, owner, block);
  },

  /** Turns a new instruction into a constant: `constant.expression(new Cast("ptrtoint", global, types.i64))`. */
  expression(operation: Operation): ConstantExpression {
    return new ConstantExpression(operation);
  },
} as const;
