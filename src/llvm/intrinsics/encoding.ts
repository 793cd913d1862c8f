// The stored form of one target's intrinsics: its distinct signatures, an empty line, and its names in sorted order.
//
// A name's line holds how many characters it shares with the name before, the rest of the name, and its columns: for
// each tabled version the number of its signature, or `-`. Columns that repeat the line before are left out, and so are
// trailing columns that repeat the one to their left. Numbers are in base 36.

import { tabledVersions } from "../versions/intrinsics.js";

const radix = 36;
const absent = "-";

export interface TableEntry {
  readonly name: string;
  /** One for each tabled version; undefined where the version lacks the intrinsic. */
  readonly signatures: readonly (string | undefined)[];
}

export interface DecodedTable {
  /** Sorted. */
  readonly names: readonly string[];
  signatureAt(row: number, column: number): string | undefined;
}

export function encodeTable(entries: readonly TableEntry[]): string {
  const numbers = new Map<string, string>();
  const numberOf = (signature: string | undefined): string => {
    if (signature === undefined) return absent;
    if (!numbers.has(signature)) numbers.set(signature, numbers.size.toString(radix));
    return numbers.get(signature)!;
  };
  let [previousName, previousColumns] = ["", ""];
  const lines = entries
    .toSorted((left, right) => (left.name < right.name ? -1 : 1))
    .map(({ name, signatures }) => {
      let shared = 0;
      while (shared < previousName.length && name[shared] === previousName[shared]) shared++;
      const cells = Array.from({ length: tabledVersions.length }, (_, column) => numberOf(signatures[column]));
      while (cells.length > 1 && cells.at(-1) === cells.at(-2)) cells.pop();
      const columns = cells.join();
      const line = `${shared.toString(radix)} ${name.slice(shared)}${columns === previousColumns ? "" : ` ${columns}`}`;
      [previousName, previousColumns] = [name, columns];
      return line;
    });
  return `${[...numbers.keys()].join("\n")}\n\n${lines.join("\n")}`;
}

export function decodeTable(text: string): DecodedTable {
  const gap = text.indexOf("\n\n");
  const signatures = text.slice(0, gap).split("\n");
  const names: string[] = [];
  const rows: string[] = [];
  let [name, columns] = ["", ""];
  for (const line of text.slice(gap + 2).split("\n")) {
    const parts = line.split(" ");
    names.push((name = name.slice(0, parseInt(parts[0]!, radix)) + parts[1]));
    rows.push((columns = parts[2] ?? columns));
  }
  return {
    names,
    signatureAt(row, column) {
      const cells = rows[row]!.split(",");
      const cell = cells[Math.min(column, cells.length - 1)]!;
      return cell === absent ? undefined : signatures[parseInt(cell, radix)];
    },
  };
}
