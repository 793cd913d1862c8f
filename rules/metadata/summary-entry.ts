import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { Module, SummaryEntry } from "../../src/ir/module.js";
import { formatName } from "../../src/ir/names.js";
import { summaryEntries } from "../../src/llvm/summary-forms.js";
import { summaryFeatures } from "../../src/llvm/versions/metadata.js";
import { SummaryReader, type SummaryReference } from "./helpers/summary-reader.js";

function globalFault({ item, start }: SummaryEntry, module: Module): Report | undefined {
  const subject = item?.label?.text === "gv" ? item.items[0] : undefined;
  if (subject?.integer === 0n) return { span: subject, message: "0 is not the `guid` of any global" };
  if (subject?.kind !== "string") return undefined;
  const global = module.findGlobal(subject.text);
  if (global && global.start < start) return undefined;
  const name = formatName("@", { text: subject.text, number: -1 });
  return {
    span: subject,
    message: `\`${name}\` is not defined before this entry`,
    related: global && [{ span: global.nameSpan, message: "defined here" }],
    help: global ? "move the summary to the end of the file" : "a global of another module goes by its `guid:`",
  };
}

/** The entries by kind and number, which is how LLVM looks them up. It lets a number be defined again. */
class EntryIndex {
  /** Where the last of each starts. */
  private readonly starts = new Map<string, number>();
  /** Entries of no known kind, which may be what a reference means. */
  private readonly unreadable = new Set<number>();

  constructor(entries: readonly SummaryEntry[]) {
    for (const { id, item, start } of entries) {
      const kind = item?.label?.text ?? "";
      if (!summaryEntries.some(({ label }) => label === kind)) this.unreadable.add(id);
      this.starts.set(`${kind === "typeidCompatibleVTable" ? "typeid" : kind} ${id}`, start);
    }
  }

  /** LLVM takes any number for a module. */
  fault({ item, to }: SummaryReference): Report | undefined {
    if (to === "module" || this.unreadable.has(Number(item.integer))) return undefined;
    const start = this.starts.get(`${to} ${item.integer}`);
    const name = `\`^${item.integer}\``;
    if (start === undefined) return { span: item, message: `there is no \`${to}\` entry ${name}`, cause: name };
    if (to === "gv" || start > item.start) return undefined;
    return { span: item, message: `the \`typeid\` entry ${name} has to come after its uses`, cause: name };
  }
}

function checkSummary(module: Module, context: Context): void {
  if (module.summaries.length === 0) return;
  const index = new EntryIndex(module.summaries);
  let highestGlobal = -1;
  for (const entry of module.summaries) {
    if (!entry.item) continue;
    const reader = new SummaryReader(context);
    const fault = reader.itemFault(entry.item, summaryEntries) ?? reader.newerField ?? globalFault(entry, module);
    if (fault) context.report(fault);
    for (const reference of reader.references) {
      const mayBeSkipped = reference.to === "gv" && reference.item.integer! < highestGlobal;
      const missing =
        mayBeSkipped && context.has(summaryFeatures.skippedReferences) ? undefined : index.fault(reference);
      if (missing) context.report(missing);
    }
    if (entry.item.label?.text === "gv") highestGlobal = Math.max(highestGlobal, entry.id);
  }
}

export const summaryEntry = defineRule({
  id: "summary-entry",
  summary: "the entries of a ThinLTO summary have the fields that LLVM expects, and name entries that exist",
  module: checkSummary,
});
