import { operandsOf, type GlobalValue } from "../../ir/globals.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { innerValues, type Value } from "../../ir/values.js";
import { defineModuleAnalysis } from "../analysis.js";
import { keptBodies } from "../calls/kept-bodies.js";
import { libraryFunction } from "../calls/library-calls.js";
import { localUses } from "../flow/uses.js";
import { definitionOf, derivesPointer } from "./definitions.js";

/** An integer variable whose address goes to `printf` is probably there for `%n`. */
function mayTakeCount(pointer: Value): boolean {
  const variable = definitionOf(pointer);
  return variable?.kind === "variable" && variable.valueType.kind === "integer";
}

/** Whether an instruction at most reads through one of its operands. */
function onlyReads(module: Module, user: Instruction, operand: number): boolean {
  if (!user.call) return user.opcode === "icmp" || (user.opcode === "load" && user.flags.length === 0);
  const library = libraryFunction(module, user.call);
  const position = operand - 1;
  if (!library) return false;
  // The program may write through a pointer that it gets back, as from `strchr` or `strtol`.
  if (position === 0 && (library.returns === "inside" || library.writes === "pointer")) return false;
  if (library.strings?.includes(position) || library.sources?.includes(position)) return true;
  return library.format === "printf" && position > library.strings!.at(-1)! && !mayTakeCount(user.operands[operand]!);
}

/** The same, also for a cast or an offset whose result is only read through. */
function isReadOnlyUse(module: Module, user: Instruction, operand: number): boolean {
  if (!derivesPointer(user)) return onlyReads(module, user, operand);
  const uses = localUses(user.block.body).get(user) ?? [];
  return uses.every((use) => onlyReads(module, use.user, use.index));
}

/** The globals that the module may write to, by name or through their address. It reads every body. */
export const changedVariables = defineModuleAnalysis((module): Pick<ReadonlySet<GlobalValue>, "has"> => {
  const changed = new Set<GlobalValue | undefined>();
  const addAll = (value: Value): void => {
    if (value.kind === "global") changed.add(value.target);
    else innerValues(value).forEach(addAll);
  };
  let isComplete = module.syntaxFaults.length === 0 && !module.directives.some(({ directive }) => directive === "asm");
  for (const global of module.globals) operandsOf(global).forEach(addAll);
  for (const { blocks, syntaxFaults } of keptBodies(module)) {
    isComplete &&= syntaxFaults.length === 0;
    for (const user of blocks.flatMap(({ instructions }) => instructions)) {
      user.operands.forEach((value, operand) => {
        if (value.kind !== "local" && value.kind !== "integer" && !isReadOnlyUse(module, user, operand)) addAll(value);
      });
    }
  }
  return isComplete ? changed : { has: () => true };
});
