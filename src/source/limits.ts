/** Offsets are kept as 32-bit integers. */
export const maxFileBytes = 2 ** 31 - 2 ** 20;

/** Brackets inside brackets. The parser recurses over them, and this many fit Node's default stack. */
export const maxNesting = 1024;

/** The bytes that one string or name may hold: the longest string that V8 has. */
export const maxTextBytes = 2 ** 29 - 24;

/** The characters of one command of a lit test, with its continuation lines and substitutions. */
export const maxLitCommand = 2 ** 20;

/** The characters that the `DEFINE` lines of one lit test may put into its commands, in all. */
export const maxLitExpansion = 2 ** 22;

/** The triples and layouts with which a lit test may read one module, each of which takes a check. */
export const maxLitTargets = 128;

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
