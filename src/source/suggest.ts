import { partitionPoint } from "./search.js";

/** Edits to turn one text into the other, a swap of neighbours counting as one; above `limit` it gives up. */
function editDistance(wholeLeft: string, wholeRight: string, limit: number): number {
  if (Math.abs(wholeLeft.length - wholeRight.length) > limit) return Infinity;
  let shared = 0;
  while (shared < wholeLeft.length && wholeLeft[shared] === wholeRight[shared]) shared++;
  let [leftEnd, rightEnd] = [wholeLeft.length, wholeRight.length];
  while (leftEnd > shared && rightEnd > shared && wholeLeft[leftEnd - 1] === wholeRight[rightEnd - 1]) {
    leftEnd--;
    rightEnd--;
  }
  const left = wholeLeft.slice(shared, leftEnd);
  const right = wholeRight.slice(shared, rightEnd);
  let beforePrevious: number[] = [];
  let previous: number[] = [];
  for (let column = 0; column <= right.length; column++) previous.push(column);
  for (let row = 1; row <= left.length; row++) {
    const current = [row];
    let best = row;
    for (let column = 1; column <= right.length; column++) {
      const substitution = previous[column - 1]! + (left[row - 1] === right[column - 1] ? 0 : 1);
      let distance = Math.min(substitution, previous[column]! + 1, current[column - 1]! + 1);
      if (row > 1 && column > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1]) {
        distance = Math.min(distance, beforePrevious[column - 2]! + 1);
      }
      current.push(distance);
      best = Math.min(best, distance);
    }
    if (best > limit) return Infinity;
    beforePrevious = previous;
    previous = current;
  }
  return previous[right.length]!;
}

const longestComparable = 200;

/**
 * The candidate that `word` is most likely a slip for, if any is close. The first of equals wins.
 * @param fits is asked only about close ones
 */
export function closest(
  word: string,
  candidates: Iterable<string>,
  fits?: (candidate: string) => boolean,
): string | undefined {
  if (word.length > longestComparable) return undefined;
  const lowered = word.toLowerCase();
  let limit = Math.min(3, Math.floor(Math.max(word.length, 3) / 3));
  let best: string | undefined;
  for (const candidate of candidates) {
    if (candidate === word) continue;
    const distance = editDistance(lowered, candidate.toLowerCase(), limit);
    if (distance > limit || distance >= word.length || fits?.(candidate) === false) continue;
    best = candidate;
    limit = distance - 1;
  }
  return best;
}

/** A `help` text for a misspelt word, if a candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>, prefix = ""): string | undefined {
  return suggestion(word, candidates, prefix)?.help;
}

export interface Suggestion {
  readonly help: string;
  readonly guess: { readonly word: string; readonly becomes: string };
}

/** The same help with its change, for a report whose span holds the word. */
export function suggestion(word: string, candidates: Iterable<string>, prefix = ""): Suggestion | undefined {
  const becomes = closest(word, candidates);
  return becomes === undefined
    ? undefined
    : { help: `did you mean \`${prefix}${becomes}\`?`, guess: { word, becomes } };
}

const neighbours = 4;

function reversed(text: string): string {
  return [...text].reverse().join("");
}

/** The items near the place that `key` would have among their sorted keys. */
function around(items: readonly string[], keys: readonly string[], key: string): string[] {
  const low = partitionPoint(keys, (other) => other < key);
  return items.slice(Math.max(0, low - neighbours), low + neighbours);
}

/**
 * Suggests from a set that grows with the input, in logarithmic time. A slip leaves either the start or the end of a
 * word whole, so only the word's neighbours in those two orders are compared.
 */
export class Suggester {
  private readonly byStart: string[];
  private readonly byEnd: string[];
  /** The words of `byEnd`, backwards. */
  private readonly ends: string[];
  private readonly known = new Map<string, string | undefined>();

  constructor(words: readonly string[]) {
    this.byStart = words.toSorted();
    this.ends = words.map(reversed).sort();
    this.byEnd = this.ends.map(reversed);
  }

  closest(word: string): string | undefined {
    if (!this.known.has(word)) {
      const near = around(this.byStart, this.byStart, word).concat(around(this.byEnd, this.ends, reversed(word)));
      this.known.set(word, closest(word, near));
    }
    return this.known.get(word);
  }
}
