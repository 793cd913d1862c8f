import { readLayoutSettings } from "../../src/analysis/types/layout-settings.js";
import { defineProgramRule } from "../../src/engine/link/program-rule.js";
import { formatText } from "../../src/ir/names.js";
import { architectureOf, systemOf } from "../../src/llvm/targets/platform-name.js";

/** A triple that names no system fits any. */
const namesNoSystem = /^[^-]*(-(unknown|pc|none|))*$/;

/** Another vendor, or another version of a system, changes no code. */
function triplesConflict(left: string, right: string): boolean {
  const [one, other] = [left, right].map((triple) => architectureOf(triple) ?? triple.split("-", 1)[0]);
  return (
    one !== other || (systemOf(left) !== systemOf(right) && !namesNoSystem.test(left) && !namesNoSystem.test(right))
  );
}

/** What moves the bytes that two files share. LLVM adds entries for wider types by itself, so those do not count. */
function factsOf(layout: string): Map<string, unknown> {
  const { pointers, integers, floats } = readLayoutSettings(layout);
  return new Map<string, unknown>([
    ["the byte order", layout.split("-").includes("E")],
    ["the size of a pointer", pointers.get(0)!.bits],
    ["the alignment of a pointer", pointers.get(0)!.abi],
    ...[16, 32, 64].map((bits) => [`the alignment of \`i${bits}\``, integers.get(bits)!.abi] as const),
    ["the alignment of `float`", floats.get(32)!.abi],
    ["the alignment of `double`", floats.get(64)!.abi],
  ]);
}

export const conflictingTargets = defineProgramRule({
  id: "conflicting-targets",
  summary: "the files of a program name the same target and lay data out alike",
  level: "warn",
  program(program, report) {
    const [[triple, ...triples] = []] = program.gather(
      (summary) => [summary.triple],
      () => "",
    );
    const strangers = triples.filter(({ item }) => triplesConflict(triple!.item.text, item.text));
    for (const at of strangers) {
      report({
        at,
        message: `this file is for \`${formatText(at.item.text)}\`, but another is for \`${formatText(triple!.item.text)}\``,
        other: { at: triple!, message: "the other target" },
        help: "make all files for one target",
      });
    }
    // Another target's layout differs as a matter of course.
    if (strangers.length > 0) return;
    const [[layout, ...layouts] = []] = program.gather(
      (summary) => [summary.dataLayout],
      () => "",
    );
    const expected = factsOf(layout?.item.text ?? "");
    for (const at of layouts) {
      const [differing] = [...factsOf(at.item.text)].find(([fact, value]) => expected.get(fact) !== value) ?? [];
      if (differing === undefined) continue;
      report({
        at,
        message: `this data layout and another file's disagree about ${differing}`,
        other: { at: layout!, message: "the other layout" },
        help: "give all files the same `target datalayout`",
      });
    }
  },
});
