// In a fragment, irsem cannot tell which blocks lead to which. A dump of a loop or a diff shows enough of that, so its
// blocks are made into a function for the rules on control flow. Every line keeps its place.
import { formatType } from "../../ir/format-type.js";
import { allBodies } from "../../ir/module.js";
import type { LlvmVersion } from "../../llvm/version.js";
import { spellBytes } from "../../source/bytes.js";
import { sliceText } from "../../source/span.js";
import { fragmentLayoutOf } from "../../syntax/fragment/layout.js";
import { parseModule } from "../../syntax/parse-module.js";
import { label, textOf } from "./dump-text.js";

/** The rules whose findings in such a function are true of the real one. */
export const flowRules: readonly string[] = ["dominance", "phi-entries"];

/**
 * Only the loop itself, which is entered through its preheader alone. What the other blocks define may come from an
 * outer loop, and so has to count as given.
 */
function loopAlone(lines: readonly string[]): string[] | undefined {
  const start = lines.indexOf("; Loop:");
  const exits = lines.includes("; Exit blocks") ? lines.indexOf("; Exit blocks") : lines.length;
  const entry = lines.slice(0, start).findLastIndex(Boolean);
  if (lines[0] !== "; Preheader:" || start < 0 || !lines[entry]!.startsWith("  br label ")) return undefined;
  const preheader = lines[1]!;
  return lines.map((line, at) => {
    if (at === 1 || at === entry || (at > start && at < exits)) return line;
    return at > exits && line !== preheader && label.test(line) ? `${line.replace(/\s+;.*/, "")} unreachable` : "";
  });
}

/** The first block has no label if it has only a number, and then that is the one predecessor which is not defined. */
function entryLabelOf(lines: readonly string[]): string {
  const labels = lines.map((line) => line.trimStart()).filter((line) => label.test(line));
  if (label.test(lines.find(Boolean)!.trimStart())) return "";
  const defined = new Set(labels.map((line) => line.split(":", 1)[0]));
  const numbers = labels.flatMap((line) => line.match(/(?<=; preds = (?:.* )?%)\d+/g) ?? []);
  const entry = numbers.find((number) => !defined.has(number));
  return entry === undefined ? "" : `${entry}:`;
}

/** The values that the blocks use and do not define, as a list of parameters. */
function parametersOf(lines: readonly string[], version: LlvmVersion): string | undefined {
  const layout = fragmentLayoutOf(textOf(lines));
  const [body, ...others] = allBodies(parseModule(layout.text, version, undefined, layout));
  if (!body || others.length > 0) return undefined;
  return body.function.parameters
    .filter(({ type }) => type.kind !== "label")
    .map(({ type, nameSpan }) => `${spellBytes(formatType(type))} ${sliceText(layout.text, nameSpan!)}`)
    .join(", ");
}

/** @throws LimitError */
export function asFunction(lines: readonly string[], version: LlvmVersion): string[] | undefined {
  const isLoop = lines[0] !== "";
  const blocks = isLoop ? loopAlone(lines) : lines;
  const parameters = blocks && parametersOf(blocks, version);
  if (!blocks || parameters === undefined) return undefined;
  return [`define void @blocks(${parameters}) { ${isLoop ? "" : entryLabelOf(blocks)}`, ...blocks.slice(1), "}"];
}
