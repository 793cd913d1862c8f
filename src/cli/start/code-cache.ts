// Keeps what V8 compiled in a run for the next one. A cache fits only the Node that made it, so it is made on first use.
// Node's own compile cache is taken before the code runs, and so lacks most functions.
import { accessSync, constants, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import type { Script } from "node:vm";
import { checksumOf } from "../checksum.js";

/** Beside the bundle, and for an install that the user may not change, among the user's own caches. */
function foldersFor(bundleFolder: string): string[] {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  if (NODE_DISABLE_COMPILE_CACHE) return [];
  const caches = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && join(HOME, ".cache"));
  return caches && isAbsolute(caches) ? [bundleFolder, join(caches, "irsem")] : [bundleFolder];
}

/** The first result of an action that does not throw. A cache that cannot be read or written costs only time. */
function inFirstThatWorks<Result>(folders: readonly string[], action: (folder: string) => Result): Result | undefined {
  for (const folder of folders) {
    try {
      return action(folder);
    } catch {
      continue;
    }
  }
  return undefined;
}

const sealLength = 4;

function sealed(code: Buffer): Buffer {
  const seal = Buffer.alloc(sealLength);
  seal.writeUInt32LE(checksumOf(code));
  return Buffer.concat([code, seal]);
}

/** V8 looks only at the head of a cache, and crashes on damage in the rest. */
function unsealed(file: Buffer): Buffer {
  const code = file.subarray(0, -sealLength);
  if (file.readUInt32LE(code.length) !== checksumOf(code)) throw new Error("the cache is damaged");
  return code;
}

export class CodeCache {
  private readonly folders: readonly string[];
  private readonly name: string;

  /** @param key changes with the bundle's text, of which V8 compares only the length, and with V8's flags */
  constructor(bundleFolder: string, key: string) {
    this.folders = foldersFor(bundleFolder);
    this.name = `cli-${key}-${process.version}-${process.arch}.cache`;
  }

  read(): Buffer | undefined {
    return inFirstThatWorks(this.folders, (folder) => unsealed(readFileSync(join(folder, this.name))));
  }

  write(script: Script): void {
    inFirstThatWorks(this.folders, (folder) => {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      accessSync(folder, constants.W_OK);
      // Another run must never read half of it.
      const unfinished = join(folder, `${process.pid}-${this.name}`);
      try {
        writeFileSync(unfinished, sealed(script.createCachedData()));
        renameSync(unfinished, join(folder, this.name));
      } finally {
        rmSync(unfinished, { force: true });
      }
    });
  }
}
