import type { SuggestedFix } from "../../engine/diagnostic.js";

export function fixTitle({ description, safe, kind }: SuggestedFix): string {
  const caution = safe ? "" : kind === "guess" ? " (a guess)" : " (changes what the program does)";
  return description.replace(/^./, (first) => first.toUpperCase()) + caution;
}
