import { structIndex } from "../../../ir/indexing.js";
import type { Operation } from "../../../ir/instructions.js";
import type { Type } from "../../../ir/types.js";
import type { Conditions } from "../domain/conditions.js";
import type { Fact, Null, Pointer, Quantity } from "../domain/facts.js";
import { anyRange, exactly, plus, someNumber, sum, times, zero } from "../domain/numbers.js";
import { pointerTo } from "../domain/objects.js";
import type { Machine } from "../walk/machine.js";

function movedOption(base: Pointer | Null, bytes: Quantity, conditions: Conditions): Pointer | Null {
  const offset = sum(base.offset, bytes, conditions);
  return base.kind === "null" ? { kind: "null", offset, source: base.source } : pointerTo(base.object, offset);
}

/** A pointer some bytes on from another. */
export function moved(base: Fact, bytes: Quantity, conditions: Conditions): Fact | undefined {
  switch (base.kind) {
    case "pointer":
    case "null":
      return bytes === zero ? base : movedOption(base, bytes, conditions);
    case "choice":
      return { kind: "choice", options: base.options.map((it) => movedOption(it, bytes, conditions)), time: base.time };
    case "undefined":
    case "unwritten":
    case "literal":
      return base;
    default:
      return undefined;
  }
}

/** How many bytes a `getelementptr` adds. */
function bytesAdded(machine: Machine, { statedType, operands }: Operation): Quantity {
  const { layout, state } = machine;
  let type: Type | undefined = statedType!.type;
  let fixed = 0;
  let varying: Quantity | undefined;
  for (let position = 1; position < operands.length; position++) {
    const index = operands[position]!;
    if (position > 1 && type.kind === "struct") {
      const member = index.kind === "integer" ? index.number : Number(structIndex(index));
      fixed += layout.memberOffset(type, member) ?? NaN;
      type = type.members[member];
    } else {
      if (position > 1) type = type.kind === "array" || type.kind === "vector" ? type.element : undefined;
      if (type && index.kind === "integer" && index.number === 0) continue;
      const bytes = times(machine.numberOf(index), (type && layout.allocSize(type)) ?? NaN);
      varying = varying ? sum(varying, bytes, state.conditions) : bytes;
    }
    if (!type || !Number.isSafeInteger(fixed)) return someNumber(anyRange);
  }
  return varying ? plus(varying, fixed) : fixed === 0 ? zero : exactly(fixed);
}

export function offsetPointer(machine: Machine, operation: Operation): Fact | undefined {
  if (operation.type.kind !== "pointer") return undefined;
  return moved(machine.factOf(operation.operands[0]!), bytesAdded(machine, operation), machine.state.conditions);
}
