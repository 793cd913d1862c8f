// The stored form of one target's intrinsics: its distinct signatures, then its names in sorted order, in blocks that
// can be decoded alone. Empty lines stand between these parts.
//
// A name's line holds how many characters it shares with the name before, the rest of the name, and its columns: for
// each tabled version the number of its signature, or `-`. Columns that repeat the line before are left out, and so are
// trailing columns that repeat the one to their left. Numbers are in base 36.

const radix = 36;
const absent = "-";
const blockSize = 16;

export interface TableEntry {
  readonly name: string;
  /** One for each tabled version; undefined where the version lacks the intrinsic. */
  readonly signatures: readonly (string | undefined)[];
}

export function encodeTable(entries: readonly TableEntry[], columnCount: number): string {
  const numbers = new Map<string, string>();
  const numberOf = (signature: string | undefined): string => {
    if (signature === undefined) return absent;
    if (!numbers.has(signature)) numbers.set(signature, numbers.size.toString(radix));
    return numbers.get(signature)!;
  };
  let [previousName, previousColumns] = ["", ""];
  const lines = entries
    .toSorted((left, right) => (left.name < right.name ? -1 : 1))
    .map(({ name, signatures }, row) => {
      const startsBlock = row % blockSize === 0;
      if (startsBlock) [previousName, previousColumns] = ["", ""];
      let shared = 0;
      while (shared < previousName.length && name[shared] === previousName[shared]) shared++;
      const cells = Array.from({ length: columnCount }, (_, column) => numberOf(signatures[column]));
      while (cells.length > 1 && cells.at(-1) === cells.at(-2)) cells.pop();
      const columns = cells.join();
      const line = `${shared.toString(radix)} ${name.slice(shared)}${columns === previousColumns ? "" : ` ${columns}`}`;
      [previousName, previousColumns] = [name, columns];
      return startsBlock ? `\n${line}` : line;
    });
  return [...numbers.keys(), ...lines].join("\n");
}

interface Row {
  readonly name: string;
  readonly columns: string;
}

function decodeBlock(text: string): Row[] {
  let name = "";
  let columns = "";
  return text.split("\n").map((line) => {
    const parts = line.split(" ");
    name = name.slice(0, parseInt(parts[0]!, radix)) + parts[1];
    columns = parts[2] ?? columns;
    return { name, columns };
  });
}

/** Reads an encoded table, and decodes only the blocks that a look-up touches. Rows are sorted by name. */
export class IntrinsicTable {
  private readonly signatures: readonly string[];
  private readonly blocks: readonly string[];
  private readonly decoded = new Map<number, readonly Row[]>();

  constructor(text: string) {
    const parts = text.split("\n\n");
    this.signatures = parts[0]!.split("\n");
    this.blocks = parts.slice(1);
  }

  /** The first row whose name does not sort before `name`. It may be past the end. */
  seek(name: string): number {
    // A block starts with its whole first name, and the space after that sorts before anything in a name.
    const line = `0 ${name}`;
    let low = 0;
    let high = this.blocks.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.blocks[middle]! < line) low = middle;
      else high = middle;
    }
    let row = low * blockSize;
    while ((this.nameAt(row) ?? name) < name) row++;
    return row;
  }

  /** Undefined past the end. */
  nameAt(row: number): string | undefined {
    return this.rowAt(row)?.name;
  }

  signatureAt(row: number, column: number): string | undefined {
    const cells = this.rowAt(row)!.columns.split(",");
    const cell = cells[Math.min(column, cells.length - 1)]!;
    return cell === absent ? undefined : this.signatures[parseInt(cell, radix)];
  }

  private rowAt(row: number): Row | undefined {
    const block = Math.floor(row / blockSize);
    if (block >= this.blocks.length) return undefined;
    if (!this.decoded.has(block)) this.decoded.set(block, decodeBlock(this.blocks[block]!));
    return this.decoded.get(block)![row % blockSize];
  }
}
