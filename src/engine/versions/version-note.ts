import { listOf } from "../../ir/wording.js";
import { defaultVersion, newestVersion, type LlvmVersion } from "../../llvm/version.js";

const flag = "--llvm-version";

/** The versions in groups without a gap. */
function runsOf(versions: readonly LlvmVersion[]): LlvmVersion[][] {
  const runs: LlvmVersion[][] = [];
  for (const version of versions) {
    if (runs.at(-1)?.at(-1) === version - 1) runs.at(-1)!.push(version);
    else runs.push([version]);
  }
  return runs;
}

function nameRun(run: readonly LlvmVersion[]): string[] {
  return run.length > 2 ? [`${run[0]} to ${run.at(-1)}`] : run.map(String);
}

/** "LLVM 15", "LLVM 15 to 18" or "LLVM 14, 15 and 22". @param versions in rising order */
export function nameVersions(versions: readonly LlvmVersion[]): string {
  return `LLVM ${listOf(runsOf(versions).flatMap(nameRun), "and")}`;
}

/** A run that reaches the newest version is left open, so that the next release changes no note. */
function nameAccepting(versions: readonly LlvmVersion[]): string {
  if (versions.at(-1) !== newestVersion) return nameVersions(versions);
  const runs = runsOf(versions);
  return `LLVM ${[...runs.slice(0, -1).flatMap(nameRun), runs.at(-1)![0]].join(", ")} and later`;
}

/** @param versions in rising order */
export function versionNote(versions: readonly LlvmVersion[], subject: string): string {
  const first = versions[0]!;
  const [accept, one] = versions.length === 1 && first !== newestVersion ? ["accepts", "it"] : ["accept", "one"];
  const nearestToDefault = versions.findLast((version) => version <= defaultVersion) ?? first;
  return `${nameAccepting(versions)} ${accept} ${subject}; check against ${one} with \`${flag} ${nearestToDefault}\``;
}

export function isVersionNote(note: string): boolean {
  return note.includes(flag);
}
