import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { targetOf } from "../../../src/analysis/target.js";
import { dataLayout as writtenLayout, defineDataLayout } from "../../../src/analysis/types/data-layout.js";
import { readLayoutSettings, type LayoutSettings } from "../../../src/analysis/types/layout-settings.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import type { Module, Region } from "../../../src/ir/module.js";
import type { Type } from "../../../src/ir/types.js";
import { count, quoteType } from "../../../src/ir/wording.js";
import { defaultLayout } from "../../../src/llvm/targets/platforms.js";
import { remembering } from "../../../src/source/remember.js";
import { targetChosenHere } from "./helpers/code-generation.js";

interface Trait {
  /** Completes "the data layout ...". */
  readonly subject: string;
  /** Undefined if the layout does not say. */
  readonly read: (settings: LayoutSettings, text: string) => string | undefined;
}

function alignmentOf(type: string, map: "integers" | "floats", bits: number): Trait {
  const read = (settings: LayoutSettings): string | undefined => {
    const alignments = settings[map].get(bits);
    return alignments && count(alignments.abi, "byte");
  };
  return { subject: `aligns \`${type}\` to`, read };
}

/** The gravest first. `i128` has no default, so it counts only where both layouts have an entry. */
const traits: readonly Trait[] = [
  {
    subject: "is",
    read: (_, text) => (text.split("-").findLast((it) => /^e$/i.test(it)) === "E" ? "big-endian" : "little-endian"),
  },
  { subject: "gives pointers", read: ({ pointers }) => count(pointers.get(0)!.bits, "bit") },
  { subject: "aligns pointers to", read: ({ pointers }) => count(pointers.get(0)!.abi, "byte") },
  ...[16, 32, 64, 128].map((bits) => alignmentOf(`i${bits}`, "integers", bits)),
  alignmentOf("float", "floats", 32),
  alignmentOf("double", "floats", 64),
];

const traitsOf = remembering((text: string) => {
  const settings = readLayoutSettings(text);
  return traits.map(({ read }) => read(settings, text));
});

/** The target's layout, if in this version it aligns `i128` less than the module does. Later versions have raised that. */
const narrowerLayout = defineModuleAnalysis((module: Module) => {
  const { platform } = targetOf(module);
  if (!module.dataLayout?.text || !platform) return false;
  const [wide, usual] = [module.types.integer(128), targetLayout(module)];
  return usual.abiAlignment(wide)! < writtenLayout(module).abiAlignment(wide)! && usual;
});

const targetLayout = defineDataLayout((module) => defaultLayout(targetOf(module).platform!, module.version));

const comparedStructs = defineModuleAnalysis(() => new Set<Type>());

function checkWideMembers({ typeMentions }: Region, { module, version, report }: Context): void {
  const usual = narrowerLayout(module);
  if (!usual) return;
  const [written, compared, wide] = [writtenLayout(module), comparedStructs(module), module.types.integer(128)];
  for (const mention of typeMentions) {
    const { type } = mention;
    if (type.kind !== "struct" || compared.has(type)) continue;
    compared.add(type);
    const moved = type.members.findIndex(
      (_, index) => written.memberOffset(type, index) !== usual.memberOffset(type, index),
    );
    if (moved < 0 && written.allocSize(type) === usual.allocSize(type)) continue;
    const [here, there] = [written, usual].map((it) => (moved < 0 ? it.allocSize(type) : it.memberOffset(type, moved)));
    const message =
      moved < 0
        ? `${quoteType(type)} takes ${here} bytes by the data layout, but ${there} in code from LLVM ${version}`
        : `member ${moved} of ${quoteType(type)} is at byte ${here} by the data layout, but at ${there} in code from LLVM ${version}`;
    report({
      span: mention,
      message,
      related: [{ span: module.dataLayout!, message: `this aligns \`i128\` to ${written.abiAlignment(wide)} bytes` }],
      notes: [`\`llc\` uses the target's own layout, which in this version aligns it to ${usual.abiAlignment(wide)}`],
      help: "write the padding out as members such as `[8 x i8]`, or use a later LLVM",
    });
  }
}

export const layoutMismatch = defineRule({
  id: "layout-mismatch",
  summary: "the data layout agrees with the target triple",
  level: "warn",
  region: checkWideMembers,
  module(module, { version, report }) {
    const { dataLayout } = module;
    const { platform } = targetOf(module);
    if (!dataLayout?.text || !platform) return;
    const usual = defaultLayout(platform, version);
    if (dataLayout.text === usual) return;
    const allowed = platform.abis.flat().map(({ layout }) => traitsOf(layout));
    const written = traitsOf(dataLayout.text);
    const index = written.findIndex(
      (value, at) => value !== undefined && allowed.every((other) => other[at] !== undefined && other[at] !== value),
    );
    if (index < 0) return;
    const { subject } = traits[index]!;
    report({
      span: dataLayout,
      message: `this data layout ${subject} ${written[index]}, but the target's layout ${subject} ${traitsOf(usual)[index]}`,
      related: targetChosenHere(module),
      help: `leave the data layout out, or write the target's: \`"${usual}"\``,
    });
  },
});
