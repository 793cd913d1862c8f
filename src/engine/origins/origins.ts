import { formatName } from "../../ir/names.js";
import type { Span } from "../../source/span.js";
import { Outline, type Part } from "../../syntax/outline/outline.js";
import type { Origin } from "../diagnostic.js";

/** Each finding of a function repeats its name, so a report would grow with the square of a hostile file. */
const longestText = 2048;

function bounded(text: string): string {
  if (text.length <= longestText) return text;
  const [head, tail] = [text.slice(0, longestText / 2), text.slice(1 - longestText / 2)];
  return `${head.replace(/[\ud800-\udbff]$/, "")}\u2026${tail.replace(/^[\udc00-\udfff]/, "")}`;
}

const nowhere: Origin = {};

/** Says where the places of one text come from. */
export class Origins {
  private readonly outline: Outline;
  private readonly byPart = new Map<Part, Origin>();

  constructor(text: Uint8Array) {
    this.outline = new Outline(text);
  }

  of({ start, end }: Span): Origin {
    // An empty span at the very start stands for the whole file.
    const part = end === 0 ? undefined : this.outline.partAt(start);
    if (!part?.name) return nowhere;
    if (!this.byPart.has(part)) this.byPart.set(part, { function: bounded(formatName("@", part.name)) });
    return this.byPart.get(part)!;
  }
}
