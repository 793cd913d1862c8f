import { castOpcodes, opcodes } from "../../llvm/opcodes.js";
import { fastMathFlags } from "../../llvm/keywords.js";
import { functionAttributeLines, valueAttributeLines } from "./attribute-lines.js";
import { flagLines, instructionLines } from "./instruction-lines.js";

export interface KeywordEntry {
  readonly role: "instruction" | "flag" | "attribute";
  readonly line: string;
  /** Its section of the Language Reference. */
  readonly anchor: string;
}

const casts: ReadonlySet<string> = new Set(castOpcodes);

/** The instruction under which the Language Reference explains a flag. */
const homeOfFlag: Readonly<Record<string, string>> = {
  nuw: "add",
  nsw: "add",
  exact: "udiv",
  disjoint: "or",
  nneg: "zext",
  samesign: "icmp",
  inbounds: "getelementptr",
  nusw: "getelementptr",
  tail: "call",
  musttail: "call",
  notail: "call",
  atomic: "load",
  volatile: "load",
  elementwise: "atomicrmw",
};

function anchorOf(opcode: string): string {
  return `${opcode.replace("_", "-")}${casts.has(opcode) ? "-to" : ""}-instruction`;
}

function entriesOf(
  role: KeywordEntry["role"],
  lines: Readonly<Record<string, string>>,
  anchor: (word: string) => string,
): [string, KeywordEntry][] {
  return Object.entries(lines).map(([word, line]) => [word, { role, line, anchor: anchor(word) }]);
}

export const keywordEntries: ReadonlyMap<string, KeywordEntry> = new Map([
  ...opcodes.map((opcode): [string, KeywordEntry] => [
    opcode,
    { role: "instruction", line: instructionLines[opcode], anchor: anchorOf(opcode) },
  ]),
  ...entriesOf("flag", flagLines, (flag) =>
    fastMathFlags.includes(flag) ? "fast-math-flags" : anchorOf(homeOfFlag[flag]!),
  ),
  ...entriesOf("attribute", valueAttributeLines, () => "parameter-attributes"),
  ...entriesOf("attribute", functionAttributeLines, () => "function-attributes"),
]);

export function describeKeyword(word: string): string[] {
  const entry = keywordEntries.get(word);
  if (!entry) return [];
  return [`\`${word}\`: ${entry.line}`, `[Language Reference](https://llvm.org/docs/LangRef.html#${entry.anchor})`];
}
