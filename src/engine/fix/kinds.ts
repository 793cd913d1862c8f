/** What a fix does to the file. Whether it is safe follows from this alone. */
export type FixKind =
  /** The same module in other words. */
  | "respelling"
  /** The only reading of IR that LLVM rejects. */
  | "repair"
  /** It gives up hints to the optimizer, or some debug info. */
  | "hint-loss"
  /** One of several things that the author may have meant. */
  | "guess"
  /** The program may do something else afterwards. */
  | "behavior-change";

const safety: Readonly<Record<FixKind, boolean>> = {
  respelling: true,
  repair: true,
  "hint-loss": true,
  guess: false,
  "behavior-change": false,
};

/** Whether a plain `--fix` applies it. A plugin's fix has no kind, and answers for itself. */
export function isSafe(fix: { readonly kind: FixKind } | { readonly safe: boolean }): boolean {
  return "kind" in fix ? safety[fix.kind] : fix.safe;
}
