import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { assertWithinSizeLimit } from "../../engine/size-limit.js";

export const standardInput = "-";

/** Reads what has no size until it ends: standard input, a pipe or a device. @throws LimitError */
export async function readToEnd(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of path === standardInput ? process.stdin : fs.createReadStream(path)) {
    chunks.push(chunk as Buffer);
    assertWithinSizeLimit((length += (chunk as Buffer).length));
  }
  return Buffer.concat(chunks, length);
}

/** The path with its symlinks resolved, as far as it exists. */
export function realPathOf(path: string): string {
  try {
    return fs.realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

export function withForwardSlashes(path: string): string {
  return process.platform === "win32" ? path.replaceAll("\\", "/") : path;
}

/** Finds a file by name in a folder or the nearest one above it, and remembers the answers. */
export class UpwardSearch {
  private readonly known = new Map<string, string | undefined>();

  constructor(private readonly name: string) {}

  /** @param folder an absolute path */
  from(folder: string): string | undefined {
    if (this.known.has(folder)) return this.known.get(folder);
    const [candidate, parent] = [join(folder, this.name), dirname(folder)];
    const found = fs.existsSync(candidate) ? candidate : parent === folder ? undefined : this.from(parent);
    this.known.set(folder, found);
    return found;
  }
}

function keepOwner(descriptor: number, { uid, gid }: fs.Stats): void {
  try {
    fs.fchownSync(descriptor, uid, gid);
  } catch {
    // Only root may give a file away; anyone else's rewrite becomes their own, as with an editor.
  }
}

/** Replaces a file's content all at once or not at all. Its mode stays, and a symlink to it stays a symlink. */
export function writeAtomically(path: string, content: Uint8Array): void {
  const target = fs.realpathSync.native(path);
  const stats = fs.statSync(target);
  // Renaming would get past a file's being read-only.
  fs.accessSync(target, fs.constants.W_OK);
  const temporary = join(dirname(target), `.irsem-${process.pid}-${Date.now()}.tmp`);
  const descriptor = fs.openSync(temporary, "wx", 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, content);
      keepOwner(descriptor, stats);
      fs.fchmodSync(descriptor, stats.mode);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}
