// Lets several processes change one file, one after the other.
import * as fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { equalBytes } from "../../source/bytes.js";
import { CommandError } from "../failure.js";
import { readFile, realPathOf, statOf } from "./files.js";
import { onDisk } from "./names.js";
import { replace, uninterrupted } from "./write.js";

/** A lock is held only while the file is read and written, so one of this age has lost its owner. */
const abandonedMilliseconds = 20_000;
const retryMilliseconds = 20;

function takeLock(lock: string): boolean {
  try {
    fs.closeSync(fs.openSync(onDisk(lock), "wx"));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}

/** Makes or replaces a file in one step. @param contentOf is called while no other irsem can write the file */
export async function updateSafely(path: string, contentOf: () => Uint8Array): Promise<void> {
  const lock = `${realPathOf(path)}.lock`;
  let isDone = false;
  const attempt = (): void => {
    if (!takeLock(lock)) return;
    try {
      const old = statOf(path) && readFile(path);
      const content = contentOf();
      if (!old || !equalBytes(old, content)) replace(path, [content], old);
      isDone = true;
    } finally {
      fs.unlinkSync(onDisk(lock));
    }
  };
  for (await uninterrupted(attempt); !isDone; await uninterrupted(attempt)) {
    // Removing it could let two waiting runs in at once.
    if (Math.abs(Date.now() - (statOf(lock, fs.lstatSync)?.mtimeMs ?? Date.now())) > abandonedMilliseconds) {
      throw new CommandError(`\`${path}\` is locked`, `if no other irsem is running, delete \`${lock}\``);
    }
    await sleep(retryMilliseconds);
  }
}
