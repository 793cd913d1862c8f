import { getSystemErrorMap } from "node:util";
import type { SettingFault } from "../engine/settings/setting-faults.js";
import type { Palette } from "../report/palette.js";
import { printable } from "../report/printable.js";
import { LimitError } from "../source/limits.js";

export const ExitCode = { passed: 0, problems: 1, failed: 2 } as const;

/** A reason why irsem cannot do its job. It ends the run with a message and no stack trace. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly help?: string,
  ) {
    super(message);
  }

  draw(palette: Palette): string {
    const help = this.help === undefined ? "" : `${palette.strong("help")}: ${printable(this.help)}\n`;
    return `${palette.error("error")}: ${printable(this.message)}\n${help}`;
  }
}

export function refuseIf(fault: SettingFault | undefined): void {
  if (fault) throw new CommandError(fault.message, fault.help);
}

/** "no such file or directory", without the code and the path that Node adds. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code, errno = 0 } = error as NodeJS.ErrnoException;
  return code === "EISDIR" ? "it is a folder, not a file" : (getSystemErrorMap().get(errno)?.[1] ?? error.message);
}

export function cannot(verb: string, path: string, error: unknown): string {
  return `cannot ${error instanceof LimitError ? "check" : verb} \`${path}\`: ${reasonOf(error)}`;
}
