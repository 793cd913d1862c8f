// What to write for each keyword that a version lacks.
import { defineBodyAnalysis, defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import type { FixKind } from "../../../src/engine/fix/kinds.js";
import type { Context } from "../../../src/engine/rule.js";
import type { Attribute, AttributeList } from "../../../src/ir/attributes.js";
import type { Module } from "../../../src/ir/module.js";
import type { Text } from "../../../src/ir/names.js";
import type { CompoundConstant } from "../../../src/ir/values.js";
import { denormalModes } from "../../../src/llvm/denormal-modes.js";
import type { VersionRange } from "../../../src/llvm/version.js";
import { keywordRoles } from "../../../src/llvm/versions/keywords.js";
import { findText } from "../../../src/source/bytes.js";
import { removeQualifier, replace, type Edit } from "../../../src/source/edits.js";
import { removeWithComma } from "../../../src/source/list-edits.js";
import { isLineEnd, lineEndAt, ownLines } from "../../../src/source/own-lines.js";
import { partitionPoint } from "../../../src/source/search.js";
import { sliceText } from "../../../src/source/span.js";
import { hasUnsplitCoroutine } from "../../shared/coroutines.js";
import { memoryWordsFor } from "../../shared/memory-effects.js";
import { canUpdateWhole } from "./whole-updates.js";

export interface OlderWord {
  readonly help: string;
  /** Missing where the version has no equivalent. */
  readonly fix?: {
    readonly description: string;
    readonly kind: FixKind;
    readonly holdsIn?: VersionRange;
    /** For one use of the word; undefined if that one cannot be mended. */
    readonly edits: (word: Text, context: Context) => readonly Edit[] | undefined;
  };
}

type Mender = NonNullable<OlderWord["fix"]>["edits"];

function byStart(lists: readonly AttributeList[]): ReadonlyMap<number, Attribute> {
  const attributes = new Map<number, Attribute>();
  for (const list of new Set(lists)) for (const attribute of list) attributes.set(attribute.start, attribute);
  return attributes;
}

const topLevelAttributes = defineModuleAnalysis(({ attributeGroups, globals }) =>
  byStart([
    ...[...attributeGroups, ...globals].map(({ attributes }) => attributes),
    ...globals.flatMap((global) =>
      global.kind === "function" ? [global.returnAttributes, ...global.parameters.map((it) => it.attributes)] : [],
    ),
  ]),
);

const bodyAttributes = defineBodyAnalysis(({ blocks }) => {
  const lists: AttributeList[] = [];
  for (const { instructions } of blocks) {
    for (const { call } of instructions) {
      if (!call) continue;
      lists.push(call.returnAttributes, call.functionAttributes);
      for (const list of call.argumentAttributes) lists.push(list);
    }
  }
  return byStart(lists);
});

/** @param spell gives the older form, which is empty if there is none */
function attribute(spell: (attribute: Attribute, module: Module) => string | undefined): Mender {
  return ({ start }, { module, body }) => {
    const found = (body ? bodyAttributes(body) : topLevelAttributes(module)).get(start);
    const text = found && spell(found, module);
    if (text === undefined) return undefined;
    return [text === "" ? removeQualifier(module.source, found!) : replace(found!, text)];
  };
}

const dropAttribute = attribute(() => "");

/** Older versions merge `readnone` calls across a suspension, although one may ask which thread it is on. */
function olderMemoryWords(memory: Attribute, module: Module): string | undefined {
  const words = memoryWordsFor(memory);
  return words !== undefined && hasUnsplitCoroutine(module) ? "" : words;
}

const dropFlag: Mender = (word, { module }) => [removeQualifier(module.source, word)];

const dropProperty: Mender = (word, { module }) => removeWithComma(module.source, word);

const dropCodeModel: Mender = ({ start }, { module: { source } }) => {
  const written = /^code_model\s*"\w+"/.exec(sliceText(source, { start, end: start + 40 }));
  return written ? removeWithComma(source, { start, end: start + written[0].length }) : undefined;
};

const dropPreferredAlign: Mender = ({ start }, { module: { source } }) => {
  const written = /^prefalign\s*\(\s*\d+\s*\)/.exec(sliceText(source, { start, end: start + 40 }));
  return written ? [removeQualifier(source, { start, end: start + written[0].length })] : undefined;
};

const dropElementwise: Mender = (word, context) =>
  canUpdateWhole(word, context) ? dropFlag(word, context) : undefined;

const dropBlockOrder: Mender = ({ start }, { module: { source, useListOrders } }) => {
  const order = useListOrders[partitionPoint(useListOrders, (earlier) => earlier.start < start)];
  return order?.start === start ? [replace(ownLines(source, order) ?? order, "")] : undefined;
};

function denormalStrings({ args }: Attribute): string | undefined {
  const strings: string[] = [];
  for (const { label, word } of args) {
    const [results, operands = results] = word.split("|").map((mode) => denormalModes.get(mode) ?? "");
    if (!results || !operands || (label !== "" && label !== "float")) return undefined;
    strings.push(`"denormal-fp-math${label ? "-f32" : ""}"="${results},${operands}"`);
  }
  return strings.join(" ");
}

const asLineComments: Mender = ({ start }, { module: { source } }) => {
  const end = findText(source, "*/", start + 2) + 2;
  const lines = sliceText(source, { start: start + 2, end: end - 2 }).replace(/[ \t]+$/, "");
  const rest = end === source.length || isLineEnd(source[end]) ? "" : lineEndAt(source, end);
  return [{ start, end, text: `;${lines.replace(/\r\n|[\r\n]/g, "$&;")}${rest}` }];
};

function respelt(kind: FixKind, text: string): OlderWord {
  const help = `write \`${text}\``;
  return { help, fix: { description: help, kind, edits: (word) => [replace(word, text)] } };
}

function mended(kind: FixKind, help: string, description: string, edits: Mender): OlderWord {
  return { help, fix: { description, kind, edits } };
}

/** The versions that have the keyword still accept the string, and ignore it. */
function asStringAttribute(name: string, edits: Mender): OlderWord {
  const help = `write \`"${name}"\``;
  const holdsIn = keywordRoles.stringsBeforeKeywords;
  return { help, fix: { description: `${help} everywhere`, kind: "respelling", holdsIn, edits } };
}

function hint(edits: Mender): OlderWord {
  return mended("hint-loss", "leave it out: it only helps the optimizer", "leave it out everywhere", edits);
}

/** It asks for checks or for a way of making code, which the program loses. */
function request(edits: Mender): OlderWord {
  const help = "this version has nothing in its place: leave it out if the program can do without";
  return { help, fix: { description: "leave it out everywhere", kind: "behavior-change", edits } };
}

const rows: readonly (readonly [words: string, older: OlderWord])[] = [
  ["disjoint nneg nusw samesign", hint(dropFlag)],
  [
    `allocalign allockind allocptr coro_elide_safe coro_only_destroy_when_complete dead_on_return dead_on_unwind
     flatten initializes noipa nocreateundeforpoison nodivergencesource nofpclass optdebug writable`,
    hint(dropAttribute),
  ],
  ["range", { ...hint(dropAttribute), help: "leave it out, or put `!range` metadata on the call or load" }],
  [
    "noext",
    mended(
      "respelling",
      "leave it out: a value is not extended unless it says so",
      "leave it out everywhere",
      dropAttribute,
    ),
  ],
  [
    `fn_ret_thunk_extern hybrid_patchable nosanitize_bounds sanitize_alloc_token sanitize_numerical_stability
     sanitize_realtime sanitize_realtime_blocking sanitize_type`,
    request(dropAttribute),
  ],
  ["no_sanitize_address no_sanitize_hwaddress sanitize_address_dyninit sanitize_memtag", request(dropProperty)],
  ["code_model", request(dropCodeModel)],
  [
    "captures",
    mended(
      "hint-loss",
      "write `nocapture` for `captures(none)`, and leave other forms out",
      "write `nocapture` for each `captures(none)`, and leave the others out",
      attribute(({ args }) => (args.some(({ word }) => word !== "none") || args[0]!.label ? "" : "nocapture")),
    ),
  ],
  [
    "memory",
    mended(
      "hint-loss",
      "write `readnone`, `readonly`, `writeonly`, `argmemonly` or `inaccessiblememonly`",
      "write each `memory(...)` in the older words",
      attribute(olderMemoryWords),
    ),
  ],
  [
    "/*",
    mended("respelling", "start each line of the comment with `;`", "write the comments with `;`", asLineComments),
  ],
  ["denormal_fpenv", asStringAttribute("denormal-fp-math", attribute(denormalStrings))],
  ["nooutline", asStringAttribute("nooutline", (word) => [replace(word, '"nooutline"')])],
  ["prefalign", hint(dropPreferredAlign)],
  [
    "elementwise",
    mended("hint-loss", "write one `atomicrmw` for each element", "update each vector as a whole", dropElementwise),
  ],
  [
    "uselistorder_bb",
    mended("hint-loss", "leave it out: the program does the same", "leave it out everywhere", dropBlockOrder),
  ],
  ["presplitcoroutine", respelt("respelling", '"coroutine.presplit"="0"')],
  ["ptrtoaddr", respelt("hint-loss", "ptrtoint")],
  ["skipprofile", respelt("hint-loss", "noprofile")],
  // The two are passed in different registers.
  ["x86_mmx", respelt("behavior-change", "<1 x i64>")],
  ["ptr", { help: "write the type that it points to, and a `*`" }],
  ["ptrauth", { help: "sign the pointer at run time with `@llvm.ptrauth.sign`" }],
  [
    "fmax fmin fmaximum fminimum fmaximumnum fminimumnum uinc_wrap udec_wrap usub_cond usub_sat",
    { help: "write a loop around `cmpxchg`" },
  ],
];

let table: ReadonlyMap<string, OlderWord> | undefined;

export function olderWord(word: string): OlderWord {
  table ??= new Map(rows.flatMap(([words, older]) => words.split(/\s+/).map((each) => [each, older])));
  return table.get(word) ?? { help: "leave it out if the program can do without" };
}

/** More elements than this are not worth listing. */
const longestList = 256;

/** A splat as a list of its elements, or as a shuffle where there are too many or an unknown number of them. */
export function spellSplat({ type, elements }: CompoundConstant, source: Uint8Array): string | undefined {
  const [element] = elements;
  if (type.kind !== "vector" || element?.type !== type.element) return undefined;
  const typed = sliceText(source, { start: element.typeStart, end: element.end });
  if (!type.scalable && type.length <= longestList) return `<${Array(type.length).fill(typed).join(", ")}>`;
  const lanes = `${type.scalable ? "vscale x " : ""}${type.length}`;
  const vector = `<${lanes} x ${sliceText(source, { start: element.typeStart, end: element.start }).trimEnd()}>`;
  const first = `insertelement (${vector} poison, ${typed}, i64 0)`;
  return `shufflevector (${vector} ${first}, ${vector} poison, <${lanes} x i32> zeroinitializer)`;
}
