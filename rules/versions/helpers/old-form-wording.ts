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
const calls: Words = [
  "a call's type is written as a pointer to a function",
  "drop the last `*`: `call i32 (i8*, ...) @printf(...)`",
  writeTypes,
];

const typeless = (name: string): Words => [
  `\`${name}\` is written without a type`,
  `name the type that the pointer points to: \`${name}(%T)\``,
  `give each \`${name}\` its type`,
];

const words: Readonly<Record<Exclude<OldFormKind, "keyword" | "debug-info">, Words>> = {
  load: ["`load` is written without the loaded type", "write that type first: `load i32, i32* %p`", writeTypes],
  getelementptr: [
    "`getelementptr` is written without the type that it steps through",
    "write that type first: `getelementptr i32, i32* %p, i64 1`",
    writeTypes,
  ],
  call: calls,
  "misread-call": calls,
  alias: ["`alias` is written without its type", "write that type first: `alias i32, i32* @target`", writeTypes],
  metadata: [
    "metadata is written with the type `metadata`",
    'only an argument of a call keeps the word: `!0 = !{!"text", !1}`',
    "remove the word `metadata` from nodes",
  ],
  "local-metadata": [
    "a local value is passed inside a metadata node",
    "pass the value itself: `metadata i32* %x`",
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
    "add the ordering for a failed exchange; the result is now a pair, whose first member is the loaded value",
    "add the second ordering, and take the loaded value out of the result where it is used",
  ],
  structors: [
    "the entries of this list are written with two fields",
    "add a third field: the global that an entry belongs to, or `null`",
    "add `null` as the third field",
  ],
  volatile: ["`volatile` is written before the opcode", "write `load volatile` or `store volatile`", "move `volatile`"],
  "alias-linkage": ["the linkage is written after `alias`", "write it first: `internal alias`", "move the linkage"],
  "unnamed-addr": ["`unnamed_addr` is written after the address space", "write it first", "move `unnamed_addr`"],
  dllimport: ["`dllimport` is written as a linkage", "write `external dllimport`", "add `external`"],
  comdat: ["a comdat's name is written without parentheses", "write `comdat($name)`", "add the parentheses"],
  "unnamed-global": [
    "a global is written without a name",
    "give it its number: `@0 = global ...`",
    "write the numbers",
  ],
  singlethread: ["`singlethread` is written as a keyword", 'write `syncscope("singlethread")`', "write `syncscope`"],
  deplibs: ["libraries are listed in `deplibs`", "remove the list, and give them to the linker", "remove `deplibs`"],
  variables: ["a subprogram's `retainedNodes` are written as `variables`", "write `retainedNodes`", "rename the field"],
};

export function wordingOfKind(kind: keyof typeof words): Wording {
  const [written, help, description] = words[kind];
  return { family: description, message: `${written}, as before LLVM ${oldFormReleases[kind]}`, help, description };
}

export function wordingOf(form: OldForm, source: Buffer): Wording {
  if (form.kind !== "keyword") return wordingOfKind(form.kind as keyof typeof words);
  const word = sliceText(source, form);
  const { modern, release } = retiredKeywords.get(word)!;
  const help = `write \`${modern}\``;
  return { family: word, message: `\`${word}\` is a keyword from before LLVM ${release}`, help, description: help };
}
