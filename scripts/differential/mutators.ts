import * as keywords from "../../src/llvm/keywords.js";
import { binaryOpcodes, castOpcodes } from "../../src/llvm/opcodes.js";
import type { Random } from "./random.js";
import { wordsOf, type Word } from "./words.js";

/** A module that is cut up once, for all its mutants. The text has one character per byte. */
export class Original {
  readonly words: readonly Word[];
  readonly lines: readonly string[];
  /** The indices of the lines that hold more than a comment. */
  readonly codeLines: readonly number[];

  constructor(readonly text: string) {
    this.words = wordsOf(text);
    this.lines = text.split("\n");
    this.codeLines = this.lines.flatMap((line, index) => (/^\s*(;|$)/.test(line) ? [] : index));
  }

  replace({ start, end }: Word, text: string): string {
    return this.text.slice(0, start) + text + this.text.slice(end);
  }
}

/** Makes one slip. Undefined if the module has no place for it. */
type Mutator = (original: Original, random: Random) => string | undefined;

function editLine(edit: (lines: string[], index: number, target: number) => void): Mutator {
  return ({ lines, codeLines }, random) => {
    if (codeLines.length === 0) return undefined;
    const position = random.below(codeLines.length);
    const target = codeLines[position + random.below(13) - 6] ?? random.pick(codeLines)!;
    const edited = [...lines];
    edit(edited, codeLines[position]!, target);
    return edited.join("\n");
  };
}

/** Names mostly mean something only in their own function, and neighbours make the subtlest slips. */
const neighbourhood = 12;

/** Replaces a word by another of its sort: one that stands nearby, anywhere in the module, or in `extras`. */
function swap(isOfSort: (word: Word) => boolean, extras: readonly string[] = []): Mutator {
  return (original, random) => {
    const sort = original.words.filter(isOfSort);
    const word = random.pick(sort.filter(({ isDefinition }) => !isDefinition));
    if (!word) return undefined;
    const position = sort.indexOf(word);
    const nearby = sort.slice(Math.max(0, position - neighbourhood), position + neighbourhood);
    const pools = [nearby, nearby, sort].map((pool) => pool.map(({ text }) => text));
    const others = [...pools, extras].map((pool) => pool.filter((text) => text !== word.text));
    const replacement = random.pick(random.pick(others.filter(({ length }) => length > 0)) ?? []);
    return replacement === undefined ? undefined : original.replace(word, replacement);
  };
}

function matching(pattern: RegExp): (word: Word) => boolean {
  return ({ text }) => pattern.test(text);
}

function among(texts: readonly string[]): (word: Word) => boolean {
  const set = new Set(texts);
  return ({ text }) => set.has(text);
}

function insertAfter(isPlace: (word: Word) => boolean, additions: readonly string[]): Mutator {
  return (original, random) => {
    const word = random.pick(original.words.filter(isPlace));
    return word && original.replace(word, `${word.text} ${random.pick(additions)}`);
  };
}

function remove(isOfSort: (word: Word) => boolean): Mutator {
  return (original, random) => {
    const word = random.pick(original.words.filter(isOfSort));
    return word && original.replace(word, "");
  };
}

function anyOf(...choices: readonly Mutator[]): Mutator {
  return (original, random) => {
    for (const mutator of random.shuffled(choices)) {
      const text = mutator(original, random);
      if (text !== undefined) return text;
    }
    return undefined;
  };
}

function swapWithin(family: readonly string[]): Mutator {
  return swap(among(family), family);
}

const split = (list: string): string[] => list.split(" ");

const isType = matching(/^(i\d+|ptr|void|half|bfloat|float|double|x86_fp80|fp128|ppc_fp128|token)$/);
const types = [
  ...["i1", "i8", "i32", "i64", "i128", "half", "float", "double", "ptr", "void", "label", "token", "metadata"],
  ...["ptr addrspace(1)", "<2 x i32>", "<4 x float>", "<vscale x 2 x i64>", "[2 x i8]", "{ i32, i8 }", "{}"],
];
const constants = ["0", "1", "1.0", "true", "null", "undef", "poison", "zeroinitializer", "none"];
const numbers = ["0", "1", "2", "3", "7", "8", "64", "255", "-1", "65536", "4294967296", "18446744073709551616"];
const flags = [...keywords.operationFlags, "volatile", "atomic", "tail", "musttail", "notail", "distinct"];
const takesFlags = among([
  ...binaryOpcodes,
  ...castOpcodes,
  ...split("getelementptr icmp fcmp call select phi load store"),
]);
const attributes = [
  ...keywords.plainAttributes,
  ...keywords.typeAttributes.map((name) => `${name}(i32)`),
  ...["align 4", "dereferenceable(8)", "memory(none)", "captures(none)", "range(i32 0, 4)", "nofpclass(nan)"],
];
const isAttribute = among(keywords.plainAttributes);
const isLabel = ({ text, previous }: Word): boolean => text.startsWith("%") && previous === "label";
const attachments = split(
  "range tbaa prof nonnull align dereferenceable fpmath noalias annotation callsite mmra associated dbg",
).map((name) => `!${name}`);

/** The kinds of slip. */
export const mutators: Readonly<Record<string, Mutator>> = {
  "move-line": editLine((lines, index, target) => lines.splice(target, 0, ...lines.splice(index, 1))),
  "drop-line": editLine((lines, index) => lines.splice(index, 1)),
  "double-line": editLine((lines, index) => lines.splice(index, 0, lines[index]!)),
  type: swap(isType, types),
  operand: anyOf(
    swap((word) => word.text.startsWith("%") && !isLabel(word), constants),
    swap(matching(/^[%@]/), constants),
    swap(matching(/^@/)),
    swapWithin(constants.filter((text) => /^[a-z]/.test(text))),
  ),
  label: swap(isLabel),
  number: swap(matching(/^-?\d+$/), numbers),
  flag: anyOf(swapWithin(flags), remove(among(flags)), insertAfter(takesFlags, flags)),
  attribute: anyOf(
    swap(isAttribute, attributes),
    remove(isAttribute),
    swap(matching(/^#\d+$/)),
    insertAfter(isAttribute, attributes),
    insertAfter((word) => isType(word) && word.previous === "(", attributes),
  ),
  "metadata-reference": swap(matching(/^!\d+$/), ["null", "!{}", '!"text"']),
  "metadata-word": anyOf(
    swap(matching(/^![a-z]/), attachments),
    swap(matching(/^!"/)),
    swap(matching(/^!DI/)),
    swap(matching(/^(DW_|DIFlag|DISPFlag)/)),
    swap(({ text, previous }) => text.endsWith(":") && (previous === "(" || previous === ",")),
  ),
  keyword: anyOf(
    ...[binaryOpcodes, castOpcodes, keywords.orderings, keywords.linkages, keywords.callingConventions].map(swapWithin),
    swapWithin([...keywords.integerPredicates, ...keywords.floatPredicates]),
    swapWithin(["global", "constant"]),
  ),
};

export interface Mutant {
  readonly kind: string;
  readonly text: string;
}

/** A copy with one slip, of a kind drawn evenly from those that fit. Undefined for a module without code. */
export function mutate(original: Original, random: Random): Mutant | undefined {
  for (const [kind, mutator] of random.shuffled(Object.entries(mutators))) {
    const text = mutator(original, random);
    if (text !== undefined && text !== original.text) return { kind, text };
  }
  return undefined;
}
