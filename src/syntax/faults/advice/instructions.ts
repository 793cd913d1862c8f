// Advice on how an instruction starts, and on the shape of its operands.
import { floatPredicates, integerPredicates } from "../../../llvm/keywords.js";
import { closest } from "../../../source/suggest.js";
import { kindSet, Token } from "../../lex/vocabulary.js";
import { startsOperation } from "../misplaced.js";
import type { Slip, SlipAdvice } from "./slip.js";
import { adviseOnCutName } from "./values.js";

const bySign = (signed: string, unsigned: string, float: string): string =>
  `write \`${signed}\` for signed integers, \`${unsigned}\` for unsigned ones, or \`${float}\` for floats`;
const noCopy = "LLVM has no plain assignment";

const otherOpcodes: readonly (readonly [written: RegExp, help: string, likeliest?: string])[] = [
  [/^i?div$/, bySign("sdiv", "udiv", "fdiv"), "sdiv"],
  [/^(?:[su]?mod|fmod|rem)$/, bySign("srem", "urem", "frem"), "srem"],
  [/^(?:shr|sar)$/, "write `ashr` for signed integers, or `lshr` for unsigned ones", "ashr"],
  [/^cmp$/, "write `icmp` for integers and pointers, or `fcmp` for floats", "icmp"],
  [/^not$/, "write `xor` with `-1` as the second operand"],
  [/^neg$/, "write `sub` with `0` as the first operand, or `fneg` for a float"],
  [/^(?:mov|move|copy)$/, `${noCopy}: use the value itself, or \`store\` it`],
  [/^(?:jmp|jump|goto)$/, "write `br label` and the block's name", "br label"],
  [/^return$/, "write `ret`", "ret"],
  [/^gep$/, "write `getelementptr`", "getelementptr"],
];

const comparisons = new Map(
  Object.entries({ "==": "eq", "!=": "ne", neq: "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge" }),
);
const isValue = kindSet([
  Token.Integer,
  Token.SignedInteger,
  Token.Float,
  Token.Boolean,
  Token.Local,
  Token.Global,
  "null",
]);
const isTypeWord = kindSet([Token.IntegerType, Token.TypeWord, "ptr"]);
const startsType = kindSet([Token.IntegerType, Token.TypeWord, "ptr", Token.Local, "[", "{", "<"]);

function adviseOnAssignment(slip: Slip): SlipAdvice | undefined {
  const offset = Number(isTypeWord[slip.kind()]);
  if (slip.kind(-1) !== Token.LocalDef || !isValue[slip.kind(offset)]) return undefined;
  if (!slip.endsLine(offset)) return "an instruction starts with its opcode, such as `add`, `load` or `call`";
  return `${noCopy}: write \`${slip.text(offset)}\` wherever \`${slip.text(-1)}\` is used`;
}

export function adviseOnOpening(slip: Slip): SlipAdvice | undefined {
  if (!slip.expects("alloca")) return undefined;
  const [found, kind] = [slip.text(), slip.kind()];
  if (kind === Token.GlobalDef)
    return slip.prefixing(`the result of an instruction is a local: write \`%${found.slice(1)}\``, "%", 0, 1);
  if (slip.afterBareDefinition()) return slip.prefixing(`a name starts with \`%\`: write \`%${slip.bareName}\``, "%");
  if (kind === Token.Global && slip.text(1) === "(")
    return slip.prefixing(`write \`call\` and the return type before \`${found}\``, "call ");
  if (found === "label" && slip.kind(1) === Token.Label)
    return slip.replacing(`a block starts with its name alone: \`${slip.text(1)}:\``, "");
  if (kind === Token.Local && slip.first === 0) {
    if (slip.text(1) === ":")
      return slip.text(2) === "="
        ? slip.replacing("write `=`", "=", 1, 2)
        : slip.prefixing(`a label is defined without its \`%\`: \`${found.slice(1)}:\``, "", 0, 1);
    if (slip.isAttached(1)) return adviseOnCutName(found);
    return startsOperation[slip.kind(1)] && !slip.endsLine()
      ? slip.appending(`write \`=\` after \`${found}\``, " =", 0)
      : undefined;
  }
  const [, help, likeliest] = otherOpcodes.find(([pattern]) => pattern.test(found)) ?? [];
  return adviseOnAssignment(slip) ?? (help && likeliest ? slip.replacing(help, likeliest) : help);
}

export function adviseOnBareLabel(slip: Slip): SlipAdvice | undefined {
  if (slip.kind() !== Token.Word) return undefined;
  if (slip.text(-1) === "br") return slip.prefixing(`write \`br label %${slip.bareName}\``, "label %");
  const isAlone = slip.first === 0 && slip.expects("alloca") && slip.bareNameEndsLine();
  return isAlone
    ? slip.prefixing(`a label ends in a colon: \`${slip.bareName}:\``, `${slip.bareName}:`, 0, slip.bareName.length)
    : undefined;
}

/** The parser takes the predicates of both instructions, but only those of one would do. */
function adviseOnUnknownPredicate(slip: Slip): SlipAdvice {
  const predicates = slip.followsFcmp() ? floatPredicates : integerPredicates;
  const meant = slip.isWord() ? closest(slip.text(), predicates) : undefined;
  if (meant) return slip.replacing(`did you mean \`${meant}\`?`, meant);
  return `write one of these: ${predicates.map((it) => `\`${it}\``).join(", ")}`;
}

export function adviseOnPredicate(slip: Slip): SlipAdvice | undefined {
  if (!slip.expects(Token.Predicate)) return undefined;
  const found = slip.text() + (slip.text(1) === "=" ? "=" : "");
  const relation = comparisons.get(found) ?? found.toLowerCase();
  if (!/^(?:eq|ne|[lg][te])$/.test(relation)) return adviseOnUnknownPredicate(slip);
  const last = Number(slip.text(1) === "=");
  if (slip.followsFcmp()) return slip.replacing(`did you mean \`o${relation}\`?`, `o${relation}`, 0, last);
  return /^[lg]/.test(relation)
    ? slip.replacing(`write \`s${relation}\` for signed numbers, or \`u${relation}\``, `s${relation}`, 0, last)
    : slip.replacing(`write \`${relation}\``, relation, 0, last);
}

export function adviseOnOperands(slip: Slip): SlipAdvice | undefined {
  const { opening } = slip;
  const [before, found] = [slip.text(-1), slip.text()];
  const followsOpcode = startsOperation[slip.kind(-1)] === 1 || slip.kind(-1) === Token.Flag;
  if (found === "(" && followsOpcode && slip.expects(Token.IntegerType) && !/^(?:call|invoke|ret)$/.test(opening)) {
    return "drop the parentheses: only a constant expression inside an operand has them, and an instruction does not";
  }
  if (followsOpcode && slip.expects("(") && startsType[slip.kind()]) {
    return "an instruction cannot stand inside another: give it a line and a name of its own, and use that name here";
  }
  if (slip.expects("label") && !slip.expects(Token.IntegerType) && slip.kind() === Token.Local)
    return slip.prefixing(`write \`label ${found}\``, "label ");
  if (opening === "phi" && found === "label") return slip.replacing("a `phi` names its blocks without `label`", "");
  if (opening === "phi" && slip.text(-3) === "phi" && slip.text(-2) === "[")
    return "write the type of the result after `phi`";
  if (opening === "switch" && found === "," && slip.expects("]"))
    return slip.replacing("no comma stands between the cases of a `switch`", "");
  if (opening.endsWith("value") && slip.expects(Token.Integer) && isTypeWord[slip.kind()]) {
    return slip.replacing(`the indices of \`${opening}\` are plain numbers: drop the \`${found}\``, "");
  }
  const isFirstOperand =
    isValue[slip.kind()] === 1 &&
    slip.expects(",") &&
    !slip.hasBefore(",") &&
    (slip.endsLine() || slip.text(1) === ",");
  if (isFirstOperand && (opening === "load" || opening === "getelementptr")) {
    if (before !== "ptr" && before !== "*")
      return slip.appending(`a comma and the pointer's type come next: \`${before}, ptr ${found}\``, ", ptr", -1);
    return `\`${opening}\` takes a type first: write the type that \`${found}\` points to and a comma, then the pointer`;
  }
  if (before === "," && slip.expected.size === 1 && slip.expects(Token.MetadataName)) {
    return slip.stopsShort ? slip.replacing("drop the comma", "", -1) : `\`${opening}\` takes no further operand`;
  }
  return undefined;
}

const hasTwoOperands = /^(?:f?(?:add|sub|mul)|[suf](?:div|rem)|shl|[al]shr|and|x?or|[if]cmp)$/;

/** A comma may follow any whole instruction, so it is asked for only where another operand plainly starts. */
export function adviseOnComma(slip: Slip): SlipAdvice | undefined {
  if (!slip.expects(",") || slip.endsLine(-1) || slip.isAttached()) return undefined;
  const startsOperand = isValue[slip.kind()]
    ? hasTwoOperands.test(slip.opening) && !slip.hasBefore(",")
    : (isTypeWord[slip.kind()] === 1 || /^(?:label|align|\[)$/.test(slip.text())) && !slip.endsLine();
  return startsOperand && slip.opening !== "ret"
    ? slip.appending(`write a comma before \`${slip.text()}\``, ",", -1)
    : undefined;
}
