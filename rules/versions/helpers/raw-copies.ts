// One poison byte spoils a whole integer, but not a value of a byte type. So where such a value becomes an integer, each
// of its bytes is frozen first.
import { defineBodyAnalysis } from "../../../src/analysis/analysis.js";
import { localUses } from "../../../src/analysis/flow/uses.js";
import { formatType } from "../../../src/ir/format-type.js";
import type { Body } from "../../../src/ir/functions.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import { findAttachment } from "../../../src/ir/metadata.js";
import { scalarOf } from "../../../src/ir/types.js";
import { insert, replace, statementSeparator, type Edit } from "../../../src/source/edits.js";
import { partitionPoint } from "../../../src/source/search.js";
import { sliceText, type Span } from "../../../src/source/span.js";

/** A cast to one number or pointer gives poison for a poison byte, as the integer does. */
function keepsBytesApart(result: Instruction): boolean {
  const uses = localUses(result.block.body).get(result) ?? [];
  return uses.some(({ user }) => user.opcode !== "bitcast" || ["vector", "byte"].includes(user.type.kind));
}

/** How many bytes a load copies that may be partly poison; 0 for other instructions. */
function bytesCopied(instruction: Instruction): number {
  const { opcode, type, flags, attachments, damaged } = instruction;
  if (opcode !== "load" || damaged || flags.length > 0 || findAttachment(attachments, "noundef")) return 0;
  const element = scalarOf(type);
  if (element.kind !== "byte" || element.bits % 8 !== 0 || element.bits === 8) return 0;
  if ((type.kind === "vector" && type.scalable) || !keepsBytesApart(instruction)) return 0;
  return (element.bits / 8) * (type.kind === "vector" ? type.length : 1);
}

/** In written order. */
const rewrittenTypes = defineBodyAnalysis(({ blocks }): readonly Span[] =>
  blocks.flatMap(({ instructions }) => instructions.flatMap((it) => (bytesCopied(it) > 0 ? it.statedType! : []))),
);

/** Whether `loadByBytes` writes the type anew in which this one stands. */
export function isInRewrittenType({ start }: Span, body: Body): boolean {
  const types = rewrittenTypes(body);
  return (types[partitionPoint(types, ({ end }) => end <= start)]?.start ?? Infinity) <= start;
}

export function loadByBytes(load: Instruction, source: Uint8Array): Edit[] {
  const count = bytesCopied(load);
  if (count === 0) return [];
  const [vector, bytes, frozen] = [`<${count} x i8>`, `%bytes.${load.start}`, `%frozen.${load.start}`];
  const head = { start: load.start, end: load.opcodeStart };
  const integers = formatType(load.type).replace("b", "i");
  const lines = [
    "",
    `${frozen} = freeze ${vector} ${bytes}`,
    `${sliceText(source, head)}bitcast ${vector} ${frozen} to ${integers}`,
  ];
  return [
    replace(head, `${bytes} = `),
    replace(load.statedType!, vector),
    // A vector may have a stricter alignment of its own.
    ...(load.align ? [] : [insert(load.operands[0]!.end, ", align 1")]),
    insert(load.end, lines.join(statementSeparator(source, load))),
  ];
}

/** For a `bitcast` of a vector to bytes. */
export function freezeLanes(cast: Instruction, source: Uint8Array): Edit[] {
  const lanes = cast.operands[0]!;
  if (lanes.type.kind !== "vector" || scalarOf(lanes.type).kind === "pointer") return [];
  if (!keepsBytesApart(cast)) return [];
  const frozen = `%frozen.${cast.start}`;
  // The operand may have edits of its own, so it stays where it is and the cast moves on.
  const head = { start: cast.start, end: lanes.typeStart };
  const type = formatType(lanes.type).replace(/\bb(?=\d)/, "i");
  const rest = `${sliceText(source, head)}${type} ${frozen}`;
  return [replace(head, `${frozen} = freeze `), insert(lanes.end, statementSeparator(source, cast) + rest)];
}
