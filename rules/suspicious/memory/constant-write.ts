import { accessesWithCallees } from "../../../src/analysis/memory/callee-accesses.js";
import type { Access } from "../../../src/analysis/memory/accesses.js";
import { isMeantToRun } from "../../../src/analysis/flow/execution.js";
import { definitionOf } from "../../../src/analysis/memory/tracer.js";
import { defineRule } from "../../../src/engine/rule.js";
import type { Module } from "../../../src/ir/module.js";
import { accessedInCallee, definedHere, describeAccess, quoteName } from "../helpers/places.js";

const amdgpuTriple = /^(amdgcn|r600)/;
const amdgpuConstantSpaces = [4, 6];

function readOnlyPlace({ triple }: Module, { origin, pointer: { type } }: Access): string | undefined {
  const object = definitionOf(origin);
  if (object?.kind === "function") return `the code of ${quoteName(origin, "a function")}`;
  if (object?.kind === "variable" && object.isConstant) return `the constant ${quoteName(origin, "global")}`;
  if (type.kind !== "pointer" || !amdgpuConstantSpaces.includes(type.addressSpace)) return undefined;
  return amdgpuTriple.test(triple?.text ?? "") ? `address space ${type.addressSpace}, which is constant` : undefined;
}

export const constantWrite = defineRule({
  id: "constant-write",
  summary: "nothing writes to a constant or to a function",
  level: "warn",
  body(body, { module, report }) {
    for (const access of accessesWithCallees(module, body)) {
      const place = access.writes && readOnlyPlace(module, access);
      if (!place || !isMeantToRun(module, access.instruction)) continue;
      report({
        span: access.pointer,
        message: `${describeAccess(access)} to ${place}`,
        related: [...definedHere(access.origin, "defined here"), ...accessedInCallee(access)],
        help: definitionOf(access.origin)?.kind === "variable" ? "write `global` in place of `constant`" : undefined,
      });
    }
  },
});
