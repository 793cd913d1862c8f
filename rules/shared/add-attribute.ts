import type { Fix } from "../../src/engine/finding.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import type { Module } from "../../src/ir/module.js";
import { insert } from "../../src/source/edits.js";
import { sliceText } from "../../src/source/span.js";

/** Where a function's attributes start. Undefined if a comment stands before the closing parenthesis. */
function attributePosition({ source }: Module, fn: FunctionValue): number | undefined {
  const later = fn.addressSpace ?? fn.unnamedAddr;
  if (later) return later.end;
  const start = (fn.parameters.at(-1) ?? fn.nameSpan).end;
  const rest = /^[\s(,.]*\)/.exec(sliceText(source, { start, end: fn.end }));
  return rest ? start + rest[0].length : undefined;
}

/** It is not a safe fix, since it changes what the optimizer makes of the program. */
export function addFunctionAttribute(module: Module, fn: FunctionValue, attribute: string): Fix | undefined {
  const start = attributePosition(module, fn);
  if (start === undefined) return undefined;
  return {
    description: `add \`${attribute}\``,
    kind: "behavior-change",
    edits: [insert(start, ` ${attribute}`)],
  };
}
