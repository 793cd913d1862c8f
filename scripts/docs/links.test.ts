import { existsSync } from "node:fs";
import { posix } from "node:path";
import { describe, expect, test } from "vitest";
import { listRules } from "../../src/index.js";
import { paletteOf } from "../../src/report/palette.js";
import { drawRulePage } from "../../src/report/rule-pages.js";
import { pagePaths, projectRoot } from "../../src/testing/examples.js";
import { readDocuments } from "./documents.js";
import { headingAnchors, isRelative, linkTargets, withoutRelativeLinks } from "./markdown.js";

const documents = readDocuments();
const pages = [...pagePaths().values()];

function follow(from, target) {
  const [file, anchor] = target.split("#");
  return { path: file ? posix.join(posix.dirname(from), file) : from, anchor };
}

test("every relative link leads to a file and a heading that exist", () => {
  const broken = [...documents].flatMap(([from, text]) =>
    linkTargets(text)
      .filter(isRelative)
      .filter((target) => {
        const { path, anchor } = follow(from, target);
        if (!existsSync(projectRoot + path)) return true;
        return anchor !== undefined && documents.has(path) && !headingAnchors(documents.get(path)).has(anchor);
      })
      .map((target) => `${from}: ${target}`),
  );
  expect(broken).toEqual([]);
});

test("every rule's page ends with references to a manual of LLVM and to another rule", () => {
  const lacking = pages.filter((page) => {
    const lastSection = documents.get(page).split(/^## /m).at(-1);
    const targets = lastSection.startsWith("References\n") ? linkTargets(lastSection) : [];
    const others = targets.map((target) => follow(page, target).path).filter((path) => path !== page);
    const hasManual = targets.some((target) => target.startsWith("https://llvm.org/docs/"));
    return !hasManual || !others.some((path) => pages.includes(path));
  });
  expect(lacking).toEqual([]);
});

describe("reading Markdown", () => {
  test("code holds no links and no headings", () => {
    const text = "# A `b.c`\n`[x](y)` [`[0]` and\nmore](z.md#w)\n```\n# no\n[a](b)\n```\n## A b.c\n";
    expect(linkTargets(text)).toEqual(["z.md#w"]);
    expect([...headingAnchors(text)]).toEqual(["a-bc", "a-bc-1"]);
  });

  test("a relative link becomes its text, and a rule's id becomes code", () => {
    const kept = "[manual](https://llvm.org/docs/) `[a](a.md)`";
    const links = "[tbaa](../metadata/tbaa.md) [`mmra`](mmra.md) [glossary](../../docs/glossary.md)";
    expect(withoutRelativeLinks(`${links} ${kept}`)).toBe(`\`tbaa\` \`mmra\` glossary ${kept}`);
  });
});

describe("away from the repository", () => {
  test("no page has a relative link", () => {
    expect(listRules().flatMap(({ page }) => linkTargets(page).filter(isRelative))).toEqual([]);
  });

  test("a terminal shows each address under its title", () => {
    const rule = listRules().find(({ id }) => id === "phi-first");
    expect(drawRulePage(rule, paletteOf(false))).toContain(
      [
        "- Language Reference: `phi` Instruction",
        "  https://llvm.org/docs/LangRef.html#phi-instruction",
        "- Related rules: `phi-entries`, `pad-first`",
      ].join("\n"),
    );
  });
});
