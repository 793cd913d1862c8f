import type { Fact } from "../../../src/analysis/memory/domain/facts.js";
import { changedVariables } from "../../../src/analysis/values/changed-variables.js";
import { isNull } from "../../../src/analysis/values/constant-shapes.js";
import { definitionOf } from "../../../src/analysis/values/definitions.js";
import { defineRule, type Report } from "../../../src/engine/rule.js";
import type { Module } from "../../../src/ir/module.js";
import { definingInstruction, type Value } from "../../../src/ir/values.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { isEvidence, onEvents } from "../helpers/evidence.js";
import { madeHere, quoteObject } from "../helpers/places.js";

const standardStreams: ReadonlySet<string> = new Set([
  "stdin",
  "stdout",
  "stderr",
  "__stdinp",
  "__stdoutp",
  "__stderrp",
]);

function faultOf(module: Module, argument: Value, stream: Fact): Report | undefined {
  if (stream.kind === "pointer" && stream.object.type?.kind === "pointer") {
    const name = quoteObject(stream.object);
    return {
      span: argument,
      message: `this passes the address of ${name}, in place of the stream that it holds`,
      related: madeHere(stream.object, "this variable holds a pointer"),
      help: `load the pointer from ${name}, and pass that`,
      cause: `${argument.start}`,
    };
  }
  const load = definingInstruction(argument);
  const variable = load?.opcode === "load" ? definitionOf(load.operands[0]!) : undefined;
  if (variable?.kind !== "variable" || !standardStreams.has(variable.name.text)) return undefined;
  if (!variable.initializer || !isNull(variable.initializer) || changedVariables(module).has(variable))
    return undefined;
  return {
    span: variable.nameSpan,
    message: `this defines a new ${quoteGlobal(variable)} that is null, in place of the C library's`,
    related: [{ span: argument, message: "it is used as a stream here" }],
    help: "declare it with `external global`, and no initializer",
    cause: `${variable.start}`,
  };
}

export const streamMisuse = defineRule({
  id: "stream-misuse",
  summary: "a function of the C library that takes a `FILE *` gets one",
  level: "warn",
  body: onEvents("call", (call, { module, report }) => {
    const position = call.library?.file;
    const argument = position === undefined ? undefined : call.instruction.call.args[position];
    const fault = argument && faultOf(module, argument, call.args[position!]!);
    if (fault && isEvidence(module, call)) report(fault);
  }),
});
