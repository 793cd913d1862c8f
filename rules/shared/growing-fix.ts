import type { Fix } from "../../src/engine/finding.js";
import type { FixKind } from "../../src/engine/fix/kinds.js";
import type { Context } from "../../src/engine/rule.js";
import { defineRunState } from "../../src/engine/run-state.js";
import type { VersionRange } from "../../src/llvm/version.js";
import type { Edit } from "../../src/source/edits.js";

/** The fix of a cause that stands in many places. Each place adds its edits when it is visited. */
export interface GrowingFix extends Fix {
  readonly edits: Edit[];
  obstacle?: string;
  isDivisible?: true;
  holdsIn?: VersionRange;
}

const fixesByCause = defineRunState(() => new Map<string, GrowingFix>());

/** @param cause no two rules may use the same */
export function growingFix(context: Context, cause: string, kind: FixKind, description: string): GrowingFix {
  const fixes = fixesByCause(context);
  let fix = fixes.get(cause);
  if (fix === undefined) fixes.set(cause, (fix = { description, kind, edits: [] }));
  return fix;
}
