export const llvmVersions = [14, 15, 16, 17, 18, 19, 20, 21, 22] as const;

export type LlvmVersion = (typeof llvmVersions)[number];

/** Those whose real `llvm-as` irsem is compared with, and whose intrinsics it has tables of. */
export const testedVersions: readonly LlvmVersion[] = [14, 15, 16, 19, 22];

export const latestVersion: LlvmVersion = 22;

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
