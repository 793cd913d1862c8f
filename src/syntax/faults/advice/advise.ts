// Slips that people and generators make often enough to deserve a word of their own. Advice quotes the user's own text.
import { remembering } from "../../../source/remember.js";
import { didYouMean } from "../../../source/suggest.js";
import { Token, vocabulary } from "../../lex/vocabulary.js";
import { adviseOnBalance } from "./balance.js";
import { adviseOnEntity } from "./entities.js";
import { adviseOnBareLabel, adviseOnOpening, adviseOnOperands, adviseOnPredicate } from "./instructions.js";
import { adviseOnNumber } from "./numbers.js";
import type { Adviser, Slip } from "./slip.js";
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
const spellers = new WeakMap<ReadonlySet<Token>, (word: string) => { readonly advice: string | undefined }>();

function spellingAdvice(word: string, expected: ReadonlySet<Token>): string | undefined {
  if (!spellers.has(expected)) {
    const words = [...vocabulary]
      .filter(([text, kind]) => expected.has(kind) && /^\w/.test(text))
      .map(([text]) => text);
    spellers.set(
      expected,
      remembering((written: string) => ({ advice: didYouMean(written, words) })),
    );
  }
  return spellers.get(expected)!(word).advice;
}

function adviseOnCharacter(slip: Slip): string | undefined {
  if (!slip.stopsShort && slip.touchesNonAscii()) {
    return 'characters outside ASCII stand only in comments, strings and quoted names such as `%"größe"`';
  }
  const found = slip.text();
  const isHashComment = slip.text(slip.first) === "#" && !slip.text(slip.first + 1).startsWith("dbg");
  if (found === "/" || isHashComment) return "a comment starts with `;`";
  return slip.text(-1) === "," && /^[)\]}>]$/.test(found)
    ? "drop the comma, or write what is missing after it"
    : undefined;
}

function adviseOnSpelling(slip: Slip): string | undefined {
  return slip.isWord() ? spellingAdvice(slip.text(), slip.expected) : undefined;
}

function adviseOnUnknownType(slip: Slip): string | undefined {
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
];

export function advise(slip: Slip): string | undefined {
  for (const adviser of advisers) {
    const advice = adviser(slip);
    if (advice !== undefined) return advice;
  }
  return undefined;
}
