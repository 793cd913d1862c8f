import type { VersionRange } from "../version.js";
import type { Place } from "./upgrade.js";

/** Intrinsics that LLVM declares afresh when the name does not spell the overloads, whatever the rest of the type is. */
interface Redeclared extends VersionRange {
  readonly names: RegExp;
  readonly overloadsFrom: readonly Place[];
  /** How the name must go on after the intrinsic's own, if not every wrong suffix will do. */
  readonly suffix?: RegExp;
}

const until = 17;

export const redeclaredIntrinsics: readonly Redeclared[] = [
  { names: /^arm\.neon\.vst([1-4]|[2-4]lane)$/, suffix: /^\.v[a-z0-9]*$/, overloadsFrom: [0, 1] },
  { names: /^objectsize$/, until: 20, suffix: /^\./, overloadsFrom: ["result", 0] },
  { names: /^(lifetime\.(start|end)|invariant\.start)$/, until, overloadsFrom: [1] },
  { names: /^invariant\.end$/, until, overloadsFrom: [2] },
  { names: /^prefetch$/, until, overloadsFrom: [0] },
  { names: /^masked\.(load|gather)$/, until, suffix: /^\./, overloadsFrom: ["result", 0] },
  { names: /^masked\.(store|scatter)$/, until, suffix: /^\./, overloadsFrom: [0, 1] },
];
