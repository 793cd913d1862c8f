import { remembering } from "../../source/remember.js";
import type { LlvmVersion } from "../version.js";
import table from "./data/platforms.generated.js";
import { architectureOf, systemOf, type Architecture, type System } from "./platform-name.js";

/** What `llc` and `clang` say about an architecture with a system. */
export interface Platform {
  readonly architecture: Architecture;
  readonly system: System;
  readonly intBits: number;
  readonly longBits: number;
  /** Also the width of a pointer. */
  readonly sizeBits: number;
  /** The bits of the mantissa of `long double`, which tell its format. */
  readonly longDoublePrecision: number;
  /** For each of the platform's ABIs, the usual one first, its data layouts from the oldest to the newest. */
  readonly abis: readonly (readonly { readonly since: number; readonly layout: string }[])[];
}

/** Systems that are like Linux unless the table has a row for them. */
const plainSystems: readonly System[] = ["eabi", "android"];

function rowsOf(architecture: Architecture, system: System): string[][] {
  const rows = table.match(new RegExp(`^${architecture} ${system} .*`, "gm"))?.map((row) => row.split(" ").slice(2));
  return rows ?? (plainSystems.includes(system) ? rowsOf(architecture, "other") : []);
}

function readLayout(cell: string): { since: number; layout: string } {
  const [since, layout] = cell.split("=");
  return { since: Number(since), layout: layout! };
}

const lookUp = remembering((triple: string): { readonly platform?: Platform } => {
  const [architecture, system] = [architectureOf(triple), systemOf(triple)];
  const rows = architecture ? rowsOf(architecture, system) : [];
  if (!architecture || !rows[0]) return {};
  const [intBits = 0, longBits = 0, sizeBits = 0, longDoublePrecision = 0] = rows[0].map(Number);
  const abis = rows.map((row) => row.slice(4).map(readLayout));
  return { platform: { architecture, system, intBits, longBits, sizeBits, longDoublePrecision, abis } };
});

/** Undefined for a triple that the table does not cover. */
export function findPlatform(triple: string): Platform | undefined {
  return lookUp(triple).platform;
}

/** The layout of the platform's usual ABI. A version after the last that was asked gets that one's. */
export function defaultLayout({ abis }: Platform, version: LlvmVersion): string {
  const layouts = abis[0]!;
  return (layouts.findLast(({ since }) => since <= version) ?? layouts[0]!).layout;
}
