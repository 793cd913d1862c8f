import type { OldFormKind } from "../llvm/versions/old-forms.js";
import type { Span } from "../source/span.js";
import type { Text } from "./names.js";

/**
 * Something written as before LLVM 14. The tree holds what it meant, in today's shape, but for three kinds:
 * a `misread-call` is in the tree as today's LLVM reads it, a `cmpxchg` may have its old result of one value, and a
 * landingpad's `personality` is not in the tree. With `debug-info`, all numbered nodes but tuples are `unknown`.
 */
export interface OldForm extends Span {
  readonly kind: OldFormKind;
  /** The replacement that gives today's spelling. Undefined where that takes more than the text at hand. */
  readonly respelling: Text | undefined;
  /** Where today's LLVM stumbles, if it reads past the form itself. */
  readonly effects: readonly Span[];
}
