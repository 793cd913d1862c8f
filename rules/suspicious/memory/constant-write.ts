import { knownNumber } from "../../../src/analysis/memory/domain/numbers.js";
import type { MemoryObject } from "../../../src/analysis/memory/domain/objects.js";
import { defineRule } from "../../../src/engine/rule.js";
import type { Module } from "../../../src/ir/module.js";
import type { Value } from "../../../src/ir/values.js";
import { replace } from "../../../src/source/edits.js";
import type { Guess } from "../../../src/source/guess.js";
import { sliceText } from "../../../src/source/span.js";
import { isEvidence, onEvents } from "../helpers/evidence.js";
import { madeHere, quoteObject, sceneOfAccess } from "../helpers/places.js";

const amdgpuTriple = /^(amdgcn|r600)/;
const amdgpuConstantSpaces = [4, 6];

function readOnlyPlace({ triple }: Module, object: MemoryObject, { type }: Value): string | undefined {
  const { definition } = object;
  if (definition?.kind === "function") return `the code of ${quoteObject(object)}`;
  if (definition?.kind === "variable" && definition.isConstant) return `the constant ${quoteObject(object)}`;
  if (type.kind !== "pointer" || !amdgpuConstantSpaces.includes(type.addressSpace)) return undefined;
  return amdgpuTriple.test(triple?.text ?? "") ? `address space ${type.addressSpace}, which is constant` : undefined;
}

function asVariable({ source }: Module, { definition }: MemoryObject): Guess | undefined {
  if (definition?.kind !== "variable") return undefined;
  const { nameSpan, statedType } = definition;
  const index = sliceText(source, { start: nameSpan.end, end: statedType.start }).lastIndexOf("constant");
  const start = nameSpan.end + index;
  return index < 0 ? undefined : [replace({ start, end: start + "constant".length }, "global")];
}

export const constantWrite = defineRule({
  id: "constant-write",
  summary: "nothing writes to a constant or to a function",
  level: "warn",
  revisits: true,
  body: onEvents("access", (access, { module, report }) => {
    const { address, writes, pointer, size } = access;
    if (!writes || address.kind !== "pointer") return;
    const place = readOnlyPlace(module, address.object, pointer);
    if (!place || knownNumber(size) === 0 || !isEvidence(module, access)) return;
    const { span, subject, related, cause } = sceneOfAccess(access);
    report({
      span,
      message: `${subject} to ${place}`,
      related: [...madeHere(address.object, "defined here"), ...related],
      help: address.object.kind === "global" ? "write `global` in place of `constant`" : undefined,
      guess: asVariable(module, address.object),
      cause,
    });
  }),
});
