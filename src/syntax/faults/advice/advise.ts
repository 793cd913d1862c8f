// Slips that people and generators make often enough to deserve a word of their own. Advice quotes the user's own text.
import type { Advice } from "../../../source/guess.js";
import { remembering } from "../../../source/remember.js";
import { closest } from "../../../source/suggest.js";
import { Token, vocabulary } from "../../lex/vocabulary.js";
import { adviseOnBalance } from "./balance.js";
import { adviseOnEntity } from "./entities.js";
import {
  adviseOnBareLabel,
  adviseOnComma,
  adviseOnOpening,
  adviseOnOperands,
  adviseOnPredicate,
} from "./instructions.js";
import { adviseOnNumber } from "./numbers.js";
import type { Adviser, Slip, SlipAdvice } from "./slip.js";
import { adviseOnMissingType, adviseOnTypeForm } from "./types.js";
import {
  adviseOnBareName,
  adviseOnBareOperand,
  adviseOnByteAsName,
  adviseOnKnownName,
  adviseOnLiteral,
  adviseOnNameForm,
  adviseOnUnsetValue,
} from "./values.js";

/** Slips of one kind share their set of expected tokens. */
const spellers = new WeakMap<ReadonlySet<Token>, (word: string) => { readonly meant: string | undefined }>();

function wordMeant(word: string, expected: ReadonlySet<Token>): string | undefined {
  if (!spellers.has(expected)) {
    const words = [...vocabulary]
      .filter(([text, kind]) => expected.has(kind) && /^\w/.test(text))
      .map(([text]) => text);
    spellers.set(
      expected,
      remembering((written: string) => ({ meant: closest(written, words) })),
    );
  }
  return spellers.get(expected)!(word).meant;
}

function adviseOnCharacter(slip: Slip): SlipAdvice | undefined {
  if (!slip.stopsShort && slip.touchesNonAscii()) {
    return 'characters outside ASCII stand only in comments, strings and quoted names such as `%"größe"`';
  }
  const found = slip.text();
  const isHashComment = slip.text(slip.first) === "#" && !slip.text(slip.first + 1).startsWith("dbg");
  const comment = "a comment starts with `;`";
  // `#include` and its kin are no comments.
  if (isHashComment) return slip.isAttached(slip.first + 1) ? comment : slip.replacing(comment, ";", slip.first);
  if (found === "/") return slip.text(1) === "/" ? slip.replacing(comment, ";", 0, 1) : comment;
  return slip.text(-1) === "," && /^[)\]}>]$/.test(found)
    ? slip.replacing("drop the comma, or write what is missing after it", "", -1)
    : undefined;
}

function adviseOnSpelling(slip: Slip): SlipAdvice | undefined {
  const meant = slip.isWord() ? wordMeant(slip.text(), slip.expected) : undefined;
  return meant && slip.replacing(`did you mean \`${meant}\`?`, meant);
}

function adviseOnUnknownType(slip: Slip): SlipAdvice | undefined {
  if (slip.kind() !== Token.Word || !slip.expects(Token.IntegerType) || slip.expects(Token.Word)) return undefined;
  return `the built-in types are \`ptr\`, \`float\`, \`double\` and integers such as \`i32\`; a type of your own is written \`%${slip.bareName}\``;
}

/** What is sure comes before what is guessed from a word's spelling or place. */
const advisers: readonly Adviser[] = [
  adviseOnCharacter,
  adviseOnUnsetValue,
  adviseOnOpening,
  adviseOnPredicate,
  adviseOnEntity,
  adviseOnBalance,
  adviseOnBareOperand,
  adviseOnOperands,
  adviseOnKnownName,
  adviseOnNumber,
  adviseOnMissingType,
  adviseOnTypeForm,
  adviseOnLiteral,
  adviseOnNameForm,
  adviseOnSpelling,
  adviseOnBareLabel,
  adviseOnUnknownType,
  adviseOnBareName,
  adviseOnByteAsName,
  adviseOnComma,
];

export function advise(slip: Slip): Advice {
  for (const adviser of advisers) {
    const advice = adviser(slip);
    if (advice !== undefined) return typeof advice === "string" ? { help: advice } : advice;
  }
  return {};
}
