import * as fs from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { assertWithinSizeLimit } from "../../engine/size-limit.js";
import { onDisk, resolveLinks } from "./names.js";

export const standardInput = "-";

export function readFile(path: string): Buffer {
  return fs.readFileSync(onDisk(path));
}

/** Whether a standard stream is a pipe or a socket. Windows cannot describe every kind of stream. */
export function isConnection(descriptor: number): boolean {
  if (process.platform === "win32") return identityOfStream(descriptor) === undefined;
  const stats = fs.fstatSync(descriptor);
  return stats.isFIFO() || stats.isSocket();
}

/** Node's own stream passes off what it does not know, such as a folder, as empty. */
function openStandardInput(): NodeJS.ReadableStream {
  return isConnection(0) || process.stdin.isTTY ? process.stdin : fs.createReadStream("", { fd: 0, autoClose: false });
}

export function chunksOf(path: string): AsyncIterable<Uint8Array> {
  return (path === standardInput ? openStandardInput() : fs.createReadStream(onDisk(path))) as AsyncIterable<Buffer>;
}

/** Reads what has no size until it ends: standard input, a pipe or a device. @throws LimitError */
export async function readToEnd(path: string): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunksOf(path)) {
    chunks.push(chunk);
    assertWithinSizeLimit((length += chunk.length));
  }
  return Buffer.concat(chunks, length);
}

/** Reads a file, or whatever else the user has named. @throws LimitError */
export async function readInput(path: string): Promise<Buffer> {
  const stats = path === standardInput ? undefined : fs.statSync(onDisk(path));
  if (!stats?.isFile()) return readToEnd(path);
  assertWithinSizeLimit(stats.size);
  return readFile(path);
}

/** The path with its symlinks resolved, as far as it exists. */
export function realPathOf(path: string): string {
  try {
    return resolveLinks(path);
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
    const found = fs.existsSync(onDisk(candidate)) ? candidate : parent === folder ? undefined : this.from(parent);
    this.known.set(folder, found);
    return found;
  }
}

/** `path` from `folder` with forward slashes, or undefined if it is not inside. */
export function pathInside(folder: string, path: string): string | undefined {
  const inside = withForwardSlashes(relative(folder, path));
  return inside === ".." || inside.startsWith("../") || isAbsolute(inside) ? undefined : inside;
}

/** Undefined if the path leads nowhere, for whatever reason. */
export function statOf(path: string, stat: fs.StatSyncFn = fs.statSync): fs.Stats | undefined {
  try {
    return stat(onDisk(path), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The identity of the file that a standard stream is redirected to. Windows cannot describe every kind of stream. */
export function identityOfStream(descriptor: number): string | undefined {
  try {
    return identityOf(fs.fstatSync(descriptor, { bigint: true }));
  } catch {
    return undefined;
  }
}

/** What all names of one regular file share. Some file systems give every file the number 0. */
export function identityOf(stats: fs.BigIntStats): string | undefined {
  return stats.isFile() && stats.ino !== 0n ? `${stats.dev}:${stats.ino}` : undefined;
}
