// The bytes that a pointer passed to the C library points to, where the module fixes them.
import { defineModuleAnalysis } from "../../../../src/analysis/analysis.js";
import { libraryFunction } from "../../../../src/analysis/calls/library-calls.js";
import { slotBehind, tracerOf } from "../../../../src/analysis/memory/stack-slots.js";
import { definiteInitializer, definitionOf, derivesPointer } from "../../../../src/analysis/memory/tracer.js";
import { operandsOf, type GlobalValue, type GlobalVariable } from "../../../../src/ir/globals.js";
import type { CallSite, Instruction } from "../../../../src/ir/instructions.js";
import { allBodies, type Module } from "../../../../src/ir/module.js";
import { isInteger } from "../../../../src/ir/types.js";
import { innerValues, integerValue, type Value } from "../../../../src/ir/values.js";

export interface ConstantString {
  /** The global or the `alloca`, by name. */
  readonly holder: Value;
  /** Undefined for a string on the stack. */
  readonly variable: GlobalVariable | undefined;
  readonly content: Value;
  /** From the pointer up to the first NUL, or else to the end of the object. One character per byte. */
  readonly text: string;
  readonly terminated: boolean;
}

const listedBytes = new WeakMap<Value, string | undefined>();

function bytesOf(content: Value): string | undefined {
  const { type } = content;
  if (type.kind !== "array" || !isInteger(type.element, 8)) return undefined;
  if (content.kind === "string") return content.text.length === type.length ? content.text : undefined;
  if (content.kind !== "array") return undefined;
  if (!listedBytes.has(content)) {
    const bytes = content.elements.map(integerValue);
    listedBytes.set(content, bytes.includes(undefined) ? undefined : Buffer.from(bytes.map(Number)).toString("latin1"));
  }
  return listedBytes.get(content);
}

/** Whether an instruction at most reads through one of its operands. */
function onlyReads(module: Module, user: Instruction, operand: number): boolean {
  if (!user.call) return user.opcode === "load" || user.opcode === "icmp" || derivesPointer(user);
  const library = libraryFunction(module, user.call);
  if (!library) return false;
  const position = operand - 1;
  if (library.strings?.includes(position)) return user.type.kind !== "pointer";
  return position === library.source || (library.format === "printf" && position > library.strings!.at(-1)!);
}

/** The variables that the module may change. It parses all bodies again, so it is asked only about a likely fault. */
const changedVariables = defineModuleAnalysis((module): ReadonlySet<GlobalValue | undefined> => {
  const changed = new Set<GlobalValue | undefined>();
  const addAll = (value: Value): void => {
    if (value.kind === "global") changed.add(value.target);
    else innerValues(value).forEach(addAll);
  };
  for (const global of module.globals) operandsOf(global).forEach(addAll);
  for (const { blocks } of allBodies(module)) {
    for (const user of blocks.flatMap(({ instructions }) => instructions)) {
      user.operands.forEach((value, operand) => {
        if (!onlyReads(module, user, operand)) addAll(tracerOf(module).origin(value) ?? value);
      });
    }
  }
  return changed;
});

/** Whether the string still holds when the call runs, as far as the module shows. */
export function staysAsWritten(module: Module, { variable }: ConstantString): boolean {
  return !variable || variable.isConstant || !changedVariables(module).has(variable);
}

/** More calls than this on one stack string are not looked through. */
const maxReaders = 16;

function copiedConstant(module: Module, call: CallSite): Value | undefined {
  const source = call.args[1] && tracerOf(module).address(call.args[1]);
  const variable = source?.offset === 0 ? definitionOf(source.base) : undefined;
  return variable?.kind === "variable" && variable.isConstant ? definiteInitializer(variable) : undefined;
}

/** What one store or copy fills a whole slot with, if only the C library reads it. */
function stackContent(module: Module, holder: Value): Value | undefined {
  const slot = slotBehind(module, holder);
  if (slot?.writes.length !== 1 || slot.escapes.length > maxReaders || slot.alloca.operands.length > 0)
    return undefined;
  const { instruction, start, end } = slot.writes[0]!;
  const content = instruction.call ? copiedConstant(module, instruction.call) : instruction.operands[0]!;
  const { type } = slot.alloca.statedType!;
  if (content?.type !== type || type.kind !== "array" || start !== 0 || end !== type.length) return undefined;
  const isRead = (user: Instruction): boolean =>
    user.operands.every((value, operand) => slotBehind(module, value) !== slot || onlyReads(module, user, operand));
  return slot.escapes.every(isRead) ? content : undefined;
}

export function constantString(module: Module, pointer: Value): ConstantString | undefined {
  if (pointer.type.kind !== "pointer") return undefined;
  const { base: holder, offset } = tracerOf(module).address(pointer);
  const definition = definitionOf(holder);
  const variable = definition?.kind === "variable" && !definition.damaged ? definition : undefined;
  const content = variable ? definiteInitializer(variable) : stackContent(module, holder);
  const bytes = content && bytesOf(content);
  if (!content || bytes === undefined || offset < 0 || offset >= bytes.length) return undefined;
  const end = bytes.indexOf("\0", offset);
  return { holder, variable, content, text: bytes.slice(offset, end < 0 ? undefined : end), terminated: end >= 0 };
}
