// Carries names that are not UTF-8 to and from the system. src/source/file-names.ts says how a string holds them.
import { isUtf8 } from "node:buffer";
import { readdirSync, readFileSync, realpathSync, type Dirent } from "node:fs";
import { asStrayByte, bytesOfCharacter, hasStrayByte } from "../../source/file-names.js";
import { CommandError, reasonOf } from "../failure.js";

/** What Node puts in place of a byte that is not UTF-8. */
export const lostByte = "\ufffd";

function nameOf(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = "";
  for (let at = 0; at < bytes.length;) {
    const length = [1, 2, 3, 4].find((count) => isUtf8(bytes.subarray(at, at + count)));
    name += length ? bytes.toString("utf8", at, at + length) : asStrayByte(bytes[at]!);
    at += length ?? 1;
  }
  return name;
}

/** A path as the functions of `node:fs` need it. */
export function onDisk(path: string): string | Buffer {
  return process.platform !== "win32" && hasStrayByte(path) ? Buffer.from([...path].flatMap(bytesOfCharacter)) : path;
}

export function readFolder(path: string): Dirent[] {
  const entries = readdirSync(onDisk(path), { withFileTypes: true });
  if (!entries.some(({ name }) => name.includes(lostByte))) return entries;
  const raw = readdirSync(onDisk(path), { withFileTypes: true, encoding: "buffer" });
  return raw.map((entry) => Object.assign(entry as unknown as Dirent, { name: nameOf(entry.name) }));
}

export function resolveLinks(path: string): string {
  return nameOf(realpathSync.native(onDisk(path), "buffer"));
}

/** The command line, with the bytes that Node has lost where the system still has them. */
export function commandLine(): string[] {
  const args = process.argv.slice(2);
  if (!args.some((argument) => argument.includes(lostByte))) return args;
  try {
    const words = readFileSync("/proc/self/cmdline", "latin1").split("\0").slice(0, -1);
    const raw = words.slice(-args.length).map((word) => Buffer.from(word, "latin1"));
    return args.every((argument, index) => raw[index]?.toString() === argument) ? raw.map(nameOf) : args;
  } catch {
    return args;
  }
}

/** `node:path` asks `process.cwd`, and from a misspelt folder no `.irsemrc` would be found. */
export function spellWorkingFolder(): void {
  try {
    if (!process.cwd().includes(lostByte)) return;
    const folder = resolveLinks(".");
    process.cwd = () => folder;
  } catch (error) {
    throw new CommandError(`cannot find the current folder: ${reasonOf(error)}`);
  }
}
