import { mayRun } from "../../../../src/analysis/flow/execution.js";
import type { RelatedSpan } from "../../../../src/engine/finding.js";
import { isDeclaration, linkageOf, type GlobalValue } from "../../../../src/ir/globals.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";

/** Whether the back end writes a definition of it. */
export function isEmitted(global: GlobalValue): boolean {
  return !isDeclaration(global) && linkageOf(global) !== "available_externally";
}

/** Whether the back end has to make code for it, however well the module is optimized first. */
export function reachesBackEnd(module: Module, instruction: Instruction): boolean {
  return isEmitted(instruction.block.body.function) && mayRun(module, instruction);
}

export function targetChosenHere({ triple }: Module): RelatedSpan[] {
  return triple ? [{ span: triple, message: "the target is chosen here" }] : [];
}

/** The architecture as the triple spells it, in backticks. It is plain text in every triple that the tables know. */
export function quoteArchitecture({ triple }: Module): string {
  return `\`${triple!.text.split("-", 1)[0]}\``;
}
