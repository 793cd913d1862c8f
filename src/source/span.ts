import { latin1Of } from "./bytes.js";

/** A range of bytes in the checked text; `end` is exclusive. Lines and columns are worked out only for reports. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function spanning(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** The bytes of a span as a string of one character per byte, the form in which the model holds all IR text. */
export function sliceText(source: Uint8Array, { start, end }: Span): string {
  return latin1Of(source, start, end);
}
