/** The exit code for each way in which a run can end, except by the program's own exit. */
export const exitCodes = {
  /** It did not run: a file has errors, or the files cannot be linked. */
  rejected: 1,
  fault: 123,
  /** As `timeout` has it. */
  limit: 124,
  unsupported: 125,
  // As a shell gives them for SIGINT and SIGABRT.
  interrupted: 130,
  aborted: 134,
} as const;

export type Outcome = "exited" | keyof typeof exitCodes;

export const defaultLimits = { steps: 2_000_000_000, stepsAfterFault: 20_000_000, megabytes: 1024 } as const;
