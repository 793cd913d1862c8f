import { bytesOfCharacter, hasStrayByte } from "../source/file-names.js";
import { nodeModule } from "../source/host.js";
import { isAbsoluteAnywhere } from "./source-paths.js";

function percentEncoded(path: string): string {
  const escape = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
  return path.replace(/[^\w/.!~*'()-]/gu, (character) => bytesOfCharacter(character).map(escape).join(""));
}

/** For a path of this machine. */
export function uriOf(path: string): string {
  const isAbsolute = nodeModule("path")?.isAbsolute(path) ?? path.startsWith("/");
  const url = isAbsolute && !hasStrayByte(path) ? nodeModule("url")?.pathToFileURL(path) : undefined;
  return url?.href ?? `${isAbsolute ? "file://" : ""}${percentEncoded(path)}`;
}

/** For a path of any system, with forward slashes. The URI never has a host, or another scheme than `file`. */
export function uriOfText(path: string): string {
  if (!isAbsoluteAnywhere(path)) return percentEncoded(path);
  return path.startsWith("/")
    ? `file://${percentEncoded(path)}`
    : `file:///${path.slice(0, 2)}${percentEncoded(path.slice(2))}`;
}
