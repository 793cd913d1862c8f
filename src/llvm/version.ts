export const llvmVersions = [14, 15, 16, 17, 18, 19, 20, 21, 22, 23] as const;

export type LlvmVersion = (typeof llvmVersions)[number];

export const newestVersion: LlvmVersion = llvmVersions.at(-1)!;

/** The one that judges a file when none is chosen. Raising it makes files fail that passed before. */
export const defaultVersion: LlvmVersion = 22;

/** The versions in which something holds. Both ends are inclusive; a missing end is open. */
export interface VersionRange {
  readonly since?: LlvmVersion;
  readonly until?: LlvmVersion;
}

export function inRange(version: LlvmVersion, { since, until }: VersionRange): boolean {
  return (since === undefined || version >= since) && (until === undefined || version <= until);
}

export function versionsIn(range: VersionRange): LlvmVersion[] {
  return llvmVersions.filter((version) => inRange(version, range));
}

/** One version, or a range such as `"15-22"`, which holds both of its ends. */
export type VersionChoice = LlvmVersion | `${LlvmVersion}-${LlvmVersion}`;

/** The versions that a choice stands for, in rising order. None if it is not a choice that irsem knows. */
export function chosenVersions(choice: unknown): LlvmVersion[] {
  const ends = typeof choice === "string" ? /^(\d\d)-(\d\d)$/.exec(choice)?.slice(1).map(Number) : [choice, choice];
  const [since, until] = (ends ?? []).map((end) => llvmVersions.find((known) => known === end));
  return since && until ? versionsIn({ since, until }) : [];
}
