import type { ChangeDesc, Text } from "@codemirror/state";
import type { Position, Range } from "vscode-languageserver";

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

export function positionAt(doc: Text, offset: number): Position {
  const { number, from } = doc.lineAt(offset);
  return { line: number - 1, character: offset - from };
}

function offsetAt(doc: Text, { line, character }: Position): number {
  if (line >= doc.lines) return doc.length;
  const { from, length } = doc.line(line + 1);
  return from + Math.min(character, length);
}

export function stretchOf(doc: Text, { start, end }: Range): Stretch {
  return { from: offsetAt(doc, start), to: offsetAt(doc, end) };
}

/** One state of the text. A result keeps the revision that it is about, so that its places stay right after edits. */
export class Revision {
  private next: { readonly changes: ChangeDesc; readonly revision: Revision } | undefined;

  constructor(readonly doc: Text) {}

  followedBy(changes: ChangeDesc, doc: Text): Revision {
    return (this.next = { changes, revision: new Revision(doc) }).revision;
  }

  /** Where a range of this revision is in the newest one. */
  locate(range: Range): Stretch {
    let { from, to } = stretchOf(this.doc, range);
    for (let step = this.next; step; step = step.revision.next) {
      from = step.changes.mapPos(from, 1);
      to = Math.max(from, step.changes.mapPos(to, -1));
    }
    return { from, to };
  }
}
