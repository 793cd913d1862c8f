// For fixes that add instructions. A new value gets a name, so that no number in the function changes.
import type { Body } from "../../src/ir/functions.js";
import { localRefs } from "../../src/ir/local-refs.js";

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
