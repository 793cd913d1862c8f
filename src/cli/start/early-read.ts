// Reads one large file on another thread while the command line starts, which takes about as long.
import { closeSync, openSync, read, statSync } from "node:fs";
import { bytesForOwnHeap } from "../run/thread-plan.js";

export interface EarlyRead {
  readonly path: string;
  /** Undefined if anything went wrong. The file is then read in the usual way, which reports the cause. */
  readonly bytes: Promise<Buffer | undefined>;
}

const bytesWorthIt = 2 ** 20;

/** A guess from the bare arguments, for a `check` that names one module. */
export function startEarlyRead([command, ...args]: readonly string[]): EarlyRead | undefined {
  const [path, another] = args.filter((argument) => argument.endsWith(".ll"));
  if (command !== "check" || path === undefined || another !== undefined) return undefined;
  try {
    const stats = statSync(path);
    const { size } = stats;
    if (!stats.isFile() || size < bytesWorthIt || size >= bytesForOwnHeap) return undefined;
    // One more byte shows whether the file has grown.
    const buffer = Buffer.allocUnsafeSlow(size + 1);
    const descriptor = openSync(path, "r");
    const bytes = new Promise<Buffer | undefined>((resolve) => {
      read(descriptor, buffer, 0, buffer.length, 0, (error, length) => {
        closeSync(descriptor);
        resolve(!error && length === size ? buffer.subarray(0, size) : undefined);
      });
    });
    return { path, bytes };
  } catch {
    return undefined;
  }
}

let waiting: EarlyRead | undefined;

/** The launcher has its own copy of this module, and hands its read over to the bundle's. */
export function adoptEarlyRead(earlyRead: EarlyRead | undefined): void {
  waiting = earlyRead;
}

export function takeEarlyRead(path: string): EarlyRead["bytes"] | undefined {
  if (waiting?.path !== path) return undefined;
  const { bytes } = waiting;
  waiting = undefined;
  return bytes;
}
