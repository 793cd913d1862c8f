import { makeFix, type Fix } from "../../../src/engine/finding.js";
import type { MetadataNode } from "../../../src/ir/metadata.js";
import { insert, replace } from "../../../src/source/edits.js";

const unknownType = "!DISubroutineType(types: !{})";

/** Gives a subprogram whose `type` is missing or `null` one that says nothing of its result and parameters. */
export function unknownTypeFix(subprogram: MetadataNode): Fix | undefined {
  const [written, last] = [subprogram.field("type"), subprogram.operands.at(-1)];
  const added = last ? insert(last.end, `, type: ${unknownType}`) : insert(subprogram.end - 1, `type: ${unknownType}`);
  return makeFix("repair", `write \`type: ${unknownType}\``, [written ? replace(written, unknownType) : added]);
}
