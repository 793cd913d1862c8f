import { diffArrays } from "diff";
import { findText, latin1Of } from "../source/bytes.js";
import { bytesOfCharacter } from "../source/file-names.js";

const contextLines = 3;
/** The search for the shortest patch is quadratic in its length. Past this many lines, a longer one will do. */
const maxEditLength = 2000;

/** A line of a patch: its sign, and then the line with its end. */
type PatchLine = string;

function linesOf(bytes: Uint8Array): string[] {
  const lines: string[] = [];
  for (let start = 0, end; start < bytes.length; start = end) {
    end = findText(bytes, "\n", start) + 1 || bytes.length;
    lines.push(latin1Of(bytes, start, end));
  }
  return lines;
}

function signed(sign: string, lines: readonly string[]): PatchLine[] {
  return lines.map((line) => sign + line);
}

/** Line for line, which stays short for the many changes of a renumbering, and is right for any. */
function compareInStep(before: readonly string[], after: readonly string[]): PatchLine[] {
  const common = before.slice(0, after.length);
  return [
    ...common.flatMap((line, index) => (line === after[index] ? [` ${line}`] : [`-${line}`, `+${after[index]}`])),
    ...signed("-", before.slice(common.length)),
    ...signed("+", after.slice(common.length)),
  ];
}

function compare(before: string[], after: string[]): PatchLine[] {
  const changes = diffArrays(before, after, { maxEditLength });
  if (!changes) return compareInStep(before, after);
  return changes.flatMap(({ added, removed, value }) => signed(added ? "+" : removed ? "-" : " ", value));
}

/** The stretches of lines that are changed or near a change. */
function hunksOf(lines: readonly PatchLine[]): { start: number; end: number }[] {
  const hunks: { start: number; end: number }[] = [];
  for (const [index, line] of lines.entries()) {
    if (line.startsWith(" ")) continue;
    const hunk = { start: Math.max(0, index - contextLines), end: Math.min(lines.length, index + contextLines + 1) };
    const last = hunks.at(-1);
    if (last && hunk.start <= last.end) last.end = hunk.end;
    else hunks.push(hunk);
  }
  return hunks;
}

/** A file name as git writes it, in quotes and with octal escapes where it has to be. */
function headerName(name: string): string {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;
  const quoted = name.replace(/[^ -~]|["\\#]/gu, (character) => bytesOfCharacter(character).map(octal).join(""));
  return quoted !== name ? `"${quoted}"` : name.includes(" ") ? `${name}\t` : name;
}

/** The lines that start a file's part of a unified diff for `git apply` or `patch -p1`. */
export function patchHeader(path: string): string[] {
  return [`--- ${headerName(`a/${path}`)}\n`, `+++ ${headerName(`b/${path}`)}\n`];
}

/** The lines after the header, one character per byte so that every byte survives. */
export function* patchHunks(before: Uint8Array, after: Uint8Array): Iterable<string> {
  const lines = compare(linesOf(before), linesOf(after));
  let grown = 0;
  let added = 0;
  for (const { start, end } of hunksOf(lines)) {
    const hunk = lines.slice(start, end);
    const [oldCount, newCount] = ["+", "-"].map((other) => hunk.filter((line) => !line.startsWith(other)).length);
    const oldStart = start - added + 1;
    yield `@@ -${oldStart},${oldCount} +${oldStart + grown},${newCount} @@\n`;
    for (const line of hunk) {
      yield line.endsWith("\n") ? line : `${line}\n`;
      if (!line.endsWith("\n")) yield "\\ No newline at end of file\n";
    }
    added += hunk.length - oldCount!;
    grown += newCount! - oldCount!;
  }
}
