// Replaces calls of small functions with copies of their bodies.
import { Builder, type Call, type Func, type Instruction, type Value } from "irsem/ir";

const mostInstructions = 40;

/** These would need more than a copy: a stack frame, a personality, an argument's own memory or the addresses of blocks. */
function isSimple(callee: Func): boolean {
  const { instructions, parameters, personality, valueType } = callee;
  const copiesArgument = parameters.some(({ attributes }) =>
    attributes.some((it) => typeof it !== "string" && it.name === "byval"),
  );
  if (callee.isDeclaration || personality || valueType.variadic || copiesArgument) return false;
  const kinds = instructions.map(({ kind }) => kind);
  if (kinds.includes("alloca") || kinds.includes("indirectbr")) return false;
  return kinds.length <= mostInstructions && kinds.includes("ret");
}

function inline(call: Call, callee: Func): void {
  const before = call.block!;
  const after = before.split(call, "returned");
  const copies = new Map<Value, Value>(callee.parameters.map((parameter) => [parameter, call.args[parameter.index]!]));
  const made: Instruction[] = [];
  for (const block of callee.blocks) {
    const copy = call.function!.addBlock(block.name);
    copy.moveBefore(after);
    copies.set(block, copy);
    for (const instruction of block.instructions) {
      made.push(copy.append(instruction.clone()));
      copies.set(instruction, made.at(-1)!);
    }
  }
  const builder = new Builder();
  const result = call.isUsed ? builder.atStart(after).phi(call.type) : undefined;
  for (const instruction of made) {
    // A debugger sees the whole copy as the line of the call.
    instruction.attachments = [];
    instruction.setMetadata("dbg", call.getMetadata("dbg"));
    for (const use of instruction.operandUses) use.value = copies.get(use.value) ?? use.value;
    if (instruction.kind !== "ret") continue;
    result?.addIncoming(instruction.value!, instruction.block!);
    instruction.replaceWith(builder.before(instruction).jump(after));
  }
  before.terminator!.operandUses[0]!.value = copies.get(callee.entry!)!;
  if (result) call.replaceWith(result);
  else call.remove();
}

export function inlineCalls(func: Func): void {
  for (const call of func.instructions) {
    if (call.kind !== "call" || call.callee.kind !== "function" || call.callee === func) continue;
    if (call.functionType === call.callee.valueType && isSimple(call.callee)) inline(call, call.callee);
  }
}
