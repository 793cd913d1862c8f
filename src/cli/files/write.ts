// Writes a file so that nothing is lost: neither its old content if writing fails, nor a change that someone else has
// just made, nor its links, owner and mode.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { reasonOf } from "../failure.js";
import { readFile, realPathOf, statOf } from "./files.js";
import { onDisk } from "./names.js";

type Content = readonly Uint8Array[];

export class ChangedError extends Error {
  constructor() {
    super("it changed while it was being checked");
  }
}

const interrupts = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** Puts off an interrupt until the action is done. Listening for longer would make a long check deaf to Ctrl+C. */
export async function uninterrupted(action: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const remember = (signal: NodeJS.Signals): void => void (received = signal);
  for (const signal of interrupts) process.on(signal, remember);
  try {
    action();
  } finally {
    // Signals arrive when the event loop polls, which it is sure to have done between two turns.
    await nextTurn();
    await nextTurn();
    for (const signal of interrupts) process.off(signal, remember);
    if (received) process.kill(process.pid, received);
  }
}

function withOpenFile(path: string, flags: string, action: (descriptor: number) => void, mode?: number): void {
  const descriptor = fs.openSync(onDisk(path), flags, mode);
  try {
    action(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function writeAll(descriptor: number, content: Content): void {
  for (const chunk of content) fs.writeFileSync(descriptor, chunk);
}

function remove(path: string): void {
  if (statOf(path)) fs.unlinkSync(onDisk(path));
}

function assertUnchanged(target: string, expected: Uint8Array | undefined): void {
  if (expected && !readFile(target).equals(expected)) throw new ChangedError();
}

/** Makes a file that is whole and on the disk, or none. Returns its path. @param like whose owner and mode it gets */
function writeTemporary(folder: string, content: Content, like?: Pick<fs.Stats, "uid" | "gid" | "mode">): string {
  const path = join(folder, `.irsem-${process.pid}-${process.hrtime.bigint()}.tmp`);
  const fill = (descriptor: number): void => {
    if (like) {
      const { uid, gid } = fs.fstatSync(descriptor);
      if (uid !== like.uid || gid !== like.gid) fs.fchownSync(descriptor, like.uid, like.gid);
    }
    writeAll(descriptor, content);
    if (like) fs.fchmodSync(descriptor, like.mode);
    fs.fsyncSync(descriptor);
  };
  try {
    withOpenFile(path, "wx", fill, like && 0o600);
    return path;
  } catch (error) {
    remove(path);
    throw error;
  }
}

/** Changes the file all at once or not at all. */
function replaceByRenaming(target: string, content: Content, old?: fs.Stats, expected?: Uint8Array): void {
  const temporary = writeTemporary(dirname(target), content, old);
  const rename = (): void => {
    assertUnchanged(target, expected);
    fs.renameSync(onDisk(temporary), onDisk(target));
  };
  try {
    // Windows cannot replace a file that is open.
    if (!expected || process.platform === "win32") return rename();
    withOpenFile(target, "r", (replaced) => {
      rename();
      // Comparing and renaming are two steps. What was saved between them is in the file that has lost its name.
      const saved = readReplaced(replaced);
      if (!saved || saved.equals(expected)) return;
      replaceByRenaming(target, [saved], old);
      throw new ChangedError();
    });
  } finally {
    remove(temporary);
  }
}

/** Some network file systems forget a file with its name. */
function readReplaced(descriptor: number): Buffer | undefined {
  try {
    return fs.readFileSync(descriptor);
  } catch {
    return undefined;
  }
}

/** Beside the file if it can be. Only this user may read it. */
function writeBackup(target: string, original: Buffer): string {
  const own = { uid: process.geteuid?.() ?? 0, gid: process.getegid?.() ?? 0, mode: 0o600 };
  try {
    return writeTemporary(dirname(target), [original], own);
  } catch {
    return writeTemporary(tmpdir(), [original], own);
  }
}

/** The old bytes keep their room on the disk until the new ones are in, so that they can be put back. */
function overwrite(target: string, content: Content, expected: Uint8Array | undefined): void {
  const original = readFile(target);
  const backup = writeBackup(target, original);
  let isWhole = true;
  const write = (descriptor: number, chunks: Content): void => {
    isWhole = false;
    writeAll(descriptor, chunks);
    const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    fs.ftruncateSync(descriptor, length);
    fs.fsyncSync(descriptor);
  };
  try {
    withOpenFile(target, "r+", (descriptor) => {
      if (expected && !original.equals(expected)) throw new ChangedError();
      assertUnchanged(target, expected);
      write(descriptor, content);
    });
  } catch (error) {
    try {
      if (!isWhole) withOpenFile(target, "r+", (descriptor) => write(descriptor, [original]));
    } catch {
      throw new Error(`${reasonOf(error)}; the file may be damaged, and its old text is kept in \`${backup}\``);
    }
    remove(backup);
    throw error;
  }
  remove(backup);
}

/** What renaming meets when the folder is read-only, the file is someone else's, or it is mounted by itself. */
const refusals = ["EACCES", "EPERM", "EINVAL", "EBUSY", "EROFS", "ENOTSUP"];

/** To be called in `uninterrupted`. @param expected what the file has to hold still */
export function replace(path: string, content: Content, expected: Uint8Array | undefined): void {
  const target = realPathOf(path);
  const old = statOf(target);
  // Renaming would get past a file's being read-only.
  if (old) fs.accessSync(onDisk(target), fs.constants.W_OK);
  if (old && old.nlink > 1) return overwrite(target, content, expected);
  try {
    replaceByRenaming(target, content, old, expected);
  } catch (error) {
    if (!old || !refusals.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    overwrite(target, content, expected);
  }
}

/** A pipe, a device, a name for an open descriptor such as `/dev/stdout`, or a link to a file that is yet to be made. */
function isWrittenThrough(path: string): boolean {
  if (/^\/(?:dev\/(?:std|fd\/)|proc\/)/.test(resolve(path))) return true;
  return statOf(path, fs.lstatSync) !== undefined && !statOf(path)?.isFile();
}

/** Makes a file or replaces its content. A symlink to it stays a symlink. */
export async function writeSafely(path: string, content: Content): Promise<void> {
  if (isWrittenThrough(path)) withOpenFile(path, "a", (descriptor) => writeAll(descriptor, content));
  else await uninterrupted(() => replace(path, content, undefined));
}

/** Replaces the content of a file that still holds `expected`. @throws ChangedError if it does not */
export async function rewriteSafely(path: string, expected: Uint8Array, content: Uint8Array): Promise<void> {
  if (statOf(path)?.isFile() !== true) throw new ChangedError();
  await uninterrupted(() => replace(path, [content], expected));
}

/** Makes the folder for a new file, and throws now what writing the file would throw later. */
export function prepareToWrite(path: string): void {
  const folder = dirname(path);
  // Windows refuses to make the root of a drive, although it is there.
  if (!statOf(folder)?.isDirectory()) fs.mkdirSync(onDisk(folder), { recursive: true });
  const old = statOf(path);
  if (old?.isDirectory()) throw new Error("it is a folder");
  fs.accessSync(onDisk(old ? path : folder), fs.constants.W_OK);
}
