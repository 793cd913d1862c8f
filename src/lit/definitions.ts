import { LimitError, maxLitExpansion } from "../source/limits.js";

const reference = /(%\{[\w:-]+\})/;

/** What the `DEFINE` lines of one test have given so far. */
export class Definitions {
  /** Each value is cut so that every use of a name is a piece of its own. */
  private readonly values = new Map<string, readonly string[]>();
  private room = maxLitExpansion;

  define(name: string, value: string): void {
    this.values.set(name, value.split(reference));
  }

  /** Definitions may use others. Inside its own value a name stays as it is. @throws LimitError at `offset` */
  substitute(line: string, offset: number): string {
    const open = [{ name: "", pieces: line.split(reference).values() as Iterator<string, undefined> }];
    const openNames = new Set<string>();
    let expanded = "";
    while (open.length > 0) {
      const { value: piece } = open.at(-1)!.pieces.next();
      if (piece === undefined) {
        openNames.delete(open.pop()!.name);
        continue;
      }
      if (open.length > 1) this.room -= piece.length;
      if (this.room < 0) {
        throw new LimitError(`its \`DEFINE\` lines expand to more than ${maxLitExpansion / 2 ** 20} MiB`, offset);
      }
      const value = openNames.has(piece) ? undefined : this.values.get(piece);
      if (value) {
        open.push({ name: piece, pieces: value.values() });
        openNames.add(piece);
      } else expanded += piece;
    }
    return expanded;
  }
}
