// The messages for an access that is not allowed.
import { RunRule } from "../../engine/own-rules.js";
import { historyOf, type Description, type RelatedSite } from "../faults.js";
import type { Pointer, Site } from "../values.js";
import { bytes, describeActor, describeObject, hex } from "../wording.js";
import type { MemoryObject } from "./object.js";

export interface Access {
  readonly site: Site;
  readonly verb: "reads" | "writes";
  readonly size: number;
}

export type RuleAndDescription = readonly [rule: string, description: Description];

/** An address below this is taken for a member of what a null pointer points to. */
const nullPageSize = 4096n;

/** "the `load` reads 4 bytes", or "`@strcpy` writes 6 bytes" */
function describeAccess({ site, verb, size }: Access): string {
  return `${describeActor(site)} ${verb} ${bytes(size)}`;
}

export function noObject(
  access: Access,
  address: bigint,
  refusedAllocation: RelatedSite | undefined,
): RuleAndDescription {
  const subject = describeAccess(access);
  const related = refusedAllocation ? [refusedAllocation] : [];
  if (address === 0n) return ["null-dereference", { message: `${subject} through a null pointer`, related }];
  if (address < nullPageSize) {
    const message = `${subject} at the address ${address}`;
    const notes = ["so small an address is a null pointer plus an offset, or an integer that is used as a pointer"];
    return ["null-dereference", { message, notes, related }];
  }
  return [
    RunRule.invalidPointer,
    {
      message: `${subject} at the address ${hex(address)}, where no object is`,
      help: "look for a `load` too many, or for data that is read as a pointer",
    },
  ];
}

export function outOfBounds(access: Access, { object, offset }: Pointer): Description {
  const missed =
    offset < 0 ? `${bytes(-offset)} before its start` : `${bytes(offset + access.size - object.size)} too far`;
  return {
    message: `${describeAccess(access)} at offset ${offset} of ${describeObject(object)}, which has ${bytes(object.size)}`,
    label: missed,
    related: historyOf(object),
  };
}

export function deadObject(access: Access, { object }: Pointer): Description {
  const end = object.kind === "heap" ? "it was freed" : "its life has ended";
  return {
    message: `${describeAccess(access)} of ${describeObject(object)} after ${end}`,
    related: historyOf(object),
  };
}

export function constantWrite(access: Access, { object }: Pointer): Description {
  return {
    message: `${describeAccess(access)} to ${describeObject(object)}, which is constant`,
    related: historyOf(object),
  };
}

export function misaligned(subject: string, claimed: number, { object, offset }: Pointer): Description {
  const place = offset === 0 ? describeObject(object) : `offset ${offset} of ${describeObject(object)}`;
  const actual = offset === 0 ? object.alignment : Math.min(object.alignment, offset & -offset);
  return {
    message: `${subject} needs an alignment of ${claimed}, but ${place} is aligned to ${bytes(actual)}`,
    related: historyOf(object),
  };
}

export function unterminated(site: Site, object: MemoryObject): Description {
  return {
    message: `${describeActor(site)} reads a string past the end of ${describeObject(object)}, which has no NUL`,
    related: historyOf(object),
    help: "a C string ends in `\\00`, and its memory needs room for that byte too",
  };
}

export function pointerAsString(site: Site, object: MemoryObject): Description {
  return {
    message: `${describeActor(site)} reads a string from ${describeObject(object)}, which holds a pointer there`,
    related: historyOf(object),
    help: "`load` the pointer, and pass that",
  };
}
