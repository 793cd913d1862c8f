// The links and headings of the project's Markdown files.
import { basename } from "node:path";

/** Matches code too, without groups, so that what looks like a link inside code is passed over. */
const codeOrLink = /^ *```.*?^ *```|`[^`]*`|\[((?:`[^`]*`|[^[\]`])*)\]\(([^\s)]+)\)/gms;
const fencedCode = /^ *```.*?^ *```/gms;

export function isRelative(target: string): boolean {
  return !URL.canParse(target);
}

export function linkTargets(markdown: string): string[] {
  return [...markdown.matchAll(codeOrLink)].flatMap(([, , target]) => target ?? []);
}

/** The anchors that GitHub gives to the headings. */
export function headingAnchors(markdown: string): Set<string> {
  const anchors = new Set<string>();
  for (const [, heading] of markdown.replace(fencedCode, "").matchAll(/^#+ (.*)/gm)) {
    const words = heading!.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "");
    const base = words.replaceAll(" ", "-");
    let anchor = base;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${base}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

/**
 * For a page that is shown away from the repository, where a relative link leads nowhere.
 * Such a link becomes its text, and a rule's id becomes code.
 */
export function withoutRelativeLinks(page: string): string {
  return page.replace(codeOrLink, (whole, text: string, target: string | undefined) => {
    if (target === undefined || !isRelative(target)) return whole;
    return text === basename(target, ".md") && !target.includes("docs/") ? `\`${text}\`` : text;
  });
}
