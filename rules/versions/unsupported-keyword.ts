import { isUnusualMention } from "../../src/analysis/screens.js";
import { defineRule, when, type Context, type Report } from "../../src/engine/rule.js";
import { formatText, type Text } from "../../src/ir/names.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { keywordRoles, keywordVersions } from "../../src/llvm/versions/keywords.js";
import { replace } from "../../src/source/edits.js";
import { growingFix } from "../shared/growing-fix.js";
import { olderWord, spellSplat } from "./helpers/older-words.js";
import { addRecordsAsCalls } from "./helpers/records-as-calls.js";

const formNames: Readonly<Record<string, string>> = { "/*": "block comments", "#dbg": "debug records" };
const longestQuotedSplat = 80;

function noEquivalent({ version }: Context): string[] {
  return [`LLVM ${version} has no equivalent, so \`--fix\` cannot mend this`];
}

/** Every use is reported, and the first stands for them all. */
function everyUseOf(word: string): Pick<Report, "cause" | "group"> {
  return { cause: word, group: word };
}

function lacking(word: Text, { version }: Context): Report {
  const acceptedBy: VersionRange = keywordVersions[word.text]!;
  const name = formNames[word.text] ?? `\`${word.text}\``;
  const lacks = acceptedBy.until === undefined ? "does not yet have" : "no longer has";
  return { span: word, message: `LLVM ${version} ${lacks} ${name}`, acceptedBy, ...everyUseOf(word.text) };
}

/** Adds one use of a word to the fix that mends them all. */
function remedy(word: Text, context: Context): Pick<Report, "help" | "notes" | "fix"> {
  const { text } = word;
  const { help, fix: way } = olderWord(text);
  if (!way) return { help, notes: noEquivalent(context) };
  const fix = growingFix(context, text, way.kind, way.description);
  fix.isDivisible = true;
  fix.holdsIn = way.holdsIn;
  const edits = way.edits(word, context);
  if (edits) fix.edits.push(...edits);
  return { help, fix: edits && fix };
}

function reportRecords(words: readonly Text[], context: Context): void {
  if (words.length === 0) return;
  const fix = growingFix(context, "#dbg", "respelling", "write each debug record as a call");
  if (context.body) addRecordsAsCalls(context.body, context, fix.edits);
  const help = "write each record as a call, such as one of `@llvm.dbg.value` for `#dbg_value`";
  for (const word of words)
    context.report({ ...lacking(word, context), help, fix: fix.edits.length > 0 ? fix : undefined });
}

function reportWord(word: Text, context: Context): void {
  const { version, has, report } = context;
  if (has(keywordVersions[word.text]!)) {
    // Only `ptr` is foreign to a version that knows it.
    report({
      span: word,
      message: `LLVM ${version} takes no \`ptr\` in a file whose first pointer type is written with \`*\``,
      help: "write every pointer type in the file as `ptr`, or none",
      acceptedBy: keywordRoles.ptrAfterTypedPointer,
      ...everyUseOf(word.text),
    });
  } else if (word.text !== "splat") {
    report({ ...lacking(word, context), ...remedy(word, context) });
  }
}

export const unsupportedKeyword = defineRule({
  id: "unsupported-keyword",
  summary: "the chosen version of LLVM knows every keyword",
  region({ foreignWords }, context) {
    if (foreignWords.length === 0) return;
    const records: Text[] = [];
    for (const word of foreignWords) {
      if (word.text === "#dbg") records.push(word);
      else reportWord(word, context);
    }
    reportRecords(records, context);
  },
  value: {
    splat(splat, context) {
      if (context.has(keywordVersions[splat.kind]!)) return;
      const fix = growingFix(context, splat.kind, "respelling", "write out each `splat`");
      fix.isDivisible = true;
      const text = spellSplat(splat, context.module.source);
      if (text) fix.edits.push(replace(splat, text));
      context.report({
        ...lacking({ start: splat.start, end: splat.start + splat.kind.length, text: splat.kind }, context),
        help:
          text && text.length <= longestQuotedSplat
            ? `list every element: \`${formatText(text)}\``
            : "list every element between `<` and `>`",
        fix: text ? fix : undefined,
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
      ...everyUseOf("target"),
    });
  }),
  global({ sanitizerFlags }, context) {
    const flag = sanitizerFlags.find(({ text }) => text === "sanitize_memtag");
    if (!flag || context.has(keywordRoles.memtagOnGlobal)) return;
    context.report({
      span: flag,
      message: `LLVM ${context.version} takes \`sanitize_memtag\` only on functions`,
      ...remedy(flag, context),
      acceptedBy: keywordRoles.memtagOnGlobal,
      ...everyUseOf(flag.text),
    });
  },
});
