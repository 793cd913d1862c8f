import type { SyntaxFault } from "../../ir/module.js";
import { listOf } from "../../ir/wording.js";
import { remembering } from "../../source/remember.js";
import { isFirstOnLine } from "../lex/characters.js";
import type { Failure } from "../parser.js";
import { advise } from "./advice/advise.js";
import { quotable, Slip } from "./advice/slip.js";
import { Defect, type Tokens } from "../lex/tokens.js";
import { kindOf, kindSet, literals, startsEntity, startsStatement, Token } from "../lex/vocabulary.js";

const comparison = "a comparison such as `eq`";

/** When the first kind is expected, the phrase stands for all the kinds listed. Earlier phrases go first. */
const phrases: readonly (readonly [string, readonly (Token | string)[]])[] = [
  ["a definition or a declaration", ["define", ...[...startsEntity.keys()].filter((kind) => startsEntity[kind])]],
  ["an instruction", ["alloca", ...[...startsStatement.keys()].filter((kind) => startsStatement[kind])]],
  [
    "a field's value",
    [
      Token.Word,
      Token.Label,
      Token.Integer,
      Token.SignedInteger,
      Token.Boolean,
      Token.String,
      "null",
      Token.MetadataId,
      Token.MetadataName,
      "!",
      Token.IntegerType,
      Token.TypeWord,
      Token.Local,
      "ptr",
      "void",
      "label",
      "metadata",
      "[",
      "{",
      "<",
      "target",
    ],
  ],
  [
    "a value",
    [
      Token.ConstantWord,
      Token.Local,
      Token.Global,
      Token.Integer,
      Token.SignedInteger,
      Token.Float,
      Token.Boolean,
      Token.Cast,
      Token.Binary,
      "null",
      "c",
      "[",
      "{",
      "<",
      "getelementptr",
      "icmp",
      "fcmp",
      "fneg",
      "select",
      "extractelement",
      "insertelement",
      "shufflevector",
      "extractvalue",
      "insertvalue",
      "splat",
      "blockaddress",
      "dso_local_equivalent",
      "no_cfi",
      "ptrauth",
      "asm",
    ],
  ],
  [
    "a type",
    [Token.IntegerType, Token.TypeWord, Token.Local, "ptr", "void", "label", "metadata", "[", "{", "<", "target"],
  ],
  ["metadata", [Token.MetadataId, Token.MetadataName, "!"]],
  [
    "an attribute",
    [
      "captures",
      Token.PlainAttribute,
      Token.TypeAttribute,
      Token.SizeAttribute,
      Token.CountAttribute,
      Token.String,
      Token.GroupId,
      "align",
      "alignstack",
      "memory",
      "range",
      "initializes",
      "uwtable",
      "nofpclass",
      "allockind",
      "dead_on_return",
      "denormal_fpenv",
    ],
  ],
  ["a calling convention", [Token.Convention, "cc", "riscv_vls_cc"]],
  [comparison, [Token.Predicate, Token.Boolean]],
  ["an operation such as `add` or `xchg`", [Token.AtomicOperation, Token.Binary]],
  ["an integer", [Token.SignedInteger, Token.Integer]],
];

const kindsOfPhrases = phrases.map(
  ([phrase, members]) =>
    [phrase, members.map((member) => (typeof member === "string" ? kindOf(member) : member))] as const,
);

const kindPhrases: Partial<Record<Token, string>> = {
  [Token.Word]: "a word",
  [Token.Label]: "a label",
  [Token.Integer]: "an integer that is not negative",
  [Token.String]: "a string",
  [Token.Local]: "a `%` name",
  [Token.Global]: "an `@` name",
  [Token.Comdat]: "a `$` name",
  [Token.MetadataName]: "a `!` name",
  [Token.SummaryId]: "a `^` number",
  [Token.GroupId]: "a `#` number",
  [Token.Ordering]: "an ordering such as `seq_cst`",
  [Token.ThreadLocalModel]: "a model such as `localexec`",
  [Token.ComdatSelection]: "a selection kind such as `any`",
};

/** Optional words that would only lengthen a message which has something else to ask for. */
const minorPhrases = new Set(["an attribute", "a calling convention"]);
const minorKinds = kindSet([
  Token.MetadataName,
  "atomic",
  "volatile",
  "elementwise",
  "prefalign",
  "syncscope",
  "thread_local",
  "externally_initialized",
  "addrspace",
  "section",
  "partition",
  "comdat",
  "gc",
  "prefix",
  "prologue",
  "personality",
  "inrange",
  "sideeffect",
  "alignstack",
  "inteldialect",
]);

const defects: Record<Defect, string | undefined> = {
  [Defect.Character]: undefined,
  [Defect.OpenString]: "this string has no closing quote",
  [Defect.OpenComment]: "this comment has no closing `*/`",
  [Defect.NulInName]: "a name cannot hold a NUL byte",
  [Defect.NumberTooLarge]: "this number does not fit in 32 bits",
};

function describeExpected(expected: ReadonlySet<Token>, others: readonly string[]): string {
  const left = new Set(expected);
  // Any type may go on with these, which is seldom what was meant.
  if (left.has(kindOf("*")) && left.size > 1) for (const text of ["*", "("]) left.delete(kindOf(text));
  const parts: string[] = [];
  for (const [phrase, kinds] of kindsOfPhrases) {
    if (!left.has(kinds[0]!)) continue;
    parts.push(phrase);
    for (const kind of kinds) left.delete(kind);
  }
  const minor = parts.filter((part) => minorPhrases.has(part));
  const major = parts.filter((part) => !minorPhrases.has(part));
  for (const kind of left) {
    const phrase = kind >= Token.FirstLiteral ? `\`${literals[kind - Token.FirstLiteral]}\`` : kindPhrases[kind];
    if (phrase) (minorKinds[kind] ? minor : major).push(phrase);
  }
  major.push(...others);
  return listOf([...new Set(major.length > 0 ? major : minor)], "or");
}

interface Expectation {
  readonly kinds: ReadonlySet<Token>;
  readonly expected: string;
}

/** A generator makes the same slip many times. @param codes one character for each kind of token */
const expectationFor = remembering((codes: string, ...others: string[]): Expectation => {
  const kinds = new Set<Token>([...codes].map((code) => code.charCodeAt(0)));
  return { kinds, expected: describeExpected(kinds, others) };
});

function expectationOf(failure: Failure, ending: string | undefined): Expectation {
  const codes: string[] = [];
  const others: string[] = [];
  for (const { text, description } of failure.expected) {
    if (text) codes.push(text[0]!);
    if (description !== undefined) others.push(description);
  }
  return expectationFor(codes.join(""), ...others, ...(ending ? [ending] : []));
}

function describeFound(tokens: Tokens, token: number): string {
  const suffix = tokens.kind(token) === Token.Label ? ":" : "";
  if (tokens.kind(token) === Token.String) return "a string";
  return `\`${quotable(tokens, token)}${suffix}\``;
}

/**
 * Puts a failed parse into words.
 * @param first the first token of the statement or entity
 * @param ending what else could have stood there, if a complete statement was followed by stray text
 */
export function describeFailure(tokens: Tokens, first: number, failure: Failure, ending?: string): SyntaxFault {
  const { token } = failure;
  const kind = tokens.kind(token);
  const defect = kind === Token.Invalid ? defects[tokens.values[token] as Defect] : undefined;
  if (defect) return { ...tokens.span(token), message: defect, help: undefined };

  const { kinds, expected: usual } = expectationOf(failure, ending);
  const startsNext =
    kind === Token.End ||
    ((startsStatement[kind] || startsEntity[kind]) && isFirstOnLine(tokens.source, tokens.start(token)));
  const slip = new Slip(tokens, first, token, kinds, token > first && Boolean(startsNext));
  const expected = slip.followsFcmp() ? usual.replace(comparison, "a comparison such as `oeq`") : usual;
  if (slip.stopsShort) {
    return {
      ...tokens.span(token - 1),
      message: `expected ${expected} after ${describeFound(tokens, token - 1)}`,
      ...advise(slip),
      instead:
        tokens.start(token) < tokens.source.length
          ? { start: tokens.start(token), end: Math.max(tokens.end(token), tokens.start(token) + 1) }
          : undefined,
    };
  }
  const message = `expected ${expected}, found ${describeFound(tokens, token)}`;
  return {
    start: tokens.start(token),
    end: tokens.end(token),
    message,
    ...advise(slip),
  };
}
