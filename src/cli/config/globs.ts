import picomatch from "picomatch";

/**
 * Matches paths much as `.gitignore` does: a glob without a slash matches at any depth, one that matches a folder
 * matches all in it, and a later `!glob` takes files out again.
 */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  const matchers = globs.map((glob) => {
    const isException = glob.startsWith("!");
    const bare = glob.slice(Number(isException)).replace(/\/+$/, "");
    const rooted = bare.includes("/") ? bare.replace(/^\.?\//, "") : `**/${bare}`;
    return { isException, matches: picomatch([rooted, `${rooted}/**`], { dot: true }) };
  });
  return (path) => matchers.findLast(({ matches }) => matches(path))?.isException === false;
}
