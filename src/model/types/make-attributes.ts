import { limitArguments } from "../core/argument-counts.js";
import { anInteger, aString, aType, demand, someIntegers, someStrings } from "../core/demands.js";
import { noteRounded } from "../core/rounded.js";
import { withText } from "../core/shown.js";
import { TypePrinter } from "../print/types.js";
import type {
  Attribute,
  IntegersAttribute,
  RangeAttribute,
  StringAttribute,
  TypeAttribute,
  WordsAttribute,
} from "./attributes.js";
import type { Type } from "./type.js";

function attributeText(this: Attribute): string {
  return new TypePrinter().attributes([this]).trimStart();
}

function finished<Made extends Exclude<Attribute, string>>(made: Made): Made {
  demand(made.name, aString, "the name of an attribute");
  return withText<Made>(made, attributeText);
}

/** @internal The list may be too long for the arguments of a call. */
export function integersAttribute(name: string, integers: readonly (number | bigint)[]): IntegersAttribute {
  demand(integers, someIntegers, "what follows the name of the attribute");
  return noteRounded(finished({ kind: "integers", name, integers: integers.map(BigInt) }), integers);
}

/** @internal */
export function wordsAttribute(name: string, words: readonly string[]): WordsAttribute {
  return finished({ kind: "words", name, words: demand(words, someStrings, "what follows the name of the attribute") });
}

/** Makes the attributes that have arguments. */
export const attribute = {
  integers(name: string, ...integers: (number | bigint)[]): IntegersAttribute {
    return integersAttribute(name, integers);
  },

  type(name: string, type: Type): TypeAttribute {
    return finished({ kind: "type", name, type: demand(type, aType, "the argument of the attribute") });
  },

  range(type: Type, lower: number | bigint, upper: number | bigint): RangeAttribute {
    demand(type, aType, "the first argument of a range");
    const bounds = [lower, upper].map((bound) => BigInt(demand(bound, anInteger, "a bound of a range")));
    const made = finished({ kind: "range", name: "range", type, lower: bounds[0]!, upper: bounds[1]! });
    return noteRounded(made, [lower, upper]);
  },

  words(name: string, ...words: string[]): WordsAttribute {
    return wordsAttribute(name, words);
  },

  string(name: string, value = ""): StringAttribute {
    return finished({ kind: "string", name, value: demand(value, aString, "the value of the attribute") });
  },
} as const;

limitArguments(attribute, { integers: Infinity, words: Infinity, string: 2 });
