// For fixes that add instructions. A new value gets a name, so that no number in the function changes.
import type { Edit } from "../../src/engine/finding.js";
import type { Body } from "../../src/ir/functions.js";
import { localRefs } from "../../src/ir/local-refs.js";
import { lineEndAt, startOfOwnLine } from "../../src/source/own-lines.js";
import { sliceText, type Span } from "../../src/source/span.js";

/** Gives out names such as `%sext` and `%sext.1` that a body neither defines nor uses. */
export function freshNames(body: Body): (stem: string) => string {
  const definitions = [body.function.parameters, body.blocks, ...body.blocks.map(({ instructions }) => instructions)];
  const taken = new Set(definitions.flatMap((list) => list.map(({ name }) => name?.text)));
  for (const [{ name }] of localRefs(body)) taken.add(name.text);
  const counts = new Map<string, number>();
  return (stem) => {
    let count = counts.get(stem) ?? 0;
    const spell = (): string => (count === 0 ? stem : `${stem}.${count}`);
    while (taken.has(spell())) count++;
    counts.set(stem, count + 1);
    return `%${spell()}`;
  };
}

/** What separates a new statement from `neighbour`: a line end and the same indentation, or a space within a line. */
export function statementSeparator(source: Uint8Array, neighbour: Span): string {
  const start = startOfOwnLine(source, neighbour.start);
  return start === undefined ? " " : lineEndAt(source, start) + sliceText(source, { start, end: neighbour.start });
}

export function insertBefore(source: Uint8Array, statement: Span, added: readonly string[]): Edit {
  const separator = statementSeparator(source, statement);
  return { start: statement.start, end: statement.start, text: added.map((text) => text + separator).join("") };
}
