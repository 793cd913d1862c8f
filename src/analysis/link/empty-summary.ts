import type { ModuleSummary } from "./summary.js";

/** For a file that adds nothing to the program. One with no summary at all may hide any definition. */
export const emptySummary: ModuleSummary = {
  symbols: [],
  comdats: [],
  flags: [],
  requirements: [],
  triple: undefined,
  dataLayout: undefined,
  assembly: "",
  isComplete: true,
};
