// Cuts a module into what people paste. It goes by lines, and shares no code with the checker.
import { opcodes } from "../../src/llvm/opcodes.js";

/** Lines of a module, counted from 0, with an exclusive end. */
export interface Piece {
  readonly first: number;
  readonly end: number;
}

export interface FunctionPiece extends Piece {
  /** The lines on which its labels and instructions start, and then that of its `}`. */
  readonly statements: readonly number[];
}

const statement = new RegExp(`^\\s*(?:%\\S+\\s*=|[-\\w$.]+:|#dbg_|(?:${opcodes.join("|")}|tail|musttail|notail)\\b)`);

function codeOf(line: string): string {
  return line.replace(/"[^"]*"|;.*/g, (part) => (part[0] === ";" ? "" : "_")).trimEnd();
}

/** Those that are laid out as LLVM prints them: `define ... {` on one line, and `}` on another. */
export function functionsIn(lines: readonly string[]): FunctionPiece[] {
  const functions: FunctionPiece[] = [];
  let open: { first: number; statements: number[] } | undefined;
  let depth = 0;
  let continues = false;
  for (const [index, line] of lines.entries()) {
    const code = codeOf(line);
    if (/^\s*define\b/.test(code)) {
      open = code.endsWith("{") ? { first: index, statements: [] } : undefined;
      depth = 0;
    } else if (open && code.trim() === "}" && depth === 0) {
      functions.push({ first: open.first, end: index + 1, statements: [...open.statements, index] });
      open = undefined;
    } else if (open && code !== "") {
      if (depth === 0 && !continues && statement.test(code)) open.statements.push(index);
      depth += code.split(/[([{]/).length - code.split(/[)\]}]/).length;
      continues = /[,=]$/.test(code);
    }
  }
  return functions;
}

/** The body without its header, and then runs of one, a few and many statements that cover it between them. */
export function runsIn({ statements }: FunctionPiece, random: () => number): Piece[] {
  const last = statements.length - 1;
  const runs: Piece[] = last > 0 ? [{ first: statements[0]!, end: statements[last]! }] : [];
  for (let at = 0; at < last;) {
    const next = Math.min(last, at + 1 + Math.floor(random() ** 2 * 16));
    runs.push({ first: statements[at]!, end: statements[next]! });
    at = next;
  }
  return runs;
}

/** The module with an empty line for about a third of the definitions and declarations that take one line. */
export function thinnedOut(lines: readonly string[], random: () => number): string[] {
  const isEntity = (line: string): boolean => /^(?:[@$!]\S+ = |%\S+ = type |declare |attributes )/.test(line);
  const isWhole = (code: string, next = ""): boolean =>
    code.split(/[([{]/).length === code.split(/[)\]}]/).length && !/[,=]$/.test(code) && !/^\s+[^\s;]/.test(next);
  return lines.map((line, index) =>
    isEntity(line) && isWhole(codeOf(line), lines[index + 1]) && random() < 1 / 3 ? "" : line,
  );
}
