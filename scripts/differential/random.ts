import { createHash } from "node:crypto";

/** A stream of choices that depends only on its seed. */
export class Random {
  private draws = 0;

  constructor(private readonly seed: string) {}

  /** A whole number from 0 up to but not including `limit`. */
  below(limit: number): number {
    return createHash("sha1").update(`${this.seed} ${this.draws++}`).digest().readUIntBE(0, 6) % limit;
  }

  pick<Item>(items: readonly Item[]): Item | undefined {
    return items.length === 0 ? undefined : items[this.below(items.length)];
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const ranked = items.map((item) => ({ item, rank: this.below(2 ** 40) }));
    return ranked.sort((left, right) => left.rank - right.rank).map(({ item }) => item);
  }
}
