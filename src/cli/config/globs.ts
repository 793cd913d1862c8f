import { basename, dirname, join, relative } from "node:path";
import { Anchor } from "../files/anchor.js";
import { realPathOf, withForwardSlashes } from "../files/files.js";
import { matcherOf, wildcard, withBracesExpanded, type Matcher } from "../files/patterns.js";

/** Globs that were written in one place. */
export interface GlobSource {
  readonly globs: readonly string[];
  /** The file or the flag, for people. */
  readonly origin: string;
  /** Where the globs start. */
  readonly anchor: Anchor;
  /** Where they start for what lies outside `anchor`. */
  readonly fallback?: Anchor | undefined;
}

/** The glob that decided about a path. */
export interface Match {
  readonly glob: string;
  readonly origin: string;
}

/** How much of a folder a list matches. `most` is all but what an exception for any depth, as `!keep.ll`, may find. */
export type Coverage = "all" | "most" | "part";

/** One alternative of a glob's braces. */
class Pattern {
  readonly isException: boolean;
  readonly matches: Matcher;
  /** For `build/**` and `build/*`, which match all in the folder but not the folder. */
  readonly matchesAllIn: Matcher | undefined;
  /** The names before the first wildcard. */
  readonly fixedStart: readonly string[];
  private readonly matchesAtAnyDepth: boolean;
  private readonly anchors: readonly Anchor[];

  constructor(
    text: string,
    readonly match: Match,
    { anchor, fallback }: GlobSource,
  ) {
    this.isException = match.glob.startsWith("!");
    const way = /^(?:\.\.?\/)*/.exec(text)![0];
    const body = (way && "/") + text.slice(way.length).replace(/\/+$/, "/");
    this.anchors = way.includes("..")
      ? [new Anchor(join(anchor.folder, way))]
      : [anchor, ...(fallback ? [fallback] : [])];
    this.matchesAtAnyDepth = !/\/./s.test(body) || body.startsWith("**/");
    this.matches = matcherOf(body);
    const folder = /^\/?(.+\/)\*\*?$/s.exec(body)?.[1];
    this.matchesAllIn = folder === undefined ? undefined : matcherOf(`/${folder}`);
    const names = this.matchesAtAnyDepth ? [] : body.trimEnd().split("/").filter(Boolean);
    const firstWild = names.findIndex((name) => wildcard.test(name));
    this.fixedStart = firstWild < 0 ? names : names.slice(0, firstWild);
  }

  /** The names on the way from where the pattern starts to an absolute path; none if it cannot get there. */
  namesTo(path: string, isFolder: boolean): string[] {
    const [anchor, fallback] = this.anchors as [Anchor, Anchor?];
    let way = anchor.pathTo(path, isFolder);
    if (way === undefined && this.matchesAtAnyDepth) {
      way = withForwardSlashes(relative(anchor.folder, join(realPathOf(dirname(path)), basename(path))));
    }
    way ??= fallback?.pathTo(path, isFolder) ?? "";
    return way.split("/").filter((name) => name !== "" && name !== "..");
  }
}

/**
 * Matches paths as `.gitignore` does, with two additions: braces, and that a later `!glob` takes a file out again
 * even if a folder above it was matched.
 */
export class GlobList {
  private readonly patterns: readonly Pattern[];

  constructor(sources: readonly GlobSource[]) {
    this.patterns = sources.flatMap((source) =>
      source.globs.flatMap((glob) =>
        withBracesExpanded(glob.replace(/^!/, "")).map(
          (text) => new Pattern(text, { glob, origin: source.origin }, source),
        ),
      ),
    );
  }

  /** @param file an absolute path */
  match(file: string): Match | undefined {
    return this.patterns[this.decide(this.waysTo(file, false), false)]?.match;
  }

  /** @param folder an absolute path */
  coverage(folder: string): Coverage {
    const ways = this.waysTo(folder, true);
    const covering = this.patterns.findLastIndex(
      ({ isException, matchesAllIn }, index) =>
        !isException && ways[index]!.length > 0 && matchesAllIn?.(`${ways[index]!.join("/")}/`),
    );
    const deciding = Math.max(covering, this.decide(ways, true));
    if (deciding < 0) return "part";
    const exceptions = this.patterns.filter(
      ({ isException, fixedStart }, index) =>
        isException && index > deciding && fixedStart.every((name, depth) => name === (ways[index]![depth] ?? name)),
    );
    return exceptions.length === 0
      ? "all"
      : exceptions.some(({ fixedStart }) => fixedStart.length > 0)
        ? "part"
        : "most";
  }

  private waysTo(path: string, isFolder: boolean): string[][] {
    return this.patterns.map((pattern) => pattern.namesTo(path, isFolder));
  }

  /** The index of the pattern by which the path is matched, or -1. Goes down the path, one folder at a time. */
  private decide(ways: readonly string[][], isFolder: boolean): number {
    let deciding = -1;
    const depth = ways.reduce((most, { length }) => Math.max(most, length), 0);
    for (let below = depth - 1; below >= 0; below--) {
      const ending = below > 0 || isFolder ? "/" : "";
      const last = this.patterns.findLastIndex(({ matches }, index) => {
        const way = ways[index]!;
        return way.length > below && matches(way.slice(0, way.length - below).join("/") + ending);
      });
      if (last > deciding) deciding = this.patterns[last]!.isException ? -1 : last;
    }
    return deciding;
  }
}
