import { isUnusualMention } from "../../src/analysis/screens.js";
import type { Fix } from "../../src/engine/finding.js";
import { defineRule, when, type Context, type Report } from "../../src/engine/rule.js";
import { formatText, type Text } from "../../src/ir/names.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { keywordRoles, keywordVersions } from "../../src/llvm/versions/keywords.js";
import { growingFix } from "../shared/growing-fix.js";
import { replace } from "../shared/removals.js";
import { olderWord, spellSplat } from "./helpers/older-words.js";
import { addRecordsAsCalls } from "./helpers/records-as-calls.js";

const formNames: Readonly<Record<string, string>> = { "/*": "block comments", "#dbg": "debug records" };
const longestQuotedSplat = 80;

function noEquivalent({ version }: Context): string[] {
  return [`LLVM ${version} has no equivalent, so \`--fix\` cannot mend this`];
}

function lacking(word: Text, { version }: Context): Report {
  const acceptedBy: VersionRange = keywordVersions[word.text]!;
  const name = formNames[word.text] ?? `\`${word.text}\``;
  const lacks = acceptedBy.until === undefined ? "does not yet have" : "no longer has";
  return { span: word, message: `LLVM ${version} ${lacks} ${name}`, acceptedBy, cause: word.text };
}

/** Adds some uses of one word to the fix that mends them all. */
function remedy(uses: readonly Text[], context: Context): Pick<Report, "help" | "notes" | "fix"> {
  const { text } = uses[0]!;
  const { help, fix: way } = olderWord(text);
  if (!way) return { help, notes: noEquivalent(context) };
  const fix = growingFix(context, text, way.description, way.safe);
  for (const use of uses) fix.edits.push(...(way.edits(use, context) ?? []));
  return { help, fix: unlessEmpty(fix) };
}

function unlessEmpty(fix: Fix): Fix | undefined {
  return fix.edits.length > 0 ? fix : undefined;
}

function reportWord(uses: readonly Text[], context: Context): void {
  const { version, body, has, report } = context;
  const word = uses[0]!;
  if (word.text === "#dbg") {
    const fix = growingFix(context, word.text, "write each debug record as a call");
    if (body) addRecordsAsCalls(body, context, fix.edits);
    const help = "call `@llvm.dbg.value`, `@llvm.dbg.declare` or their kin instead";
    report({ ...lacking(word, context), help, fix: unlessEmpty(fix) });
  } else if (has(keywordVersions[word.text]!)) {
    // Only `ptr` is foreign to a version that knows it.
    report({
      span: word,
      message: `LLVM ${version} takes no \`ptr\` in a file whose first pointer type is written with \`*\``,
      help: "write every pointer type in the file as `ptr`, or none",
      acceptedBy: keywordRoles.ptrAfterTypedPointer,
      cause: word.text,
    });
  } else if (word.text !== "splat") {
    report({ ...lacking(word, context), ...remedy(uses, context) });
  }
}

export const unsupportedKeyword = defineRule({
  id: "unsupported-keyword",
  summary: "the chosen version of LLVM knows every keyword",
  region({ foreignWords }, context) {
    if (foreignWords.length === 0) return;
    const usesByWord = new Map<string, Text[]>();
    for (const word of foreignWords) if (!usesByWord.get(word.text)?.push(word)) usesByWord.set(word.text, [word]);
    for (const uses of usesByWord.values()) reportWord(uses, context);
  },
  value: {
    splat(splat, context) {
      if (context.has(keywordVersions[splat.kind]!)) return;
      const fix = growingFix(context, splat.kind, "write out each `splat`");
      const text = spellSplat(splat, context.module.source);
      if (text) fix.edits.push(replace(splat, text));
      context.report({
        ...lacking({ start: splat.start, end: splat.start + splat.kind.length, text: splat.kind }, context),
        help:
          text && text.length <= longestQuotedSplat
            ? `list every element: \`${formatText(text)}\``
            : "list every element between `<` and `>`",
        fix: unlessEmpty(fix),
      });
    },
  },
  type: when(isUnusualMention, (mention, context) => {
    if (mention.type.kind !== "target" || context.has(keywordRoles.targetType)) return;
    context.report({
      span: mention,
      message: `LLVM ${context.version} does not yet have \`target\` types`,
      notes: noEquivalent(context),
      help: "write a pointer to an opaque struct",
      acceptedBy: keywordRoles.targetType,
      cause: "target",
    });
  }),
  global({ sanitizerFlags }, context) {
    const flag = sanitizerFlags.find(({ text }) => text === "sanitize_memtag");
    if (!flag || context.has(keywordRoles.memtagOnGlobal)) return;
    context.report({
      span: flag,
      message: `LLVM ${context.version} takes \`sanitize_memtag\` only on functions`,
      ...remedy([flag], context),
      acceptedBy: keywordRoles.memtagOnGlobal,
      cause: flag.text,
    });
  },
});
