// The features that need nothing but a text. Questions and answers are plain data, so a worker can take them too.
import type { Position, Range } from "vscode-languageserver";
import type { VersionChoice } from "../llvm/version.js";
import { LimitError } from "../source/limits.js";
import { completions } from "./completion/completion.js";
import { foldingRanges } from "./features/folding.js";
import { inlayHints } from "./features/inlay-hints.js";
import { definitions, highlights, references } from "./features/navigation.js";
import { outline } from "./features/outline.js";
import { semanticTokens } from "./features/semantic-tokens.js";
import { hover } from "./hover/hover.js";
import { prepareRename, Refusal, rename } from "./names/rename.js";
import { Snapshot } from "./snapshot.js";

/** The name in the definition of `@main`. */
function mainFunction(snapshot: Snapshot): Range | undefined {
  const main = snapshot.module.findGlobal("main");
  return main?.kind === "function" && main.bodySpan ? snapshot.rangeOf(main.nameSpan) : undefined;
}

const features = {
  ...{ completions, definitions, foldingRanges, highlights, hover, inlayHints, mainFunction },
  ...{ outline, prepareRename, references, rename, semanticTokens },
};

export type Feature = keyof typeof features;
export type ArgumentsOf<Name extends Feature> =
  Parameters<(typeof features)[Name]> extends [Snapshot, ...infer Rest] ? Rest : never;
export type ResultOf<Name extends Feature> = ReturnType<(typeof features)[Name]>;

export interface Query {
  readonly feature: Feature;
  readonly args: readonly (Position | Range | string | boolean | undefined)[];
}

/** It has neither for a text that is past a limit, which its diagnostics say. */
export interface QueryAnswer {
  readonly result?: unknown;
  readonly refusal?: string;
}

/** Keeps the snapshot of the last text that it was asked about. */
export class Answerer {
  private last: { text: string; version: VersionChoice | undefined; snapshot: Snapshot } | undefined = undefined;

  /** @throws LimitError */
  snapshotOf(text: string, version: VersionChoice | undefined): Snapshot {
    if (this.last?.text !== text || this.last.version !== version) {
      this.last = { text, version, snapshot: new Snapshot(text, version) };
    }
    return this.last.snapshot;
  }

  answer(text: string, version: VersionChoice | undefined, { feature, args }: Query): QueryAnswer {
    try {
      const answer = features[feature] as (snapshot: Snapshot, ...rest: Query["args"]) => unknown;
      return { result: answer(this.snapshotOf(text, version), ...args) };
    } catch (error) {
      if (error instanceof LimitError) return {};
      if (error instanceof Refusal) return { refusal: error.message };
      throw error;
    }
  }
}
