// The keywords that fit a place, other than types and constants. The grammar says which families do, and tables narrow them.
import { captureComponents, floatClasses } from "../../../rules/attributes/helpers/argument-words.js";
import { accessKinds } from "../../../rules/shared/memory-effects.js";
import { flagsOf } from "../../../rules/types/helpers/flags.js";
import { attributeTable, type AttributePlace } from "../../llvm/attributes.js";
import { atomicOperations, floatPredicates, integerPredicates } from "../../llvm/keywords.js";
import { opcodes } from "../../llvm/opcodes.js";
import { inRange } from "../../llvm/version.js";
import { kindOf, kindSet, Token, vocabulary } from "../../syntax/lex/vocabulary.js";
import type { Snapshot } from "../snapshot.js";
import type { Statement } from "./statement.js";
import { isPointerKey, typeOfValue } from "./wanted-type.js";

const words = (text: string): string[] => text.trim().split(/\s+/);

const withoutResult = words("store br ret switch unreachable fence resume indirectbr catchret cleanupret");
const withResult = [
  ...words(`load call getelementptr alloca add icmp sub mul phi sext zext trunc select sdiv srem and or xor shl
    fadd fsub fmul fdiv fcmp sitofp fptosi extractvalue insertvalue`),
  ...opcodes.filter((opcode) => !withoutResult.includes(opcode)),
  ...words("tail musttail notail"),
];
const entityWords = words("define declare attributes target source_filename module");
/** With these, a statement goes on in the next line. */
const continuations = words("to unwind cleanup catch filter");

/** They go before the others that fit, in this order. */
const usual = words(`global constant type private internal external dso_local unnamed_addr align to seq_cst nsw nuw
  inbounds noundef nonnull signext zeroext nounwind noinline noreturn alwaysinline fastcc`);

const usualPredicates = words("eq ne slt sgt sle sge oeq une olt ogt ole oge");

const argumentWords: ReadonlyMap<string, readonly string[]> = new Map([
  ["memory", [...accessKinds, "argmem:", "inaccessiblemem:"]],
  ["captures", captureComponents],
  ["nofpclass", floatClasses],
  ["uwtable", words("sync async")],
]);

const startsType = kindSet([Token.IntegerType, Token.TypeWord, ...words("ptr void label metadata target")]);
const startsValue = kindSet([
  ...[Token.ConstantWord, Token.Boolean, Token.Cast, Token.Binary],
  ...opcodes,
  ...words("null c asm splat blockaddress dso_local_equivalent no_cfi ptrauth"),
]);
/** In some places the grammar takes only one word of these. */
const partlyTaken = kindSet([Token.PlainAttribute, Token.TypeAttribute, Token.Linkage]);
const ptr = kindOf("ptr");

const wordsByKind = new Map<Token, string[]>();
for (const [word, kind] of vocabulary) {
  if (/^[a-z]/.test(word) && !wordsByKind.get(kind)?.push(word)) wordsByKind.set(kind, [word]);
}

/** For the start of a line. */
export function openingWords(statement: Statement): string[] {
  if (!statement.cursor.scope) return entityWords;
  const going = statement.first <= statement.cursor.previous ? continuations.filter((it) => statement.expects(it)) : [];
  return [...going, "store", "call", ...withoutResult, ...withResult];
}

function attributeFilter(snapshot: Snapshot, statement: Statement): (word: string) => boolean {
  const table = attributeTable(snapshot.module.version);
  const place: AttributePlace | undefined = statement.expects(Token.GroupId)
    ? "function"
    : statement.expects(Token.String) && statement.expects(Token.PlainAttribute)
      ? statement.levels.length > 1
        ? "parameter"
        : "result"
      : undefined;
  const type = place === "parameter" ? typeOfValue(snapshot, statement) : undefined;
  return (word) => {
    const traits = place && table.get(word);
    if (!traits) return true;
    const suitsType =
      !type || (isPointerKey(type) ? !/^(?:int|wid|flo)/.test(traits.demand) : !/^poi/.test(traits.demand));
    return traits.places[place] && suitsType;
  };
}

function wordsOfGrammar(snapshot: Snapshot, statement: Statement): string[] {
  const [takesType, takesValue] = [statement.expects(Token.IntegerType), statement.expects(Token.ConstantWord)];
  // Any type may go on with `addrspace(1)*`, which is seldom meant.
  const followsPtr = snapshot.tokens.kind(statement.cursor.previous) === ptr;
  const isPointerSuffix = statement.expects("*") && !followsPtr;
  return [...(statement.expected ?? []), ...(followsPtr ? [kindOf("addrspace")] : [])]
    .filter((kind) => !(takesType && startsType[kind]) && !(takesValue && startsValue[kind]) && kind !== Token.Flag)
    .flatMap((kind) => {
      const family = wordsByKind.get(kind) ?? [];
      return partlyTaken[kind] && !statement.takes(family[0]!) ? family.filter((it) => statement.takes(it)) : family;
    })
    .filter((word) => word !== "addrspace" || !isPointerSuffix)
    .filter(attributeFilter(snapshot, statement));
}

function flagsAt({ versions }: Snapshot, statement: Statement): string[] {
  const opcode = opcodes.find((each) => each === statement.opening);
  const flags =
    opcode && statement.levels.length === 1 ? [...flagsOf(opcode)].filter(([flag]) => kindOf(flag) === Token.Flag) : [];
  const known = flags.filter(([, range]) => versions.every((version) => inRange(version, range))).map(([flag]) => flag);
  return known.length > 0 && statement.takes(known[0]!) ? known : [];
}

export function wordsAt(snapshot: Snapshot, statement: Statement): string[] {
  const { tokens } = snapshot;
  const { opening, level, cursor } = statement;
  if (statement.expects("alloca")) return withResult;
  const owner = level.opener > statement.first && tokens.isWord(level.opener - 1) ? tokens.word(level.opener - 1) : "";
  if (argumentWords.has(owner)) return [...argumentWords.get(owner)!];
  const written = new Set<string>();
  for (let token = cursor.previous; token >= statement.first && tokens.isWord(token); token--) {
    written.add(tokens.word(token));
  }
  const flags = flagsAt(snapshot, statement).filter((flag) => !written.has(flag));
  if (statement.expects(Token.Predicate)) {
    const known = opening === "fcmp" ? floatPredicates : integerPredicates;
    return [...usualPredicates.filter((word) => known.includes(word)), ...known, ...flags];
  }
  if (statement.expects(Token.AtomicOperation)) return [...atomicOperations, "volatile"];
  const all = [...flags, ...wordsOfGrammar(snapshot, statement)].filter((word) => !written.has(word));
  const isConvention = (word: string): boolean => vocabulary.get(word) === Token.Convention;
  return [...usual.filter((word) => all.includes(word)), ...all.filter((word) => !isConvention(word)), ...all];
}
