/** The ids under which the engine reports by itself. rules/checker gives them their levels and pages. */
export const OwnRule = {
  encoding: "encoding",
  notIr: "not-ir",
  notChecked: "not-checked",
  invalidSuppression: "invalid-suppression",
  unusedSuppression: "unused-suppression",
  /** A fault of irsem's own. */
  internal: "internal",
} as const;

/** The ids that only `irsem run` reports. rules/runtime gives them their levels and pages. */
export const RunRule = {
  invalidPointer: "invalid-pointer",
  stackOverflow: "stack-overflow",
  memoryLeak: "memory-leak",
  aborted: "aborted",
  notSupported: "not-supported",
  unfinished: "unfinished-run",
} as const;
