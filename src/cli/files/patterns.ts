// One pattern in the syntax of `.gitignore`, for configuration files, `.gitignore` itself and the command line.
import { expand } from "brace-expansion";
import ignore from "ignore";

/** Takes a relative path with forward slashes, which ends in a slash if it is a folder's. */
export type Matcher = (path: string) => boolean;

export const wildcard = /[*?[\\]/;

/** Whether the pattern matches a path itself. A match of a folder above it does not count. */
export function matcherOf(pattern: string): Matcher {
  // The library passes a match down from a folder to all that is in it, but not the match of an exception.
  const exception = ignore({ ignoreCase: false, allowRelativePaths: true }).add({ pattern: `!${pattern}` });
  return (path) => exception.test(path).unignored;
}

/** `a.{ll,ir}` gives `a.ll` and `a.ir`. */
export function withBracesExpanded(glob: string): string[] {
  // The library would turn an escaped backslash into one that escapes.
  return glob.includes("{") ? expand(glob.replaceAll("\\\\", "\\\\\\\\")) : [glob];
}
