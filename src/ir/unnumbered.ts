/**
 * A name without the digits that a generator counts up: `%tmp17` gives `%tmp`, and `@.str.12` gives `@.str`, since
 * the first of such a series often has no number. Hashes go too. Stored baselines hold the results, so they must never change.
 */
export function unnumbered(name: string): string {
  const stem = name.replace(/[0-9a-f]{16,}/g, (run) => (/\d/.test(run) ? "" : run)).replace(/[._-]?\d+/g, "");
  return /^[%@!#$^]?$/.test(stem) ? `${stem}N` : stem;
}
