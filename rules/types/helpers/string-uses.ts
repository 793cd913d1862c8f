// How a module uses each global that holds a string, as far as it matters for changing the string's length.
import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { localUses } from "../../../src/analysis/flow/uses.js";
import { operandsOf, type GlobalValue } from "../../../src/ir/globals.js";
import { namedCallee, type Instruction, type Operation } from "../../../src/ir/instructions.js";
import { allBodies } from "../../../src/ir/module.js";
import { innerValues, signedIntegerValue, type Value } from "../../../src/ir/values.js";
import type { Span } from "../../../src/source/span.js";

export interface StringUses {
  /** The types at its uses that may repeat its own. */
  readonly types: Span[];
  /** It goes only to functions that stop at its NUL. */
  isOnlyText: boolean;
  /** A `getelementptr` counts in whole arrays from it. */
  isSteppedOver: boolean;
}

/** They read no argument past its NUL, and neither keep nor return it. */
const textReaders = new Set("printf fprintf puts fputs scanf perror strlen strcmp fopen getenv atoi".split(" "));

function readsText({ call }: Instruction): boolean {
  const callee = call && namedCallee(call);
  return callee !== undefined && !callee.bodySpan && textReaders.has(callee.name.text);
}

const isZero = (index: Value): boolean => signedIntegerValue(index) === 0n;

function keepsAddress({ opcode, operands }: Operation): boolean {
  return opcode === "bitcast" || (opcode === "getelementptr" && operands.slice(1).every(isZero));
}

function takesAsText(user: Instruction): boolean {
  if (!keepsAddress(user)) return readsText(user);
  return (localUses(user.block.body).get(user) ?? []).every((use) => readsText(use.user));
}

/** It parses all bodies again: see `Module.parseBody`. */
export const stringUses = defineModuleAnalysis((module) => {
  const strings = new Map<GlobalValue | undefined, StringUses>();
  // A use may hide in text with a syntax error.
  let isComplete = module.syntaxFaults.length === 0;
  for (const global of module.globals) {
    if (global.kind !== "variable" || global.initializer?.kind !== "string") continue;
    strings.set(global, { types: [], isOnlyText: true, isSteppedOver: false });
  }
  const visitValue = (value: Value, user: Instruction | undefined): void => {
    if (value.kind === "expression")
      return visitOperation(value.operation, keepsAddress(value.operation) ? user : undefined);
    if (value.kind !== "global") return innerValues(value).forEach((inner) => visitValue(inner, undefined));
    const uses = strings.get(value.target);
    if (!uses) return;
    uses.types.push({ start: value.typeStart, end: value.start });
    uses.isOnlyText &&= user !== undefined && takesAsText(user);
  };
  const visitOperation = ({ opcode, statedType, operands }: Operation, user: Instruction | undefined): void => {
    const [base, first] = operands;
    const uses = opcode === "getelementptr" && base?.kind === "global" ? strings.get(base.target) : undefined;
    uses?.types.push(statedType!);
    if (uses && first && statedType!.type.kind === "array" && !isZero(first)) uses.isSteppedOver = true;
    for (const operand of operands) visitValue(operand, user);
  };
  for (const global of module.globals) for (const value of operandsOf(global)) visitValue(value, undefined);
  for (const { blocks, syntaxFaults } of allBodies(module)) {
    isComplete &&= syntaxFaults.length === 0;
    for (const { instructions } of blocks) for (const user of instructions) visitOperation(user, user);
  }
  for (const uses of strings.values()) uses.isOnlyText &&= isComplete;
  return strings;
});
