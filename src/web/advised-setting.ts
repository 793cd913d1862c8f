// Findings advise options of the command line. For two of these, the page has a control.
import type { Diagnostic } from "../engine/diagnostic.js";

export type AdvisedSetting = { readonly fragment: true } | { readonly llvmVersion: number };

export function advisedSetting({ notes, help }: Pick<Diagnostic, "notes" | "help">): AdvisedSetting | undefined {
  const advice = [...notes, help].join("\n");
  if (advice.includes("`--fragment`")) return { fragment: true };
  const version = /`--llvm-version (\d+)`/.exec(advice)?.[1];
  return version === undefined ? undefined : { llvmVersion: Number(version) };
}
