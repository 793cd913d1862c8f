/** The commands of `workspace/executeCommand`. */
export const commands = {
  /** Takes a document's URI, and may take a `ProgramInput`. */
  run: "irsem.run",
  /** Takes a document's URI. */
  stop: "irsem.stop",
  /** Takes an `EditRequest`. It stands in for a code action where the client takes only commands. */
  applyEdit: "irsem.applyEdit",
} as const;
