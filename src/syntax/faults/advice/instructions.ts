// Advice on how an instruction starts, and on the shape of its operands.
import { kindSet, Token } from "../../lex/vocabulary.js";
import { startsOperation } from "../misplaced.js";
import type { Slip } from "./slip.js";
import { adviseOnCutName } from "./values.js";

const bySign = (signed: string, unsigned: string, float: string): string =>
  `write \`${signed}\` for signed integers, \`${unsigned}\` for unsigned ones, or \`${float}\` for floats`;
const noCopy = "LLVM has no plain assignment";

const otherOpcodes: readonly (readonly [RegExp, string])[] = [
  [/^i?div$/, bySign("sdiv", "udiv", "fdiv")],
  [/^(?:[su]?mod|fmod|rem)$/, bySign("srem", "urem", "frem")],
  [/^(?:shr|sar)$/, "write `ashr` for signed integers, or `lshr` for unsigned ones"],
  [/^cmp$/, "write `icmp` for integers and pointers, or `fcmp` for floats"],
  [/^not$/, "write `xor` with `-1` as the second operand"],
  [/^neg$/, "write `sub` with `0` as the first operand, or `fneg` for a float"],
  [/^(?:mov|move|copy)$/, `${noCopy}: use the value itself, or \`store\` it`],
  [/^(?:jmp|jump|goto)$/, "write `br label` and the block's name"],
  [/^return$/, "write `ret`"],
  [/^gep$/, "write `getelementptr`"],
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

function adviseOnAssignment(slip: Slip): string | undefined {
  const offset = Number(isTypeWord[slip.kind()]);
  if (slip.kind(-1) !== Token.LocalDef || !isValue[slip.kind(offset)]) return undefined;
  if (!slip.endsLine(offset)) return "an instruction starts with its opcode, such as `add`, `load` or `call`";
  return `${noCopy}: write \`${slip.text(offset)}\` wherever \`${slip.text(-1)}\` is used`;
}

export function adviseOnOpening(slip: Slip): string | undefined {
  if (!slip.expects("alloca")) return undefined;
  const [found, kind] = [slip.text(), slip.kind()];
  if (kind === Token.GlobalDef) return `the result of an instruction is a local: write \`%${found.slice(1)}\``;
  if (slip.afterBareDefinition()) return `a name starts with \`%\`: write \`%${slip.bareName}\``;
  if (kind === Token.Global && slip.text(1) === "(") return `write \`call\` and the return type before \`${found}\``;
  if (found === "label" && slip.kind(1) === Token.Label)
    return `a block starts with its name alone: \`${slip.text(1)}:\``;
  if (kind === Token.Local && slip.first === 0) {
    if (slip.text(1) === ":")
      return slip.text(2) === "=" ? "write `=`" : `a label is defined without its \`%\`: \`${found.slice(1)}:\``;
    if (slip.isAttached(1)) return adviseOnCutName(found);
    return startsOperation[slip.kind(1)] && !slip.endsLine() ? `write \`=\` after \`${found}\`` : undefined;
  }
  return adviseOnAssignment(slip) ?? otherOpcodes.find(([pattern]) => pattern.test(found))?.[1];
}

export function adviseOnBareLabel(slip: Slip): string | undefined {
  if (slip.kind() !== Token.Word) return undefined;
  if (slip.text(-1) === "br") return `write \`br label %${slip.bareName}\``;
  const isAlone = slip.first === 0 && slip.expects("alloca") && slip.bareNameEndsLine();
  return isAlone ? `a label ends in a colon: \`${slip.bareName}:\`` : undefined;
}

export function adviseOnPredicate(slip: Slip): string | undefined {
  if (!slip.expects(Token.Predicate)) return undefined;
  const found = slip.text() + (slip.text(1) === "=" ? "=" : "");
  const relation = comparisons.get(found) ?? found;
  if (!/^(?:eq|ne|[lg][te])$/.test(relation)) return undefined;
  if (slip.opening === "fcmp") return `did you mean \`o${relation}\`?`;
  return /^[lg]/.test(relation)
    ? `write \`s${relation}\` for signed numbers, or \`u${relation}\``
    : `write \`${relation}\``;
}

export function adviseOnOperands(slip: Slip): string | undefined {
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
    return `write \`label ${found}\``;
  if (opening === "phi" && found === "label") return "a `phi` names its blocks without `label`";
  if (opening === "phi" && slip.text(-3) === "phi" && slip.text(-2) === "[")
    return "write the type of the result after `phi`";
  if (opening === "switch" && found === "," && slip.expects("]"))
    return "no comma stands between the cases of a `switch`";
  if (opening.endsWith("value") && slip.expects(Token.Integer) && isTypeWord[slip.kind()]) {
    return `the indices of \`${opening}\` are plain numbers: drop the \`${found}\``;
  }
  const isFirstOperand =
    isValue[slip.kind()] === 1 &&
    slip.expects(",") &&
    !slip.hasBefore(",") &&
    (slip.endsLine() || slip.text(1) === ",");
  if (isFirstOperand && (opening === "load" || opening === "getelementptr")) {
    if (before !== "ptr" && before !== "*")
      return `a comma and the pointer's type come next: \`${before}, ptr ${found}\``;
    return `\`${opening}\` takes a type first: write the type that \`${found}\` points to and a comma, then the pointer`;
  }
  if (before === "," && slip.expected.size === 1 && slip.expects(Token.MetadataName)) {
    return slip.stopsShort ? "drop the comma" : `\`${opening}\` takes no further operand`;
  }
  return undefined;
}
