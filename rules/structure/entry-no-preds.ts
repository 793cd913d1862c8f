import { controlFlow, successorLabels } from "../../src/analysis/flow/control-flow.js";
import type { Fix } from "../../src/engine/finding.js";
import { defineRule } from "../../src/engine/rule.js";
import type { Block } from "../../src/ir/functions.js";
import { headSpan } from "../../src/ir/instructions.js";
import { formatName } from "../../src/ir/names.js";
import { targetBlock } from "../../src/ir/values.js";
import { quoteBlock } from "../../src/ir/wording.js";
import { latin1Of } from "../../src/source/bytes.js";
import { lineEndAt, startOfOwnLine } from "../../src/source/own-lines.js";

function freshLabel({ body }: Block): string {
  const definitions = [
    ...body.function.parameters,
    ...body.blocks,
    ...body.blocks.flatMap(({ instructions }) => instructions),
  ];
  const taken = new Set(definitions.map(({ name }) => name?.text));
  let label = "entry";
  for (let suffix = 0; taken.has(label); suffix++) label = `entry.${suffix}`;
  return label;
}

/** A named block takes no number, so nothing has to be renumbered. */
function addEntryBlock(entry: Block, source: Uint8Array): Fix | undefined {
  const first = entry.instructions[0];
  // A phi would need a value for the new edge, which only the author knows.
  if (!first || first.opcode === "phi") return undefined;
  const head = entry.labelled ? entry.start : (first.records[0] ?? first).start;
  const lineStart = startOfOwnLine(source, head);
  const newline = lineEndAt(source, head);
  const indent = latin1Of(source, startOfOwnLine(source, first.start) ?? first.start, first.start) || "  ";
  const target = entry.labelled ? `%${latin1Of(source, entry.start, entry.end)}` : formatName("%", entry.name);
  const text = `${freshLabel(entry)}:${newline}${indent}br label ${target}${newline}${newline}`;
  const at = lineStart ?? head;
  return { description: "add an entry block before it", kind: "repair", edits: [{ start: at, end: at, text }] };
}

export const entryNoPreds = defineRule({
  id: "entry-no-preds",
  summary: "nothing branches to a function's entry block, and it has no `phi`",
  body(body, { module, report }) {
    const entry = body.blocks[0];
    if (!entry || body.isPartial) return;
    const sources = controlFlow(body).predecessors[0]!;
    if (sources.length === 0 && entry.instructions[0]?.opcode !== "phi") return;
    const branches = [...new Set(sources)].flatMap(({ terminator }) =>
      terminator!.damaged ? [] : successorLabels(terminator!).filter((label) => targetBlock(label) === entry),
    );
    if (branches.length > 0) {
      return report({
        span: branches[0]!,
        message: `${quoteBlock(entry)} is the entry block, and cannot be branched to`,
        related: [
          { span: entry, message: "the function starts here" },
          ...branches.slice(1, 4).map((span) => ({ span, message: "also branched to here" })),
        ],
        help: `put a new first block before it that only branches to ${quoteBlock(entry)}`,
        fix: addEntryBlock(entry, module.source),
      });
    }
    if (sources.length > 0) return;
    for (const instruction of entry.instructions) {
      if (instruction.opcode !== "phi") break;
      if (instruction.operands.length === 0 || instruction.damaged) continue;
      report({
        span: headSpan(instruction),
        message: "a `phi` cannot stand in the entry block",
        notes: ["the entry block has no predecessors to choose between"],
      });
    }
  },
});
