import type { Pointer, Quantity } from "../../../src/analysis/memory/domain/facts.js";
import { exactly, knownNumber, rangeOf } from "../../../src/analysis/memory/domain/numbers.js";
import type { Access } from "../../../src/analysis/memory/events.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import { count, quoteType } from "../../../src/ir/wording.js";
import { leavesObject } from "../helpers/bounds.js";
import { isEvidence, isOwn, onEvents } from "../helpers/evidence.js";
import { madeHere, quoteObject, sceneOfAccess } from "../helpers/places.js";
import { isScalar } from "./helpers/declared-places.js";
import { exceedsLimit, fillsSingleElement, outgrownAllocation } from "./helpers/likely-overruns.js";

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

function complain(access: Access, address: Pointer, { report }: Context): void {
  const { conversion, type } = access;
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
}

function complainOfLimit(access: Access, { object }: Pointer, { report }: Context): void {
  const { span, related, cause } = sceneOfAccess(access);
  const room = object.size!;
  report({
    span,
    message: `this call may write ${formatBytes(shown(access.limit!, room, access))} to ${quoteObject(object)}, which has ${formatBytes(room)}`,
    related: [...madeHere(object, "the object is made here"), ...related],
    help: "give a limit that is no larger than the room behind the pointer",
    cause,
  });
}

function complainOfLoop(access: Access, { object }: Pointer, { report }: Context): void {
  const { span, subject, related, cause } = sceneOfAccess(access);
  report({
    span,
    message: `${subject} one element after another to ${quoteObject(object)}, which has only ${formatBytes(object.size!)}`,
    related: [...madeHere(object, "the object is made here"), ...related],
    help: "allocate the size of an element times the number of elements",
    cause,
  });
}

export const outOfBounds = defineRule({
  id: "out-of-bounds",
  summary: "an access stays inside its object",
  level: "warn",
  revisits: true,
  body: onEvents("access", (access, context) => {
    const { module } = context;
    const { address } = access;
    if (address.kind !== "pointer") return;
    if (address.object.kind === "foreign") {
      const object = outgrownAllocation(module, access);
      if (object) complain(access, { ...address, object }, context);
      return;
    }
    const tell = leavesObject(access)
      ? complain
      : exceedsLimit(access)
        ? complainOfLimit
        : fillsSingleElement(module, access) && complainOfLoop;
    if (tell && isEvidence(module, access)) tell(access, address, context);
  }),
});
