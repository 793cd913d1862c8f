import { remembering } from "../../source/remember.js";
import type { LlvmVersion } from "../version.js";
import genericTable from "./data/generic.generated.js";
import { tabledVersions, targetNames } from "./data/contents.generated.js";
import { encodedTableOf } from "./data/targets.generated.js";
import { IntrinsicTable } from "./encoding.js";
import { isMangled, parseSignature, type Signature } from "./signature.js";

// Names here are without `llvm.`.

export interface Intrinsic {
  /** Without the suffixes of its overloads. */
  readonly name: string;
  readonly signature: Signature;
}

const tables = new Map<string, IntrinsicTable>();

/** The first part of a name: its target, if it has one. */
export function firstPart(name: string): string {
  const dot = name.indexOf(".");
  return dot < 0 ? name : name.slice(0, dot);
}

function tableFor(name: string): IntrinsicTable {
  const prefix = firstPart(name);
  const target = targetNames.includes(prefix) ? prefix : "generic";
  let table = tables.get(target);
  if (table === undefined)
    tables.set(target, (table = new IntrinsicTable(target === "generic" ? genericTable : encodedTableOf(target))));
  return table;
}

/** The first intrinsic of a version, in sorted order, whose name starts with `prefix`. */
function firstStartingWith(table: IntrinsicTable, column: number, prefix: string): number | undefined {
  for (let row = table.seek(prefix); table.nameAt(row)?.startsWith(prefix); row++) {
    if (table.signatureAt(row, column) !== undefined) return row;
  }
  return undefined;
}

/**
 * The intrinsic that a name stands for in a version. Like LLVM, it follows the name part by part for as
 * long as some intrinsic starts that way, and never backs up: `memcpy.element.p0` is not `memcpy`.
 */
export function findIntrinsic(name: string, version: LlvmVersion): Intrinsic | undefined {
  const table = tableFor(name);
  const column = tabledVersions.indexOf(version);
  let found: number | undefined;
  for (let end = 0; end >= 0;) {
    end = name.indexOf(".", end + 1);
    const row = firstStartingWith(table, column, end < 0 ? name : name.slice(0, end));
    if (row === undefined) break;
    found = row;
  }
  if (found === undefined) return undefined;
  const base = table.nameAt(found)!;
  const signature = parseSignature(table.signatureAt(found, column)!);
  const overloaded = signature.results.some(isMangled) || signature.parameters.some(isMangled);
  return name === base || (overloaded && name.startsWith(`${base}.`)) ? { name: base, signature } : undefined;
}

/** A version's intrinsics of the same target as `name`. */
export const namesBeside = remembering((name: string, version: LlvmVersion): readonly string[] => {
  const table = tableFor(name);
  const column = tabledVersions.indexOf(version);
  const names: string[] = [];
  for (let row = 0; table.nameAt(row) !== undefined; row++) {
    if (table.signatureAt(row, column) !== undefined) names.push(table.nameAt(row)!);
  }
  return names;
});
