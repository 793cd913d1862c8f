// Uses the language server's features on any text, for the tests and for the run over the corpus.
import type { Position } from "vscode-languageserver";
import type { LlvmVersion } from "../../src/llvm/version.js";
import { completions } from "../../src/lsp/completion/completion.js";
import { foldingRanges } from "../../src/lsp/features/folding.js";
import { inlayHints } from "../../src/lsp/features/inlay-hints.js";
import { highlights } from "../../src/lsp/features/navigation.js";
import { outline } from "../../src/lsp/features/outline.js";
import { semanticTokens } from "../../src/lsp/features/semantic-tokens.js";
import { hover } from "../../src/lsp/hover/hover.js";
import type { Namespace, Occurrence } from "../../src/lsp/names/name-index.js";
import { Refusal, rename } from "../../src/lsp/names/rename.js";
import { Snapshot } from "../../src/lsp/snapshot.js";
import { applyEdits } from "../../src/lsp/tests/cursor.js";
import type { Random } from "../differential/random.js";

function attempt<Result>(action: () => Result): Result | Refusal {
  try {
    return action();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** Mostly at a token, and now and then anywhere, even outside the text. */
function randomPosition(snapshot: Snapshot, random: Random): Position {
  const { tokens, source } = snapshot;
  if (tokens.length > 0 && random.below(4) > 0) {
    return snapshot.positionAt(tokens.start(random.below(tokens.length)) + random.below(3));
  }
  return { line: random.below(snapshot.lines.lineOf(source.length) + 2), character: random.below(100) };
}

/** Makes every request, those that take a position at so many random ones. Throws what they throw. */
export function askEverything(text: string, version: LlvmVersion, positions: number, random: Random): void {
  const snapshot = new Snapshot(text, version);
  outline(snapshot);
  foldingRanges(snapshot);
  if (semanticTokens(snapshot).data.some((number) => !(number >= 0))) throw new Error("tokens are out of order");
  for (let round = 0; round < positions; round++) {
    const position = randomPosition(snapshot, random);
    const range = { start: position, end: randomPosition(snapshot, random) };
    highlights(snapshot, position);
    hover(snapshot, position);
    completions(snapshot, position);
    inlayHints(snapshot, range);
    semanticTokens(snapshot, range);
    // Applying fails on edits that overlap.
    attempt(() => applyEdits(text, rename(snapshot, position, random.pick(["x", "a b", "77777"])!)));
  }
}

const firstNewNumber = 900_000;

/** One occurrence of each name that is yet to be renamed, so that a name with many uses is no likelier than another. */
function distinctNames({ tokens, names }: Snapshot): Occurrence[] {
  const found = new Map<string, Occurrence>();
  for (let token = 0; token < tokens.length; token++) {
    const occurrence = names.occurrence(token);
    if (!occurrence) continue;
    const { namespace, name, scope } = occurrence.symbol;
    const isRenamed = name.text.includes("renamed") || name.number >= firstNewNumber;
    if (isRenamed || name.isReserved || name.text === "" || namespace === "summary") continue;
    // A valid file may use a group that it never defines, and a bare `comdat` shows no name to change.
    if ((namespace === "group" || namespace === "comdat") && !occurrence.isDefinition) continue;
    found.set(`${namespace} ${scope?.start} ${name.number} ${name.text}`, occurrence);
  }
  return [...found.values()];
}

function newName(namespace: Namespace, round: number): string {
  if (namespace === "group" || namespace === "node") return String(firstNewNumber + round);
  return round % 2 === 0 ? `renamed${round}` : `${round} renamed 🙂`;
}

export interface Renamed {
  readonly text: string;
  readonly renames: number;
  readonly refusals: readonly string[];
}

/** Renames up to so many random names, one after the other. A kind of name is drawn first, so that rare ones get a turn. */
export function renameMany(original: string, version: LlvmVersion, most: number, random: Random): Renamed {
  let text = original;
  let renames = 0;
  const refusals: string[] = [];
  for (let round = 0; round < most; round++) {
    const snapshot = new Snapshot(text, version);
    const all = distinctNames(snapshot);
    const namespace = random.pick([...new Set(all.map(({ symbol }) => symbol.namespace))]);
    if (!namespace) break;
    const { start } = random.pick(all.filter(({ symbol }) => symbol.namespace === namespace))!;
    const edits = attempt(() => rename(snapshot, snapshot.positionAt(start), newName(namespace, round)));
    if (edits instanceof Refusal) {
      refusals.push(edits.message);
    } else {
      text = applyEdits(text, edits);
      renames++;
    }
  }
  return { text, renames, refusals };
}
