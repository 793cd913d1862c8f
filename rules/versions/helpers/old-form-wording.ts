import type { OldForm } from "../../../src/ir/old-forms.js";
import { oldFormReleases, retiredKeywords, type OldFormKind } from "../../../src/llvm/versions/old-forms.js";
import { sliceText } from "../../../src/source/span.js";

export interface Wording {
  /** Forms that one change of LLVM removed share a family, and are reported together. */
  readonly family: string;
  readonly message: string;
  readonly help: string;
  /** What the fix does. */
  readonly description: string;
}

type Words = readonly [written: string, help: string, description: string];

const writeTypes = "write the explicit types";
const calls: Words = ["a call's type is written as a pointer to a function", "drop the last `*`", writeTypes];

const typeless = (name: string): Words => [
  `\`${name}\` is written without a type`,
  `name the type that the pointer points to`,
  `give each \`${name}\` its type`,
];

const words: Readonly<Record<Exclude<OldFormKind, "keyword" | "debug-info">, Words>> = {
  load: ["`load` is written without the loaded type", "write that type first", writeTypes],
  getelementptr: [
    "`getelementptr` is written without the type that it steps through",
    "write that type first",
    writeTypes,
  ],
  call: calls,
  "misread-call": calls,
  alias: ["`alias` is written without its type", "write that type first", writeTypes],
  metadata: [
    "metadata is written with the type `metadata`",
    "remove the word, which only an argument of a call keeps",
    "remove the word `metadata` from nodes",
  ],
  "local-metadata": [
    "a local value is passed inside a metadata node",
    "pass the value itself",
    "pass the values themselves",
  ],
  byval: typeless("byval"),
  sret: typeless("sret"),
  inalloca: typeless("inalloca"),
  personality: [
    "the personality is written on the `landingpad`",
    "write it once, before the `{` of the function",
    "move each personality to its function",
  ],
  cmpxchg: [
    "`cmpxchg` is written with one ordering",
    "take the loaded value out of the result, which is now a pair, and add the ordering for a failed exchange",
    "add the second ordering, and take the loaded value out of the result where it is used",
  ],
  structors: [
    "the entries of this list are written with two fields",
    "add a third field: the global that an entry belongs to, or `null`",
    "add `null` as the third field",
  ],
  volatile: ["`volatile` is written before the opcode", "write it after the opcode", "move `volatile`"],
  "alias-linkage": ["the linkage is written after `alias`", "write it first", "move the linkage"],
  "unnamed-addr": ["`unnamed_addr` is written after the address space", "write it first", "move `unnamed_addr`"],
  dllimport: ["`dllimport` is written as a linkage", "write `external` as the linkage", "add `external`"],
  comdat: ["a comdat's name is written without parentheses", "put it in parentheses", "add the parentheses"],
  "unnamed-global": ["a global is written without a name", "give it a name or its number", "write the numbers"],
  singlethread: ["`singlethread` is written as a keyword", "write it as a scope", "write `syncscope`"],
  "digit-label": ["a label of digits is used as a name in quotes", "quote the label too", "quote the labels"],
  deplibs: ["libraries are listed in `deplibs`", "remove the list, and give them to the linker", "remove `deplibs`"],
  variables: ["a subprogram's `retainedNodes` are written as `variables`", "use the new name", "rename the field"],
};

export function wordingOfKind(kind: keyof typeof words): Wording {
  const [written, help, description] = words[kind];
  return { family: description, message: `${written}, as before LLVM ${oldFormReleases[kind]}`, help, description };
}

const longestExample = 80;

/** The form's own text in today's spelling, if it is short and plain enough for a message. */
function respelt({ start, end, respelling }: OldForm, source: Uint8Array): string | undefined {
  if (!respelling || respelling.start < start || respelling.end > end || end - start > longestExample) return undefined;
  const text =
    sliceText(source, { start, end: respelling.start }) +
    respelling.text +
    sliceText(source, { start: respelling.end, end });
  return /^[ -_a-~]+$/.test(text) ? text : undefined;
}

export function wordingOf(form: OldForm, source: Uint8Array): Wording {
  if (form.kind !== "keyword") {
    const wording = wordingOfKind(form.kind as keyof typeof words);
    const example = respelt(form, source);
    return example === undefined ? wording : { ...wording, help: `${wording.help}: \`${example}\`` };
  }
  const word = sliceText(source, form);
  const { modern, release } = retiredKeywords.get(word)!;
  const help = `write \`${modern}\``;
  return { family: word, message: `\`${word}\` is a keyword from before LLVM ${release}`, help, description: help };
}
