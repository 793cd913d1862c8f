import { argumentAttribute } from "../../../src/analysis/calls/call-attributes.js";
import { memoryAccesses } from "../../../src/analysis/memory/accesses.js";
import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { isFromClangOrRustc } from "../../../src/analysis/producer.js";
import { isMeantToRun } from "../../../src/analysis/flow/execution.js";
import { definitionOf } from "../../../src/analysis/memory/tracer.js";
import { defineRule } from "../../../src/engine/rule.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import { intrinsicName, type CallSite } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { knownCallee } from "../helpers/callees.js";
import { forbiddingAttribute } from "../helpers/memory-promises.js";
import { namedAddress } from "../helpers/named-address.js";

interface Writes {
  /** The parameters that the body is seen to write through. */
  readonly parameters: ReadonlySet<number>;
  /** It calls something, or writes through a pointer of unknown origin. */
  readonly mayDoMore: boolean;
}

const knownWrites = defineModuleAnalysis(() => new Map<FunctionValue, Writes>());

function writesOf(module: Module, definition: FunctionValue): Writes {
  let writes = knownWrites(module).get(definition);
  if (!writes) {
    const body = module.parseBody(definition);
    const origins = memoryAccesses(module, body).flatMap((it) => (it.writes ? (definitionOf(it.origin) ?? []) : []));
    writes = {
      parameters: new Set(origins.flatMap((origin) => (origin.kind === "parameter" ? origin.index : []))),
      mayDoMore:
        origins.some((origin) => origin.kind === "instruction" && origin.opcode !== "alloca") ||
        body.blocks.some(({ instructions }) => instructions.some(({ call }) => call)),
    };
    knownWrites(module).set(definition, writes);
  }
  return writes;
}

/** Two `noalias` pointers may be equal as long as both are only read. */
function isWritten(module: Module, call: CallSite, callee: FunctionValue | undefined, index: number): boolean {
  const has = (name: string): boolean => argumentAttribute(call, index, name, callee) !== undefined;
  if (has("readonly") || forbiddingAttribute([...call.functionAttributes, ...(callee?.attributes ?? [])], ["argmem"])) {
    return false;
  }
  if (has("sret") || has("writeonly")) return true;
  const writes = callee?.bodySpan && writesOf(module, callee);
  if (writes?.parameters.has(index)) return true;
  // C's `const T *restrict` leaves no trace of the `const`.
  return (writes?.mayDoMore ?? true) && !isFromClangOrRustc(module);
}

function isExclusive(call: CallSite, callee: FunctionValue | undefined, index: number): boolean {
  if (call.args[index]!.type.kind !== "pointer" || !argumentAttribute(call, index, "noalias", callee)) return false;
  return !argumentAttribute(call, index, "readnone", callee) && !argumentAttribute(call, index, "byval", callee);
}

export const aliasedArguments = defineRule({
  id: "aliased-arguments",
  summary: "two `noalias` parameters do not get the same pointer",
  level: "warn",
  call(instruction, { module, report }) {
    const { call } = instruction;
    const { args } = call;
    if (args.length < 2) return;
    const callee = knownCallee(module, call);
    let exclusive = 0;
    for (let index = 0; index < args.length; index++) if (isExclusive(call, callee, index)) exclusive++;
    if (exclusive < 2 || intrinsicName(call)) return;
    const firstAt = new Map<object, Map<number, number>>();
    for (const [index, argument] of args.entries()) {
      const address = isExclusive(call, callee, index) && namedAddress(module, argument);
      if (!address) continue;
      const byOffset = firstAt.get(address.base) ?? new Map<number, number>();
      const first = byOffset.get(address.offset);
      if (first === undefined) {
        firstAt.set(address.base, byOffset.set(address.offset, index));
      } else if (
        [first, index].some((it) => isWritten(module, call, callee, it)) &&
        isMeantToRun(module, instruction)
      ) {
        return report({
          span: argument,
          message: `arguments ${first + 1} and ${index + 1} are the same pointer, but both are \`noalias\``,
          related: [{ span: args[first]!, message: "also passed here" }],
          help: "pass a copy, or remove `noalias` from the parameters",
        });
      }
    }
  },
});
