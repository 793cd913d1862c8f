/**
 * Runs code of a plugin. It cannot end the process, and what it prints goes to standard error, since standard output
 * carries the report or the language server's protocol. This guards against slips, and is no sandbox.
 */
export function confined<Result>(action: () => Result): Result {
  const [exit, stdout] = ["exit", "stdout"].map((key) => Object.getOwnPropertyDescriptor(process, key)!);
  process.exit = () => {
    throw new Error("it called `process.exit`");
  };
  Object.defineProperty(process, "stdout", { value: process.stderr });
  try {
    return action();
  } finally {
    Object.defineProperties(process, { exit: exit!, stdout: stdout! });
  }
}
