// Advice where a type was expected, or one is written wrongly.
import { formatType } from "../../../ir/format-type.js";
import { kindSet, Token } from "../../lex/vocabulary.js";
import type { Slip, SlipAdvice } from "./slip.js";

const typesOfOtherLanguages: readonly (readonly [RegExp, string])[] = [
  [/^(?:f|float)16$/, "half"],
  [/^(?:bf|bfloat)16$/, "bfloat"],
  [/^(?:f|float)32$/, "float"],
  [/^(?:f|float)64$|^real$/, "double"],
  [/^(?:f|float)128$/, "fp128"],
  [/^bool(?:ean)?$/, "i1"],
  [/^(?:u?char|byte)$/, "i8"],
  [/^u?short$/, "i16"],
  [/^(?:u?int|integer|unsigned)$/, "i32"],
  [/^(?:u?long|s?size_t|[iu]size)$/, "i64"],
  [/^(?:str|string|pointer)$/, "ptr"],
  [/^unit$/, "void"],
];

/** Tokens that are a type by themselves. */
export const isWholeType = kindSet([Token.IntegerType, Token.TypeWord, "ptr", Token.Local]);

const isValue = kindSet([Token.Integer, Token.SignedInteger, Token.Float, Token.Boolean, Token.Global, "null"]);

function adviseOnWord(slip: Slip): SlipAdvice | undefined {
  const word = slip.text();
  if (slip.name().type) return slip.prefixing(`a named type starts with \`%\`: write \`%${slip.bareName}\``, "%");
  const bits = /^(?:[ius]|u?int)(\d+)(?:_t)?$/i.exec(word)?.[1];
  const type = bits ? `i${bits}` : typesOfOtherLanguages.find(([pattern]) => pattern.test(word.toLowerCase()))?.[1];
  if (type === undefined) return undefined;
  const isUnsigned = /^u/i.test(word) && type.startsWith("i");
  const remark = isUnsigned ? ": an integer type has no sign, and instructions such as `udiv` choose it" : "";
  return slip.replacing(`write \`${type}\`${remark}`, type);
}

/** For the value at `offset`, which has no type before it. */
export function askForType(slip: Slip, offset: number): SlipAdvice {
  const value = slip.text(offset);
  const type = slip.kind(offset) === Token.Boolean ? "i1" : slip.typeOf(offset);
  if (!type) return `an operand needs its type before it: write the type of \`${value}\``;
  const spelt = typeof type === "string" ? type : formatType(type);
  return slip.prefixing(`an operand needs its type before it: \`${spelt} ${value}\``, `${spelt} `, offset);
}

function askForReturnType(slip: Slip): SlipAdvice {
  const type = slip.name().global?.valueType;
  if (type?.kind !== "function" || slip.opening.startsWith("de")) {
    return slip.prefixing(
      `write the return type before \`${slip.text()}\`, or \`void\` if it returns nothing`,
      "void ",
    );
  }
  const spelt = formatType(type.variadic ? type : type.returnType);
  return slip.prefixing(`write the callee's type first: \`${spelt} ${slip.text()}\``, `${spelt} `);
}

export function adviseOnMissingType(slip: Slip): SlipAdvice | undefined {
  if (!slip.expects(Token.IntegerType) || slip.expects(Token.Word)) return undefined;
  if (slip.kind() === Token.Word) return adviseOnWord(slip);
  if (slip.kind() === Token.Global && slip.text(1) === "(") return askForReturnType(slip);
  if (slip.expects(Token.MetadataId) && slip.kind() === Token.Integer) {
    return slip.prefixing(`write \`!${slip.text()}\` for a node, or put a type before the number`, "!");
  }
  if (slip.expects(Token.MetadataId) && slip.kind() === Token.String)
    return slip.prefixing('a string in metadata is written `!"..."`', "!");
  if (isValue[slip.kind()]) return askForType(slip, 0);
  if (slip.text() === "*") return "a pointer's type is `ptr`";
  return slip.stopsShort && slip.text(-1) === "ret"
    ? slip.appending("write `ret void` to return nothing", " void", -1)
    : undefined;
}

export function adviseOnTypeForm(slip: Slip): SlipAdvice | undefined {
  const [before, found] = [slip.text(-1), slip.text()];
  if (found === "*" && before === "ptr") return slip.replacing("`ptr` is a pointer already: drop the `*`", "");
  if (found === "[" && slip.isAttached() && slip.kind(1) === Token.Integer && slip.text(2) === "]") {
    const isOneWord = isWholeType[slip.kind(-1)] === 1;
    const help = `an array type is written \`[${slip.text(1)} x ${isOneWord ? before : "..."}]\``;
    return isOneWord && slip.text(3) !== "[" ? slip.rearranging(help, -1, 2, ["[", 1, " x ", -1, "]"]) : help;
  }
  if (before === "[" && slip.expects(Token.Integer) && slip.text(1) === "x") {
    if (slip.kind(2) === Token.Integer)
      return slip.rearranging(`the length comes first: \`[${slip.text(2)} x ${found}]\``, 0, 2, [2, " x ", 0]);
    if (slip.kind() === Token.Local)
      return "the length of an array type is a number; `alloca` takes a count that is known only at run time after the type";
  }
  if (slip.expects("(") && slip.kind(-1) === Token.TypeAttribute) {
    return `\`${before}\` needs the type that the pointer points to, in parentheses after it`;
  }
  return undefined;
}
