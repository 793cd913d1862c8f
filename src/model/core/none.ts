/** The one empty list. */
export const none: readonly never[] = Object.freeze([]);
