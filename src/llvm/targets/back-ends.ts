import { remembering } from "../../source/remember.js";
import { inRange, type LlvmVersion } from "../version.js";
import { targetFeatures } from "../versions/targets.js";
import table from "./data/back-ends.generated.js";
import type { Architecture } from "./platform-name.js";

/** What `llc` takes for an architecture. Conventions are given by their numbers. */
export interface BackEnd {
  /** The first parts of the names of the target intrinsics that it compiles, such as `x86`. */
  readonly intrinsicFamilies: readonly string[];
  readonly refusedOnDefinitions: ReadonlySet<number>;
  readonly refusedOnCalls: ReadonlySet<number>;
}

function listed(cell: string): string[] {
  return cell === "-" ? [] : cell.split(",");
}

/** A `+` marks a convention that older versions are not known to refuse. */
function readConventions(cell: string, version: LlvmVersion): Set<number> {
  const refusesMarked = inRange(version, targetFeatures.markedConventionsRefused);
  const refused = listed(cell).filter((entry) => refusesMarked || !entry.endsWith("+"));
  return new Set(refused.map((entry) => Number.parseInt(entry)));
}

/** Takes an architecture that `backEndOf` has given. */
export const findBackEnd = remembering((name: Architecture, version: LlvmVersion): BackEnd => {
  const [, families, definitions, calls] = new RegExp(`^${name} .*`, "m").exec(table)![0].split(" ");
  return {
    intrinsicFamilies: listed(families!),
    refusedOnDefinitions: readConventions(definitions!, version),
    refusedOnCalls: readConventions(calls!, version),
  };
});
