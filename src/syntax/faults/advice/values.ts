// Advice where a value or a name was expected, or one is written wrongly.
import { kindSet, Token } from "../../lex/vocabulary.js";
import type { Slip, SlipAdvice } from "./slip.js";
import { askForType, isWholeType } from "./types.js";

const isTypeWord = kindSet([Token.IntegerType, Token.TypeWord, "ptr", "label"]);
const isName = kindSet([Token.Local, Token.Global]);

/** A local where a type should stand is read as a named type, so the fault shows only after it. */
export function adviseOnBareOperand(slip: Slip): SlipAdvice | undefined {
  if (slip.kind(-1) !== Token.Local || !slip.expects(Token.ConstantWord) || slip.name(-1).type) return undefined;
  if (slip.opening === "br" && slip.text(-2) === "br" && slip.text() !== ",")
    return slip.prefixing(`write \`br label ${slip.text(-1)}\``, "label ", -1);
  // What follows is a value, so the local is a type after all.
  return slip.isWord() ? undefined : askForType(slip, -1);
}

/** `b1` is a type since LLVM 23, and also a likely name. */
export function adviseOnByteAsName(slip: Slip): SlipAdvice | undefined {
  const word = slip.text(-1);
  if (slip.kind(-1) !== Token.IntegerType || word[0] !== "b" || !slip.expects(Token.ConstantWord)) return undefined;
  if (slip.text(-2) === "br") return slip.prefixing(`write \`br label %${word}\``, "label %", -1);
  return slip.prefixing(`\`${word}\` is read as a byte type; a name starts with \`%\`: \`%${word}\``, "%", -1);
}

/** What the generator's own language prints for a value that was never set. */
export function adviseOnUnsetValue(slip: Slip): SlipAdvice | undefined {
  const word = slip.text();
  if (word === "object" && slip.text(-1) === "[")
    return "the generator printed a JavaScript object here, and not its text";
  if (!/^(?:None|undefined|nil|NULL|nullptr)$/.test(word)) return undefined;
  const isPointer = slip.expects("null") && /^(?:ptr|\*)$/.test(slip.text(-1));
  if (/^null/i.test(word))
    return slip.expects("null") ? slip.replacing("a null pointer is written `null`", "null") : undefined;
  const cause = `the generator probably printed \`${word}\` for something that it never set`;
  return isPointer ? slip.replacing(`${cause}; a null pointer is written \`null\``, "null") : cause;
}

/** For a word that is the name of something, but for its sigil. */
export function adviseOnKnownName(slip: Slip): SlipAdvice | undefined {
  if (slip.kind(-1) === Token.Integer && slip.text(-2) === "label")
    return slip.prefixing(`write \`label %${slip.text(-1)}\``, "%", -1);
  if (slip.bareName === "" || !slip.expects(Token.ConstantWord)) return undefined;
  const { local, global } = slip.name();
  const sigil = global && (!local || slip.text(1) === "(") ? "@" : local && "%";
  return sigil && slip.prefixing(`a name starts with \`${sigil}\`: write \`${sigil}${slip.bareName}\``, sigil);
}

export function adviseOnBareName(slip: Slip): SlipAdvice | undefined {
  const word = slip.bareName;
  // A keyword here is another slip, but for `c`, `x` and the likes of `b1`.
  if (word === "" || (slip.kind() >= Token.IntegerType && word === slip.text() && !/^(?:.|b\d+)$/.test(word)))
    return undefined;
  const isLocal = slip.expects(Token.Local) && !slip.expects(Token.IntegerType) && slip.text(1) !== "(";
  if (isLocal && slip.expects(Token.Global) && slip.text(-1) !== "label") {
    return slip.prefixing(
      `a name starts with \`%\` or \`@\`: write \`%${word}\` for a local, or \`@${word}\` for a global`,
      "%",
    );
  }
  const sigil = isLocal ? "%" : slip.expects(Token.Global) && "@";
  return sigil ? slip.prefixing(`a name starts with \`${sigil}\`: write \`${sigil}${word}\``, sigil) : undefined;
}

export function adviseOnNameForm(slip: Slip): SlipAdvice | undefined {
  const found = slip.text();
  if (found === "%" || found === "@") {
    if (isName[slip.kind(1)] && slip.isAttached(1))
      return slip.replacing(`\`${slip.text(1)}\` has its sigil already: drop the \`${found}\``, "");
    return `a name must follow the \`${found}\` directly`;
  }
  if (slip.kind() === Token.Local && slip.expects(Token.Global))
    return slip.prefixing(`write \`@${found.slice(1)}\`: \`%\` is for locals and types`, "@", 0, 1);
  if (found === ":" && slip.kind(-1) === Token.Local && slip.opening.startsWith("de")) {
    const isOneWord = isWholeType[slip.kind(1)] === 1 && /^[,)]$/.test(slip.text(2));
    return isOneWord
      ? slip.rearranging(`the type comes first: \`${slip.text(1)} ${slip.text(-1)}\``, -1, 1, [1, " ", -1])
      : `the type comes first, and then \`${slip.text(-1)}\` without a colon`;
  }
  const isCutName = isName[slip.kind(-1)] && slip.isAttached() && /^[^,(){}\]=*]/.test(found);
  return isCutName ? adviseOnCutName(slip.text(-1)) : undefined;
}

export function adviseOnCutName(name: string): string {
  return `the name ends after \`${name}\`; one with other characters, or that only starts with a digit, needs quotes: \`${name[0]}"..."\``;
}

export function adviseOnLiteral(slip: Slip): SlipAdvice | undefined {
  const [before, found] = [slip.text(-1), slip.text()];
  if (found === "'") return "strings stand in double quotes, and a character is written as its number";
  if (slip.kind(-1) === Token.String && slip.text(-2) === "c" && slip.isAttached())
    return "a quote inside a string is written `\\22`";
  if (!slip.expects(Token.ConstantWord)) return undefined;
  if (slip.kind() === Token.String && before === "]")
    return slip.prefixing('a string constant is written `c"..."`', "c");
  if (slip.kind() === Token.String || slip.kind(-1) === Token.String) {
    return 'a string is no pointer: define a global constant that holds it as `c"..."`, and use the name of that';
  }
  const isRepeated = isTypeWord[slip.kind()] === 1 && (before === "," || before === "[" || before === found);
  return isRepeated ? slip.replacing(`the type is given already: drop this \`${found}\``, "") : undefined;
}
