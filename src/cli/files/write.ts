// Writes a file so that nothing is lost: neither its old content if writing fails, nor its links, owner and mode.
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { realPathOf, statOf } from "./files.js";

type Content = readonly Uint8Array[];

const interrupts = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

/** Puts off an interrupt until the action is done. Listening for longer would make a long check deaf to Ctrl+C. */
async function uninterrupted(action: () => void): Promise<void> {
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
  const descriptor = fs.openSync(path, flags, mode);
  try {
    action(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

function writeAll(descriptor: number, content: Content): void {
  for (const chunk of content) fs.writeFileSync(descriptor, chunk);
}

/** Changes the file all at once or not at all. */
function replaceByRenaming(target: string, content: Content, old: fs.Stats | undefined): void {
  const temporary = join(dirname(target), `.irsem-${process.pid}-${Date.now()}.tmp`);
  const fill = (descriptor: number): void => {
    if (old) {
      const { uid, gid } = fs.fstatSync(descriptor);
      if (uid !== old.uid || gid !== old.gid) fs.fchownSync(descriptor, old.uid, old.gid);
    }
    writeAll(descriptor, content);
    if (old) fs.fchmodSync(descriptor, old.mode);
    fs.fsyncSync(descriptor);
  };
  try {
    withOpenFile(temporary, "wx", fill, old && 0o600);
    fs.renameSync(temporary, target);
  } catch (error) {
    if (statOf(temporary)) fs.rmSync(temporary);
    throw error;
  }
}

/** The old bytes keep their room on the disk until the new ones are in, so that they can be put back. */
function overwrite(target: string, content: Content): void {
  const write = (chunks: Content): void =>
    withOpenFile(target, "r+", (descriptor) => {
      writeAll(descriptor, chunks);
      fs.ftruncateSync(
        descriptor,
        chunks.reduce((sum, { length }) => sum + length, 0),
      );
      fs.fsyncSync(descriptor);
    });
  const original = fs.readFileSync(target);
  try {
    write(content);
  } catch (error) {
    write([original]);
    throw error;
  }
}

/** What renaming meets when the folder is read-only, the file is someone else's, or it is mounted by itself. */
const refusals = ["EACCES", "EPERM", "EINVAL", "EBUSY", "EROFS", "ENOTSUP"];

function replace(path: string, content: Content): void {
  const target = realPathOf(path);
  const old = statOf(target);
  // Renaming would get past a file's being read-only.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  if (old && old.nlink > 1) return overwrite(target, content);
  try {
    replaceByRenaming(target, content, old);
  } catch (error) {
    if (!old || !refusals.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    overwrite(target, content);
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
  else await uninterrupted(() => replace(path, content));
}

/** Makes the folder for a new file, and throws now what writing the file would throw later. */
export function prepareToWrite(path: string): void {
  const folder = dirname(path);
  // Windows refuses to make the root of a drive, although it is there.
  if (!statOf(folder)?.isDirectory()) fs.mkdirSync(folder, { recursive: true });
  const old = statOf(path);
  if (old?.isDirectory()) throw new Error("it is a folder");
  fs.accessSync(old ? path : folder, fs.constants.W_OK);
}
