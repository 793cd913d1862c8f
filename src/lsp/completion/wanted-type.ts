// The type that the statement calls for at the cursor. Types are compared as text without blanks.
import { formatType } from "../../ir/format-type.js";
import type { Type } from "../../ir/types.js";
import { closes, opens } from "../../syntax/faults/brackets.js";
import { kindOf, kindSet, Token } from "../../syntax/lex/vocabulary.js";
import type { Snapshot } from "../snapshot.js";
import type { Statement } from "./statement.js";

const startsType = kindSet([Token.IntegerType, Token.TypeWord, Token.Local, "ptr", "void", "[", "{", "<"]);
const [star, comma, addrspace, openParenthesis] = [kindOf("*"), kindOf(","), kindOf("addrspace"), kindOf("(")];

/** Which of an instruction's parts between commas is an address. */
const addressParts: ReadonlyMap<string, number> = new Map(
  Object.entries({ load: 1, store: 1, getelementptr: 1, atomicrmw: 0, cmpxchg: 0, indirectbr: 0, va_arg: 0 }),
);

export function keyOf(type: Type | string): string {
  return (typeof type === "string" ? type : formatType(type)).replace(/\s+/g, "");
}

export function isPointerKey(key: string): boolean {
  return /^ptr|\*$/.test(key);
}

/** The token after the one given, or after its closing bracket. */
function skip({ tokens }: Snapshot, first: number, end: number): number {
  let [token, depth] = [first, 0];
  do depth += opens[tokens.kind(token)]! - closes[tokens.kind(token++)]!;
  while (depth > 0 && token < end);
  return token;
}

/** A version without typed pointers reads each as `ptr`. Undefined for a type that only holds one. */
function asOpaque(key: string): string | undefined {
  const [pointer, space = ""] = /(?:addrspace\(0\)|(addrspace\(\d+\)))?\*$/.exec(key) ?? [];
  return pointer && `ptr${space}`;
}

/** The first type that is written among some tokens, outside their brackets. */
function firstTypeIn(snapshot: Snapshot, first: number, end: number): string | undefined {
  const { tokens, module } = snapshot;
  let start = first;
  while (start < end && !startsType[tokens.kind(start)]) start = skip(snapshot, start, end);
  if (start >= end) return undefined;
  let next = skip(snapshot, start, end);
  while (next < end && [star, addrspace, openParenthesis].includes(tokens.kind(next))) next = skip(snapshot, next, end);
  const key = keyOf(snapshot.textOf({ start: tokens.start(start), end: tokens.endBefore(next) }));
  if (key.includes("*") && !module.types.typedPointers) return asOpaque(key);
  const alias = module.typeDefinitions.find(({ isAlias, nameSpan }) => isAlias && snapshot.textOf(nameSpan) === key);
  return alias ? keyOf(alias.type) : key;
}

/** The type of the value at the cursor: the one before it, or else that of the first operand, as in `add` and `phi`. */
export function typeOfValue(snapshot: Snapshot, { level, first, cursor }: Statement): string | undefined {
  const end = cursor.previous + 1;
  const part = level.parts.at(-1)!;
  return firstTypeIn(snapshot, part < end ? part : first, end);
}

/** Whether the cursor is at the start of a case of a `switch`. */
export function startsCase({ tokens }: Snapshot, { opening, levels, cursor }: Statement): boolean {
  return opening === "switch" && levels.length === 2 && tokens.kind(cursor.previous) !== comma;
}

/** Tells the integer types to which a `trunc`, `zext` or `sext` can convert its operand. */
export function fitsCast(snapshot: Snapshot, { opening, first, cursor }: Statement): (type: string) => boolean {
  const direction = opening === "trunc" ? -1 : /^[sz]ext$/.test(opening) ? 1 : 0;
  const source = direction === 0 ? undefined : firstTypeIn(snapshot, first, cursor.previous)?.match(/^i(\d+)$/);
  return (type) => !source || Math.sign(Number(type.slice(1)) - Number(source[1])) === direction;
}

/** The type that is likeliest to be written at the cursor, where something else decides it. */
export function likelyType(snapshot: Snapshot, statement: Statement): string | undefined {
  const { tokens, module } = snapshot;
  const { opening, level, levels, cursor } = statement;
  const part = level.parts.length - 1;
  if (!cursor.scope) return undefined;
  if (tokens.kind(level.opener) === openParenthesis && tokens.kind(level.opener - 1) === Token.Global) {
    const callee = module.findGlobal(tokens.name(level.opener - 1).text)?.valueType;
    const parameter = callee?.kind === "function" ? callee.parameters[part] : undefined;
    return parameter && formatType(parameter);
  }
  if (startsCase(snapshot, statement)) return firstTypeIn(snapshot, statement.first, level.opener);
  if (levels.length > 1) return undefined;
  if (opening === "ret") return cursor.scope.parsed && formatType(cursor.scope.parsed.valueType.returnType);
  if (addressParts.get(opening) === part) return "ptr";
  if (opening !== "select") return undefined;
  const chosen = part === 2 ? firstTypeIn(snapshot, level.parts[1]!, level.parts[2]!) : undefined;
  // The key of an array or a vector has lost the blanks that it needs.
  return part === 0 ? "i1" : chosen?.match(/^[%\w.*]+$/)?.[0];
}
