import type { Body } from "../ir/functions.js";
import { NameIndex } from "./names/name-index.js";
import { ParsedText } from "./parsed-text.js";

/** One state of a document, with the index of its names. Every feature reads one. */
export class Snapshot extends ParsedText {
  readonly names: NameIndex = new NameIndex(this);

  /** The body of the function whose header or body holds an offset. */
  bodyAt(offset: number): Body | undefined {
    return this.bodyOf(this.names.scopeAt(offset)?.parsed);
  }
}
