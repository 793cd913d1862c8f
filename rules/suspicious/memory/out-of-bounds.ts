import type { Pointer, Quantity } from "../../../src/analysis/memory/domain/facts.js";
import { exactly, knownNumber, rangeOf } from "../../../src/analysis/memory/domain/numbers.js";
import type { Access } from "../../../src/analysis/memory/events.js";
import { defineRule } from "../../../src/engine/rule.js";
import { count, quoteType } from "../../../src/ir/wording.js";
import { leavesObject } from "../helpers/bounds.js";
import { isEvidence, isOwn, onEvents } from "../helpers/evidence.js";
import { madeHere, quoteObject, sceneOfAccess } from "../helpers/places.js";
import { isScalar } from "./helpers/declared-places.js";

/** "16", or "4 × n - 4" */
function formatNumber({ variable, scale, offset }: Quantity): string {
  if (!variable) return `${offset}`;
  const rest = offset === 0 ? "" : ` ${offset < 0 ? "-" : "+"} ${Math.abs(offset)}`;
  return `${scale === 1 ? "" : `${scale} × `}n${rest}`;
}

function formatBytes(size: Quantity): string {
  return size.variable ? `${formatNumber(size)} bytes` : count(size.offset, "byte");
}

/** A number that does not depend on the size of the object is shown by its bound that is nearest to the object. */
function shown(number: Quantity, room: Quantity, { conditions }: Access): Quantity {
  if (!number.variable || number.variable === room.variable) return number;
  const { min, max } = rangeOf(number, conditions);
  return exactly(max < 0 ? max : min);
}

function advise({ type, instruction }: Access, { object, offset }: Pointer): string | undefined {
  if (object.kind === "heap")
    return "check the index, and that the allocation counts bytes and has room for all that is stored";
  const declared = object.type;
  if (!declared || !type) return undefined;
  if (declared.kind === "array" && declared.element === type && knownNumber(offset) === knownNumber(object.size))
    return "indices start at 0, so the last one is one less than the length";
  if (!isScalar(declared) || !isScalar(type) || knownNumber(offset) !== 0) return undefined;
  const remedy =
    type.kind === "pointer" && instruction.opcode === "load"
      ? "if its address is what is needed, use it without a `load`"
      : "convert the value, or correct one of the types";
  return `it is declared as ${quoteType(declared)}, and used as ${quoteType(type)} here: ${remedy}`;
}

export const outOfBounds = defineRule({
  id: "out-of-bounds",
  summary: "an access stays inside its object",
  level: "warn",
  body: onEvents("access", (access, { module, report }) => {
    const { address, conversion, type } = access;
    if (address.kind !== "pointer" || !leavesObject(access) || !isEvidence(module, access)) return;
    // That is the finding of `format-mismatch`.
    if (conversion && type && knownNumber(address.offset) !== undefined && isOwn(access)) return;
    const { object } = address;
    const room = object.size!;
    const [size, offset] = [shown(access.size, room, access), shown(address.offset, room, access)];
    const { span, subject, related, cause } = sceneOfAccess(access);
    report({
      span,
      message: `${subject} ${formatBytes(size)} at offset ${formatNumber(offset)} of ${quoteObject(object)}, which has ${formatBytes(room)}`,
      related: [...madeHere(object, "the object is made here"), ...related],
      notes: room.variable ? ["n stands for the number from which the size of the object is worked out"] : [],
      help: advise(access, address),
      cause,
    });
  }),
});
