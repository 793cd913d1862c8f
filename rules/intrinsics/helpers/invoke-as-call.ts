import type { Fix } from "../../../src/engine/finding.js";
import { targetBlock } from "../../../src/ir/values.js";
import { opcodeSpan, type Instruction } from "../../../src/ir/instructions.js";
import { quoteLocal } from "../../../src/ir/wording.js";
import { insert, inTextOrder, remove, replace, statementSeparator, type Edit } from "../../../src/source/edits.js";
import { sliceText } from "../../../src/source/span.js";

/** The entries of the pad's `phi`s for the edge that goes away. */
function withoutUnwindEntries(invoke: Instruction): Edit[] {
  const phis = targetBlock(invoke.operands.at(-1)!)?.instructions.filter(({ opcode }) => opcode === "phi") ?? [];
  return phis.flatMap(({ operands }) => {
    const label = operands.findIndex((each, index) => index % 2 === 1 && targetBlock(each) === invoke.block);
    if (label < 0 || operands.length === 2) return [];
    // The brackets that are left over belong to the neighbour.
    return label === 1
      ? remove({ start: operands[0]!.start, end: operands[2]!.start })
      : remove({ start: operands[label - 2]!.end, end: operands[label]!.end });
  });
}

/** A guess that writes a `call`, and a branch to where the `invoke` went on when nothing was thrown. */
export function invokeAsCall(source: Uint8Array, invoke: Instruction): Fix | undefined {
  const [normal, unwind] = [invoke.operands.at(-2)!, invoke.operands.at(-1)!];
  const head = sliceText(source, { start: invoke.start, end: normal.typeStart });
  if (normal.kind !== "local" || !head.trimEnd().endsWith("to")) return undefined;
  const call = head.trimEnd().slice(0, -"to".length);
  // The line end after a comment has to stay, or what follows would become a part of it.
  const start = invoke.start + (call.includes(";") ? call : call.trimEnd()).length;
  const edits = [
    replace(opcodeSpan(invoke), "call"),
    remove({ start, end: unwind.end }),
    insert(invoke.end, `${statementSeparator(source, invoke)}br label ${sliceText(source, normal)}`),
    ...withoutUnwindEntries(invoke),
  ];
  const description = `write \`call\`, and branch to ${quoteLocal(normal)}`;
  return { description, kind: "guess", followsHelp: true, edits: inTextOrder(edits) };
}
