import { fromLatin1 } from "../../source/bytes.js";
import { limitArguments } from "../core/argument-counts.js";
import { aBlock, aFunction, aList, anInstruction, aString, aType, demand, type Demand } from "../core/demands.js";
import { encodeText } from "../core/text.js";
import type { Operation } from "../instructions/index.js";
import type { Block } from "../structure/block.js";
import type { Func } from "../structure/function.js";
import { types } from "../types/make.js";
import { memberOf, scalarOf } from "../types/queries.js";
import type { Type } from "../types/type.js";
import { typeOf, type Value } from "../values/value.js";
import { AggregateConstant, BlockAddress, ConstantExpression, SignedPointer, WrapperConstant } from "./compounds.js";
import { floatConstant, integerConstant, isNumber, valueOf, type Operand } from "./numbers.js";
import { KeywordConstant, StringConstant, type FloatConstant, type IntegerConstant } from "./scalars.js";

function typed(type: Type): Type {
  return demand(type, aType, "the type of a constant");
}

/** A list of numbers and an `Int8Array` hold bytes too, but a wider array or a string would lose some. */
const someBytes: Demand = {
  wanted: "a Uint8Array",
  fits: (given) =>
    ArrayBuffer.isView(given)
      ? (given as Uint8Array).BYTES_PER_ELEMENT === 1
      : Array.isArray(given) && given.every((byte) => Number.isInteger(byte) && byte >= -128 && byte <= 255),
};

function aggregate(kind: AggregateConstant["kind"], type: Type, elements: readonly Operand[]): AggregateConstant {
  typed(type);
  demand(elements, aList, `the second argument of \`constant.${kind}\``);
  // With constants for elements, a wrong type is left for `check` to report.
  if (type.kind !== kind && elements.some((element, index) => isNumber(element) && !memberOf(type, index))) {
    const example = kind === "struct" ? "[...]" : `${elements.length}, ...`;
    throw new TypeError(
      `\`constant.${kind}\` takes the type of the whole ${kind}, as \`types.${kind}(${example})\` makes it, not \`${String(type)}\``,
    );
  }
  return new AggregateConstant(
    kind,
    type,
    Array.from(elements, (element, index) => valueOf(element, memberOf(type, index))),
  );
}

/** Makes constants. Each call gives a new object. */
export const constant = {
  /** Past 2 ** 53, give a bigint: a number may have been rounded, and `check` warns of it. */
  int(type: Type, value: number | bigint | boolean): IntegerConstant {
    if (!aType.fits(type)) throw new TypeError("`constant.int` takes the type first, and then the number");
    return integerConstant(type, value);
  },

  bool(value: boolean): IntegerConstant {
    return integerConstant(types.i1, value);
  },

  /** A number is rounded to the type. A string is taken as a literal of IR, for what no number can hold. */
  float(type: Type, value: number | string): FloatConstant {
    if (!aType.fits(type)) throw new TypeError("`constant.float` takes the type first, and then the number");
    return floatConstant(type, value);
  },

  /** Text in UTF-8 with a closing zero, as C has it. */
  string(text: string): StringConstant {
    return constant.bytes(fromLatin1(`${encodeText(demand(text, aString, "the text of a string constant"))}\0`));
  },

  /** Exactly these bytes. */
  bytes(bytes: Uint8Array, type?: Type): StringConstant {
    demand(bytes, someBytes, "the first argument of `constant.bytes`");
    return new StringConstant(typed(type ?? types.array(bytes.length, types.i8)), new Uint8Array(bytes));
  },

  null(type: Type = types.ptr): KeywordConstant {
    return new KeywordConstant("null", typed(type));
  },

  /** `zeroinitializer` */
  zero(type: Type): KeywordConstant {
    return new KeywordConstant("zeroinitializer", typed(type));
  },

  undef(type: Type): KeywordConstant {
    return new KeywordConstant("undef", typed(type));
  },

  poison(type: Type): KeywordConstant {
    return new KeywordConstant("poison", typed(type));
  },

  none(type: Type = types.token): KeywordConstant {
    return new KeywordConstant("none", typed(type));
  },

  array(type: Type, elements: readonly Operand[]): AggregateConstant {
    return aggregate("array", type, elements);
  },

  vector(type: Type, elements: readonly Operand[]): AggregateConstant {
    return aggregate("vector", type, elements);
  },

  struct(type: Type, members: readonly Operand[]): AggregateConstant {
    return aggregate("struct", type, members);
  },

  splat(type: Type, element: Operand): WrapperConstant {
    return new WrapperConstant("splat", typed(type), valueOf(element, scalarOf(type)));
  },

  noCfi(global: Value): WrapperConstant {
    return new WrapperConstant("no_cfi", typeOf(global), global);
  },

  dsoLocalEquivalent(global: Value): WrapperConstant {
    return new WrapperConstant("dso_local_equivalent", typeOf(global), global);
  },

  ptrauth(pointer: Value, key: Value, ...discriminators: Value[]): SignedPointer {
    return new SignedPointer(pointer, key, discriminators);
  },

  blockAddress(owner: Func, block: Block): BlockAddress {
    const { pointee, addressSpace } = demand(owner, aFunction, "the first argument of `blockAddress`").type;
    demand(block, aBlock, "the second argument of `blockAddress`");
    return new BlockAddress(pointee ? types.typedPointer(types.i8, addressSpace) : owner.type, owner, block);
  },

  /** Turns a new instruction into a constant: `constant.expression(new Cast("ptrtoint", global, types.i64))`. */
  expression(operation: Operation): ConstantExpression {
    return new ConstantExpression(demand(operation, anInstruction, "the operation of a constant expression"));
  },
} as const;

limitArguments(constant, { null: 1, none: 1, ptrauth: Infinity });
