/** Offsets are kept as 32-bit integers. */
export const maxFileBytes = 2 ** 31 - 2 ** 20;

/** Brackets inside brackets. The parser recurses over them, and this many fit Node's default stack. */
export const maxNesting = 1024;

/** The input is past a limit of irsem's own, which says nothing about its validity. */
export class LimitError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}
