import type { Span } from "./span.js";

export interface Replacement extends Span {
  readonly text: string;
}

/** The change that a help spells out. Its texts are ordinary strings, and an empty one removes. */
export type Guess =
  /** Takes the place of the report's span. */
  | string
  /** Changes a word where it first stands in the span. */
  | { readonly word: string; readonly becomes: string }
  | { readonly before: string }
  | { readonly after: string }
  /** The first one names the fix. */
  | readonly Replacement[];

export interface Advice {
  readonly help?: string | undefined;
  readonly guess?: Guess | undefined;
}

/** Advice to write a text in place of the report's span. */
export function adviseWriting(text: string, help = `write \`${text}\``): Advice {
  return { help, guess: text };
}
