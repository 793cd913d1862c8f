import { isUnusualMention } from "../../src/analysis/screens.js";
import { defineRule, when, type Context, type Report } from "../../src/engine/rule.js";
import type { Text } from "../../src/ir/names.js";
import { keywordRoles, keywordVersions } from "../../src/llvm/versions/keywords.js";

const formNames: Readonly<Record<string, string>> = { "/*": "block comments", "#dbg": "debug records" };

const adviceByWords: readonly (readonly [words: string, advice: string])[] = [
  ["/*", "start each line of the comment with `;`"],
  ["#dbg", "call `@llvm.dbg.value`, `@llvm.dbg.declare` or their kin instead"],
  ["ptr", "write a typed pointer, such as `i8*`"],
  ["x86_mmx", "write `<1 x i64>`"],
  ["captures", "write `nocapture` for `captures(none)`, and leave other forms out"],
  ["memory", "write `readnone`, `readonly`, `writeonly`, `argmemonly` or `inaccessiblememonly`"],
  ["range", "put `!range` metadata on the call or load instead"],
  ["splat", "list every element, as in `<i32 1, i32 1>`"],
  ["ptrtoaddr", "write `ptrtoint`"],
  ["ptrauth", "sign the pointer at run time with `@llvm.ptrauth.sign`"],
  ["presplitcoroutine", 'write `"coroutine.presplit"="0"`'],
  ["fmax fmin fmaximum fminimum uinc_wrap udec_wrap usub_cond usub_sat", "write a loop around `cmpxchg`"],
  [
    `disjoint nneg nusw samesign allocalign allockind allocptr dead_on_return dead_on_unwind initializes nofpclass
     nocreateundeforpoison nodivergencesource writable coro_elide_safe coro_only_destroy_when_complete`,
    "leave it out: it only helps the optimizer",
  ],
];

function adviceFor(word: string): string {
  const entry = adviceByWords.find(([words]) => words.split(/\s+/).includes(word));
  return entry?.[1] ?? "this version has nothing in its place: leave it out if the program can do without";
}

function describe(word: Text, { version, has }: Context): Omit<Report, "span"> {
  const versions = keywordVersions[word.text]!;
  // Only `ptr` is foreign to a version that knows it.
  if (has(versions)) {
    return {
      message: `LLVM ${version} takes no \`ptr\` in a file whose first pointer type is written with \`*\``,
      help: "write every pointer type in the file as `ptr`, or none",
      acceptedBy: keywordRoles.ptrAfterTypedPointer,
    };
  }
  const name = formNames[word.text] ?? `\`${word.text}\``;
  const lacks = versions.until === undefined ? "does not yet have" : "no longer has";
  return { message: `LLVM ${version} ${lacks} ${name}`, help: adviceFor(word.text), acceptedBy: versions };
}

export const unsupportedKeyword = defineRule({
  id: "unsupported-keyword",
  summary: "the chosen version of LLVM knows every keyword",
  region({ foreignWords }, context) {
    if (foreignWords.length === 0) return;
    const reported = new Set<string>();
    for (const word of foreignWords) {
      if (reported.has(word.text)) continue;
      reported.add(word.text);
      context.report({ span: word, ...describe(word, context), cause: word.text });
    }
  },
  type: when(isUnusualMention, (mention, { version, has, report }) => {
    if (mention.type.kind !== "target" || has(keywordRoles.targetType)) return;
    report({
      span: mention,
      message: `LLVM ${version} does not yet have \`target\` types`,
      help: "write a pointer to an opaque struct",
      acceptedBy: keywordRoles.targetType,
      cause: "target",
    });
  }),
  global({ sanitizerFlags }, { version, has, report }) {
    const flag = sanitizerFlags.find(({ text }) => text === "sanitize_memtag");
    if (!flag || has(keywordRoles.memtagOnGlobal)) return;
    report({
      span: flag,
      message: `LLVM ${version} takes \`sanitize_memtag\` only on functions`,
      help: "leave it out",
      acceptedBy: keywordRoles.memtagOnGlobal,
      cause: flag.text,
    });
  },
});
