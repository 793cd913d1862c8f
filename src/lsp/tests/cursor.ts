// Texts with a marked position, for the tests of single features.
import type { Position, Range, TextEdit } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { defaultVersion, type LlvmVersion } from "../../llvm/version.js";
import { Snapshot } from "../snapshot.js";

const cursorMark = "‸";

function documentOf(text: string): TextDocument {
  return TextDocument.create("", "llvm", 0, text);
}

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  return TextDocument.applyEdits(documentOf(text), [...edits]);
}

/** Positions come from the protocol's own library, and so are independent of irsem's. */
export function positionOf(text: string, part: string): Position {
  if (!text.includes(part)) throw new Error(`the text has no "${part}"`);
  return documentOf(text).positionAt(text.indexOf(part));
}

export class Marked {
  readonly text: string;
  readonly position: Position;
  readonly snapshot: Snapshot;

  constructor(marked: string, version: LlvmVersion = defaultVersion) {
    this.text = marked.replace(cursorMark, "");
    this.position = positionOf(marked, cursorMark);
    this.snapshot = new Snapshot(this.text, version);
  }

  /** With the cursor at the first place where `part` stands, or at the mark inside `part`. */
  static at(text: string, part: string, version?: LlvmVersion): Marked {
    const marked = part.includes(cursorMark) ? part : cursorMark + part;
    return new Marked(
      text.replace(marked.replace(cursorMark, ""), () => marked),
      version,
    );
  }

  /** The line, counted from 1, and the text. */
  show(range: Range): string {
    return `${range.start.line + 1}:${documentOf(this.text).getText(range)}`;
  }
}
