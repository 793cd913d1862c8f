// A plugin runs in this process. Whatever it leaves behind, such as a timer or a listener, the exit code stays irsem's.
import { writeSync } from "node:fs";
import { paletteOf } from "../../report/palette.js";
import { CommandError, ExitCode, reasonOf } from "../failure.js";

/** Makes every way out of the process fail, but for the function that it returns. */
export function guardEnding(): (code: number) => never {
  const exit = process.exit.bind(process);
  let verdict: number | undefined;
  const end = (code: number): never => {
    verdict ??= code;
    // The last listener decides.
    process.on("exit", () => void (process.exitCode = verdict));
    return exit(verdict);
  };
  const abandon = (reason: string): never => {
    const error = new CommandError(
      `the run ended before it was done: ${reason}`,
      "this is a fault in a plugin if you use one, and else in irsem",
    );
    try {
      if (verdict === undefined) writeSync(2, error.draw(paletteOf(false)));
    } catch {
      // The exit code is all that is left.
    }
    return end(ExitCode.failed);
  };
  process.exit = () => abandon("`process.exit` was called");
  process.on("uncaughtException", (error) => abandon(reasonOf(error)));
  process.on("beforeExit", () => abandon("it was waiting for something that cannot happen"));
  return end;
}
