// The constraint string of inline assembly, as far as LLVM reads it without knowing the target.
import { formatText, type Text } from "../../src/ir/names.js";
import type { Span } from "../../src/source/span.js";

/** The span is a range of characters in the string. */
export interface Constraint extends Span {
  readonly role: "output" | "input" | "clobber" | "label";
  /** With `*`: the operand is a pointer to the value. */
  readonly isIndirect: boolean;
  readonly alternatives: number;
  /** What may hold the operand, such as `r`, `m` and `{ax}`, with a `|` between two alternatives. */
  readonly codes: string[];
  /** Of an output: the input tied to it in each alternative, or under -1 by an input without alternatives. */
  readonly ties: Map<number, Constraint>;
}

export interface ConstraintFault extends Span {
  readonly reason: string;
}

const roles: Readonly<Record<string, Constraint["role"]>> = { "=": "output", "~": "clobber", "!": "label" };

function modifierFault(modifiers: string, { role }: Constraint): string | undefined {
  if (/[#*]/.test(modifiers)) return "has a `#` or `*` among its modifiers";
  if (new Set(modifiers).size < modifiers.length) return "repeats a modifier";
  return modifiers.includes("&") && role !== "output" ? "has `&`, which is only for outputs" : undefined;
}

function tie(input: Constraint, alternative: number, output: Constraint | undefined): string | undefined {
  if (input.role !== "input") return "is tied to an operand by number, which only an input can be";
  if (output?.role !== "output") return "refers by number to an operand that is not an earlier output";
  const key = input.alternatives > 1 ? alternative : -1;
  if (key >= 0 && (output.alternatives === 1 || key >= output.alternatives)) {
    return "has an alternative that its output lacks";
  }
  const earlier = output.ties.get(key);
  if (earlier && (key >= 0 || earlier !== input)) return "is tied to an output that already has an input";
  output.ties.set(key, input);
  return undefined;
}

/** A register in braces, an operand's number, `^` with two letters, `@` with a counted name, or one letter. */
const code = /\{[^}]*\}?|\d+|\^.{0,2}|@\d?|./sy;

function codesFault(codes: string, constraint: Constraint, earlier: readonly Constraint[]): string | undefined {
  let alternative = 0;
  for (let at = 0; at < codes.length;) {
    code.lastIndex = at;
    const [text] = code.exec(codes)!;
    at += text.length + (text.startsWith("@") ? Number(text.slice(1)) : 0);
    if (text.startsWith("{") && !text.endsWith("}")) return "lacks a closing `}`";
    if (at > codes.length || (text.startsWith("^") && text.length < 3)) return "ends inside a code of several letters";
    constraint.codes.push(text);
    if (text === "|") alternative++;
    const fault = /^\d/.test(text) ? tie(constraint, alternative, earlier[Number(text)]) : undefined;
    if (fault) return fault;
  }
  return undefined;
}

/** @param hasLabels whether `!` opens a label constraint, rather than being a letter like any other */
export function parseConstraints(text: string, hasLabels: boolean): Constraint[] | ConstraintFault {
  const constraints: Constraint[] = [];
  const shape = hasLabels ? /^([=~!]?)(\*?)([&%#*]*)(.*)$/s : /^([=~]?)(\*?)([&%#*]*)(.*)$/s;
  let start = 0;
  for (const piece of text === "" ? [] : text.split(",")) {
    const [, prefix = "", star, modifiers = "", codes = ""] = shape.exec(piece)!;
    const span = { start, end: start + piece.length };
    const constraint: Constraint = {
      start,
      end: span.end,
      role: roles[prefix] ?? "input",
      isIndirect: star === "*",
      alternatives: piece.split("|").length,
      codes: [],
      ties: new Map(),
    };
    let reason = codes === "" ? "names no register or kind of operand" : modifierFault(modifiers, constraint);
    if (prefix === "~" && !piece.startsWith("~{")) reason = "is a clobber, which names a register in braces";
    reason ??= codesFault(codes, constraint, constraints);
    if (reason) return { ...span, reason };
    constraints.push(constraint);
    start = span.end + 1;
  }
  return constraints;
}

export function takesArgument({ role, isIndirect }: Constraint): boolean {
  return role === "input" || (role === "output" && isIndirect);
}

/** Outputs come first and clobbers last. Inputs and labels may mix. */
export function orderFault(constraints: readonly Constraint[]): ConstraintFault | undefined {
  const ranks = { output: 0, input: 1, label: 1, clobber: 2 };
  const index = constraints.findIndex(({ role }, at) => at > 0 && ranks[role] < ranks[constraints[at - 1]!.role]);
  if (index < 0) return undefined;
  const { start, end, role } = constraints[index]!;
  return { start, end, reason: `is out of order: ${role}s come before ${constraints[index - 1]!.role}s` };
}

/** Where a range of a string's characters is written; the whole string if it has escapes. */
export function spanIn(string: Text, { start, end }: Span): Span {
  const isPlain = string.end - string.start === string.text.length + 2 && end > start;
  return isPlain ? { start: string.start + 1 + start, end: string.start + 1 + end } : string;
}

export function quoteConstraint(string: Text, { start, end }: Span): string {
  return end > start ? `the constraint \`${formatText(string.text.slice(start, end))}\`` : "an empty constraint";
}
