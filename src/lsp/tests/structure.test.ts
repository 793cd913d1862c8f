import { describe, expect, test } from "vitest";
import type { Range } from "vscode-languageserver";
import { foldingRanges } from "../features/folding.js";
import { inlayHints } from "../features/inlay-hints.js";
import { flatten, outline } from "../features/outline.js";
import { legend, semanticTokens } from "../features/semantic-tokens.js";
import { applyEdits, Marked } from "./cursor.js";
import { sampleForms } from "./sample.js";

function lines(first: number, last: number): Range {
  return { start: { line: first - 1, character: 0 }, end: { line: last, character: 0 } };
}

function coloured(marked: Marked, range?: Range): string[] {
  const { data } = semanticTokens(marked.snapshot, range);
  const found: string[] = [];
  for (let index = 0, line = 0, character = 0; index < data.length; index += 5) {
    const [down, across, length, type] = data.slice(index, index + 4) as [number, number, number, number];
    line += down;
    character = down > 0 ? across : character + across;
    const shown = marked.show({ start: { line, character }, end: { line, character: character + length } });
    found.push(`${shown.replace(/^\d+:/, "")}=${legend.tokenTypes[type]}`);
  }
  return found;
}

describe.each(sampleForms)("in the sample %s", (_, text) => {
  const marked = Marked.at(text, "target");
  const { snapshot } = marked;

  test("the outline lists what has a name, with blocks under their function", () => {
    const names = flatten("", outline(snapshot)).map(({ name, containerName }) =>
      containerName ? `${containerName}/${name}` : name,
    );
    expect(names.join(" ")).toBe(
      "%pair $shared @shared @guard @table @third @pick @pick/entry @pick/odd @pick/line @count @llvm.ctlz.i64 #0 !llvm.dbg.cu !llvm.module.flags !notes",
    );
  });

  test("comments, functions, blocks and metadata fold", () => {
    const folds = foldingRanges(snapshot).map(({ startLine, endLine }) => `${startLine + 1}-${endLine + 1}`);
    expect(folds.join(" ")).toBe("1-2 14-28 15-19 21-23 25-28 31-37 48-55");
  });

  test("tokens are coloured by what they name", () => {
    expect(coloured(marked, lines(16, 16)).slice(0, 5)).toEqual([
      "%field=variable",
      "getelementptr=keyword",
      "%pair=struct",
      "ptr=type",
      "%pair=parameter",
    ]);
    expect(coloured(marked, lines(21, 22)).join(" ")).toBe(
      'odd=label ; preds = %entry=comment %"🙂"=variable add=keyword nsw=modifier i64=type %value=variable 1=number',
    );
    expect(coloured(marked, lines(11, 11)).slice(-5)).toEqual([
      '"🙂"=string',
      "ptr=type",
      "blockaddress=keyword",
      "@pick=function",
      "%odd=label",
    ]);
    expect(coloured(marked)).toEqual(
      expect.arrayContaining(["; 🙂 counts as two columns.=comment", "line=property", "!7=macro"]),
    );
  });

  test("hints show the numbers that are not written, and can write them", () => {
    const hints = inlayHints(snapshot, lines(1, 99));
    expect(hints.map(({ label, position }) => `${position.line + 1} ${String(label)}`)).toEqual([
      "31 %0",
      "32 1:",
      "32 %2 =",
      "36 4:",
    ]);
    const written = applyEdits(
      text,
      hints.flatMap(({ textEdits }) => textEdits!),
    );
    expect(written).toMatch(/@count\(i32 %0\) \{(\r?\n)1:\1 {2}%2 = add i32 %0, 1\1[^]*\n4:\1 {2}%value/);
    expect(inlayHints(snapshot, lines(35, 37))).toHaveLength(1);
  });
});

test("a token of several lines is given line by line", () => {
  expect(coloured(new Marked('‸/* a\r\nb */ module asm "c\nd"'))).toEqual([
    "/* a=comment",
    "b */=comment",
    "module=keyword",
    "asm=keyword",
    '"c=string',
    'd"=string',
  ]);
});
