import type { Finding, OfferedFix } from "../finding.js";

export function causing({ message, rule }: Finding): string {
  return `would cause the error "${message}" (${rule})`;
}

/** Why some fixes cannot be kept together. */
export class Refusal {
  /** @param suspects the fixes that are likely to be at fault */
  constructor(
    readonly reason: string,
    readonly suspects: ReadonlySet<OfferedFix> = new Set(),
  ) {}

  /** Parts a group so that one part is likely to be harmless. */
  split(group: readonly OfferedFix[]): OfferedFix[][] {
    const others = group.filter((fix) => !this.suspects.has(fix));
    if (others.length > 0 && others.length < group.length)
      return [others, group.filter((fix) => this.suspects.has(fix))];
    return [group.slice(0, group.length >> 1), group.slice(group.length >> 1)];
  }
}
