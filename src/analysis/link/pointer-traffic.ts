// What the analysis of memory shows about the pointers that cross between files, as plain data.
import type { Body } from "../../ir/functions.js";
import { hasLocalLinkage, type GlobalValue } from "../../ir/globals.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import type { Span } from "../../source/span.js";
import { precedes } from "../flow/dominators.js";
import type { Fact } from "../memory/domain/facts.js";
import { knownNumber } from "../memory/domain/numbers.js";
import type { MemoryObject } from "../memory/domain/objects.js";
import type { Call } from "../memory/events.js";
import { memoryOf, type Memory } from "../memory/memory.js";
import { functionBehind } from "../memory/steps/calls.js";
import { reachOf } from "../memory/summaries/summary.js";
import { isOptimized } from "../producer.js";
import type { ParameterUse, PassedPointer } from "./summary.js";

type Unplaced<Item> = Omit<Item, "span" | "range"> & { readonly span: Span };

/** What every call does through the parameters: of each kind of use, the one that reaches farthest. */
function parameterUses({ summary }: Memory): Unplaced<ParameterUse>[] {
  const uses = new Map<string, Unplaced<ParameterUse>>();
  for (const use of summary.uses) {
    const { position, span } = use;
    const [deed, reach] = [use.deed === "resizes" ? "frees" : use.deed, reachOf(use)] as const;
    const key = `${position} ${deed}`;
    if (reach > (uses.get(key)?.reach ?? -1)) uses.set(key, { position, deed, reach, span });
  }
  return [...uses.values()];
}

/** For each object, the last instruction of the function itself that goes through it or releases it. */
function lastUses(memory: Memory): ReadonlyMap<MemoryObject, Instruction> {
  const last = new Map<MemoryObject, Instruction>();
  for (const { address, instruction, activation } of [...memory.eventsOf("access"), ...memory.eventsOf("release")]) {
    if (address.kind !== "pointer" || activation.caller) continue;
    if (instruction.start > (last.get(address.object)?.start ?? -1)) last.set(address.object, instruction);
  }
  return last;
}

function describe(
  address: Fact,
  call: Call,
  last: ReadonlyMap<MemoryObject, Instruction>,
): Pick<PassedPointer, "target" | "room" | "isUsedAfter"> | undefined {
  if (address.kind === "null")
    return knownNumber(address.offset) === 0 ? { target: "null", room: undefined, isUsedAfter: false } : undefined;
  if (address.kind !== "pointer") return undefined;
  const { kind, definition, size } = address.object;
  const [bytes, offset] = [knownNumber(size), knownNumber(address.offset)];
  const room = bytes === undefined || offset === undefined ? undefined : bytes - offset;
  const use = last.get(address.object);
  const isUsedAfter = use !== undefined && precedes(call.instruction, use);
  if (kind === "foreign" && !isUsedAfter) return undefined;
  const isConstant = kind === "function" || (definition?.kind === "variable" && definition.isConstant);
  return { target: isConstant ? "constant" : kind === "foreign" ? "heap" : kind, room, isUsedAfter };
}

/** Gathers both sides for one module, body by body. */
export class PointerTraffic {
  /** By definition. */
  readonly uses = new Map<GlobalValue, readonly Unplaced<ParameterUse>[]>();
  /** By declaration. */
  readonly passed = new Map<GlobalValue, Unplaced<PassedPointer>[]>();

  constructor(private readonly module: Module) {}

  add(body: Body): void {
    const memory = memoryOf(this.module, body);
    if (!hasLocalLinkage(body.function)) this.uses.set(body.function, parameterUses(memory));
    let last: ReadonlyMap<MemoryObject, Instruction> | undefined;
    const seen = new Set<Instruction>();
    for (const call of memory.eventsOf("call")) {
      const { instruction, activation, conditions, args, library } = call;
      const callee = functionBehind(call.callee);
      if (!callee || callee.bodySpan || library || activation.caller || seen.has(instruction)) continue;
      if (conditions.branches > 0 && isOptimized(this.module, body)) continue;
      seen.add(instruction);
      args.forEach((address, position) => {
        const known = describe(address, call, (last ??= lastUses(memory)));
        const { start, end, type } = instruction.call.args[position]!;
        if (!known || type.kind !== "pointer" || type.addressSpace !== 0) return;
        const pointer = { position, span: { start, end }, ...known };
        if (!this.passed.get(callee)?.push(pointer)) this.passed.set(callee, [pointer]);
      });
    }
  }
}
