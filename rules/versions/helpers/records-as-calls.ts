import { recordForms } from "../../../src/analysis/metadata/debug-markers.js";
import type { Context } from "../../../src/engine/rule.js";
import type { Body } from "../../../src/ir/functions.js";
import { hasFlag, intrinsicName, type Instruction } from "../../../src/ir/instructions.js";
import type { DebugRecord } from "../../../src/ir/metadata.js";
import { isPad } from "../../../src/llvm/opcodes.js";
import { removeStatement, replace, type Edit } from "../../../src/source/edits.js";
import { sliceText } from "../../../src/source/span.js";
import { declareOnce } from "../../shared/declarations.js";

/** Whether only the way out of the function may follow. */
function endsFunction(instruction: Instruction | undefined): boolean {
  if (!instruction?.call) return false;
  return hasFlag(instruction, "musttail") || !!intrinsicName(instruction.call)?.startsWith("llvm.experimental.deopt");
}

function takesCallBefore({ opcode, block, index }: Instruction): boolean {
  if (opcode === "phi" || isPad(opcode)) return false;
  // A cast of the result may stand between a `musttail` call and its `ret`.
  return !endsFunction(block.instructions[index - 1]) && !endsFunction(block.instructions[index - 2]);
}

function addCall(record: DebugRecord, { module, has }: Context, edits: Edit[]): void {
  const written = recordForms.get(record.name);
  if (!written || record.operands.length !== written.roles.length + 1) return;
  // The newer kinds start with the operands of `#dbg_value`, and say more.
  const kind = has(written.versions) ? record.name : "dbg_value";
  const { roles } = recordForms.get(kind)!;
  const name = `llvm.${kind.replace("_", ".")}`;
  const texts = record.operands.map((operand) => sliceText(module.source, operand));
  const args = roles.map((_, index) => `metadata ${texts[index]}`);
  edits.push(replace(record, `call void @${name}(${args.join(", ")}), !dbg ${texts.at(-1)}`));
  declareOnce(module, { name, result: "void", parameters: roles.map(() => "metadata") }, edits);
}

/** Adds the edits that turn a body's debug records into calls. A record goes where no call may stand. */
export function addRecordsAsCalls({ blocks }: Body, context: Context, edits: Edit[]): void {
  for (const { instructions } of blocks) {
    for (const instruction of instructions) {
      for (const record of instruction.records) {
        if (takesCallBefore(instruction)) addCall(record, context, edits);
        else edits.push(removeStatement(context.module.source, record));
      }
    }
  }
}
