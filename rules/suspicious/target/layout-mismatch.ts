import { targetOf } from "../../../src/analysis/target.js";
import { readLayoutSettings, type LayoutSettings } from "../../../src/analysis/types/layout-settings.js";
import { defineRule } from "../../../src/engine/rule.js";
import { count } from "../../../src/ir/wording.js";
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

export const layoutMismatch = defineRule({
  id: "layout-mismatch",
  summary: "the data layout agrees with the target triple",
  level: "warn",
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
