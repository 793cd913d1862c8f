import { operandsOf, type FunctionValue, type GlobalValue } from "../../ir/globals.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { innerValues, type Value } from "../../ir/values.js";
import { defineModuleAnalysis } from "../analysis.js";
import { bodyOf } from "../calls/kept-bodies.js";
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

export const usersOfVariables = defineModuleAnalysis((module) => module.findUsersOfVariables());

/** The variables that the module may write to, by name or through their address. Bodies are read as they are needed. */
class ChangedVariables {
  private readonly changed = new Set<GlobalValue | undefined>();
  private readonly unchanged = new Set<GlobalValue>();
  /** The functions that have been read, and whether they could be read in full. */
  private readonly isWhole = new Map<FunctionValue, boolean>();
  private readonly hidesWrites: boolean;

  constructor(private readonly module: Module) {
    this.hidesWrites =
      module.isFragment ||
      module.syntaxFaults.length > 0 ||
      module.directives.some(({ directive }) => directive === "asm");
    for (const global of module.globals) for (const value of operandsOf(global)) this.addAll(value);
  }

  has(variable: GlobalValue): boolean {
    if (this.hidesWrites || this.changed.has(variable)) return true;
    if (this.unchanged.has(variable)) return false;
    const users = usersOfVariables(this.module).get(variable) ?? [];
    const isChanged = users.some((user) => !this.read(user) || this.changed.has(variable));
    (isChanged ? this.changed : this.unchanged).add(variable);
    return isChanged;
  }

  private addAll(value: Value): void {
    if (value.kind === "global") this.changed.add(value.target);
    else for (const inner of innerValues(value)) this.addAll(inner);
  }

  /** False if a statement that could not be parsed may hide a write. */
  private read(definition: FunctionValue): boolean {
    const known = this.isWhole.get(definition);
    if (known !== undefined) return known;
    const { blocks, syntaxFaults } = bodyOf(this.module, definition);
    for (const user of blocks.flatMap(({ instructions }) => instructions)) {
      user.operands.forEach((value, operand) => {
        if (value.kind !== "local" && value.kind !== "integer" && !isReadOnlyUse(this.module, user, operand))
          this.addAll(value);
      });
    }
    this.isWhole.set(definition, syntaxFaults.length === 0);
    return syntaxFaults.length === 0;
  }
}

export const changedVariables = defineModuleAnalysis((module) => new ChangedVariables(module));
