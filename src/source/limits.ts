/** Offsets are kept as 32-bit integers. */
export const maxFileBytes = 2 ** 31 - 2 ** 20;

/** Brackets inside brackets. The parser recurses over them, and this many fit Node's default stack. */
export const maxNesting = 1024;

/** The bytes that one string or name may hold: the longest string that V8 has. */
export const maxTextBytes = 2 ** 29 - 24;

/** The input is past a limit of irsem's own, which says nothing about its validity. */
export class LimitError extends Error {
  override readonly name = "LimitError";

  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}
