import { makeFix } from "../../../src/engine/finding.js";
import type { Context, Report } from "../../../src/engine/rule.js";
import type { SummaryItem } from "../../../src/ir/module.js";
import { formatText } from "../../../src/ir/names.js";
import { listOf } from "../../../src/ir/wording.js";
import {
  hasLabel,
  summaryEntries,
  type SummaryChoice,
  type SummaryField,
  type SummaryForm,
  type SummaryGroup,
} from "../../../src/llvm/summary-forms.js";
import type { VersionRange } from "../../../src/llvm/version.js";
import { summaryFeatures } from "../../../src/llvm/versions/metadata.js";
import type { Edit } from "../../../src/source/edits.js";
import { removeItem } from "../../../src/source/list-edits.js";
import { spanning, type Span } from "../../../src/source/span.js";
import { suggestion } from "../../../src/source/suggest.js";

export interface SummaryReference {
  readonly item: SummaryItem;
  readonly to: "module" | "gv" | "typeid";
}

function describeForm(form: SummaryForm): string[] {
  switch (form.kind) {
    case "string":
      return ["a string"];
    case "integer":
      return [form.signed ? "an integer" : `an unsigned ${form.bits}-bit integer`];
    case "word":
      return form.words.map((word) => `\`${word}\``);
    case "reference":
      return [`the \`^\` number of a \`${form.to}\` entry`];
    case "group":
      return [form.bracket ? "a pair in square brackets" : "a list in parentheses"];
  }
}

function describeChoice(choice: SummaryChoice): string {
  const ways = choice.flatMap(({ label, form }) => (label ? `\`${label}:\`` : describeForm(form)));
  return listOf([...new Set(ways)], "or");
}

/** Whether an item is of the right sort, leaving the contents of a group aside. */
function fits({ kind, text, integer }: SummaryItem, form: SummaryForm): boolean {
  if (kind !== form.kind) return false;
  switch (form.kind) {
    case "integer":
      // LLVM cuts a 64-bit number to size without complaint.
      return form.signed === true || (integer! >= 0n && (form.bits === 64 || integer! < 2n ** 32n));
    case "word":
      return form.words.includes(text);
    case "reference":
      return text === "" || (form.to === "gv" && (text === "readonly" || text === "writeonly"));
    case "group":
      return text === (form.bracket ?? "(");
    default:
      return true;
  }
}

/** Checks entries against the table of their forms, and gathers their references. */
export class SummaryReader {
  readonly references: SummaryReference[] = [];
  /** The first field that came with a later version. Its fix removes all such fields of the entry. */
  newerField: Report | undefined = undefined;
  private readonly removals: Edit[] = [];

  constructor(private readonly context: Context) {}

  itemFault(item: SummaryItem, choice: SummaryChoice): Report | undefined {
    const label = item.label?.text ?? "";
    const candidates = choice.filter(
      (field) => field.label === label || (field.takesAnyLabel && item.label && hasLabel(summaryEntries, label)),
    );
    if (candidates.length === 0) {
      const found = item.label ? `, found \`${formatText(label)}:\`` : "";
      const labels = choice.map((field) => field.label);
      return {
        span: item.label ?? item,
        message: `expected ${describeChoice(choice)}${found}`,
        ...suggestion(label, labels),
      };
    }
    const field = candidates.find(({ form }) => fits(item, form));
    if (field) return this.fieldFault(item, field);
    const expected = candidates.flatMap(({ form }) => describeForm(form));
    return { span: item, message: `expected ${listOf(expected, "or")}${label && ` after \`${label}:\``}` };
  }

  private fieldFault(item: SummaryItem, { form }: SummaryField): Report | undefined {
    if (form.kind === "reference") this.references.push({ item, to: form.to });
    if (form.kind === "word") return this.versionFault(item, `\`${item.text}\``, form.versions?.[item.text]);
    return form.kind === "group" ? (this.groupFault(item, form) ?? this.callFault(item)) : undefined;
  }

  private versionFault(span: Report["span"], what: string, versions: VersionRange | undefined): Report | undefined {
    if (!versions || this.context.has(versions)) return undefined;
    return { span, message: `LLVM ${this.context.version} does not take ${what} here`, acceptedBy: versions };
  }

  private groupFault(group: SummaryItem, form: SummaryGroup): Report | undefined {
    const { items } = group;
    const { fixed, further = [], furtherLimit = Infinity } = form;
    if (items.length === 0 && form.emptyIn) return this.versionFault(group, "an empty list", form.emptyIn);
    const choiceAt = (index: number): SummaryChoice | undefined => {
      const turn = index - fixed.length;
      return fixed[index] ?? (turn < furtherLimit ? further[turn % further.length] : undefined);
    };
    let spans: Span[] | undefined;
    for (const [index, item] of items.entries()) {
      const choice = choiceAt(index);
      const versions = choice?.find(({ label }) => label === item.label?.text)?.versions;
      const newer = versions && this.versionFault(item.label!, `\`${item.label!.text}:\``, versions);
      if (newer) {
        spans ??= items.map((each) => spanning(each.label ?? each, each));
        this.removals.push(...removeItem(this.context.module.source, spans, index));
        this.newerField ??= { ...newer, fix: makeFix("hint-loss", "leave the newer fields out", this.removals) };
        continue;
      }
      const fault = choice
        ? this.itemFault(item, choice)
        : { span: item.label ?? item, message: "this item is one too many" };
      if (fault) return fault;
    }
    const endsEarly = items.length < fixed.length || (items.length - fixed.length) % further.length > 0;
    if (!endsEarly) return undefined;
    const span = { start: group.end - 1, end: group.end };
    return { span, message: `expected ${describeChoice(choiceAt(items.length)!)} before the end of this list` };
  }

  /** A call has either a hotness or a relative frequency. */
  private callFault({ items }: SummaryItem): Report | undefined {
    const hotness = items.findLast(({ label }) => label?.text === "hotness");
    const frequency = items.findLast(({ label }) => label?.text === "relbf");
    if (!hotness || !frequency || this.context.has(summaryFeatures.ignoredFrequencies)) return undefined;
    const isUnset = hotness.text === "unknown" || frequency.integer === 0n;
    if (isUnset && this.context.has(summaryFeatures.tailCalls)) return undefined;
    return { span: frequency.label!, message: "a call has `hotness:` or `relbf:`, but not both" };
  }
}
