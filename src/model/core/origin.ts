import type { LineIndex } from "../../source/positions.js";
import type { Range } from "../../source/range.js";

/** A place in the program that called a builder. */
export interface Caller {
  /** A path, or a URL where the code is not in a file. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** @internal The text that objects were parsed from. Its lines are found when a range is first asked for. */
export type SourceLines = () => LineIndex;

/** Anything that may have been read from text. */
export abstract class Located {
  /** @internal */
  lines: SourceLines | undefined = undefined;
  /** @internal In bytes. */
  start = 0;
  /** @internal */
  end = 0;

  /** Where it stood in the text given to `parse`. Undefined for what was made in another way. */
  get range(): Range | undefined {
    return this.lines?.().range(this);
  }
}
