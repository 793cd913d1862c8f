/** Finds free names: `x`, then `x.1`, `x.2` and so on. It never tries a suffix twice. */
export class UniqueNames {
  private readonly lastSuffixes = new Map<string, number>();

  constructor(private readonly taken: { has(name: string): boolean }) {}

  like(wanted: string): string {
    if (!this.taken.has(wanted)) return wanted;
    let suffix = (this.lastSuffixes.get(wanted) ?? 0) + 1;
    while (this.taken.has(`${wanted}.${suffix}`)) suffix++;
    this.lastSuffixes.set(wanted, suffix);
    return `${wanted}.${suffix}`;
  }
}
