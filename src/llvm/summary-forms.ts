import { linkages } from "./keywords.js";
import type { VersionRange } from "./version.js";
import { summaryFeatures } from "./versions/metadata.js";

// What llvm-as takes in the entries of a ThinLTO summary, such as `^1 = gv: (name: "main")`.

export type SummaryForm =
  | { readonly kind: "string" }
  | { readonly kind: "integer"; readonly bits: 32 | 64; readonly signed?: boolean }
  | { readonly kind: "word"; readonly words: readonly string[]; readonly versions?: Record<string, VersionRange> }
  | { readonly kind: "reference"; readonly to: "module" | "gv" | "typeid" }
  | SummaryGroup;

/** One way to write an item of a group. A label of "" is none. */
export interface SummaryField {
  readonly label: string;
  readonly form: SummaryForm;
  readonly versions?: VersionRange | undefined;
  /** LLVM skips this label without reading it, so any other that its lexer knows will do. */
  readonly takesAnyLabel?: boolean;
}

/** The ways to write the item at one place. */
export type SummaryChoice = readonly SummaryField[];

export interface SummaryGroup {
  readonly kind: "group";
  readonly bracket?: "[";
  /** The first items. */
  readonly fixed: readonly SummaryChoice[];
  /** What may follow, by turns. */
  readonly further?: readonly SummaryChoice[];
  /** How many items may follow; any number by default. */
  readonly furtherLimit?: number;
  /** The versions in which it may also be empty. */
  readonly emptyIn?: VersionRange;
}

const string: SummaryForm = { kind: "string" };
const small: SummaryForm = { kind: "integer", bits: 32 };
const large: SummaryForm = { kind: "integer", bits: 64 };
const global: SummaryForm = { kind: "reference", to: "gv" };
const typeId: SummaryForm = { kind: "reference", to: "typeid" };

function word(words: string, versions: Record<string, VersionRange> = {}): SummaryForm {
  return { kind: "word", words: words.split(" "), versions };
}

/** Several labels, separated by spaces, may share a form. */
function field(labels: string, form: SummaryForm, versions?: VersionRange): SummaryField[] {
  return labels.split(/\s+/).map((label) => ({ label, form, versions }));
}

function unread(label: string, form: SummaryForm): SummaryField[] {
  return [{ label, form, takesAnyLabel: true }];
}

function record(fixed: SummaryChoice[], ...optional: SummaryChoice[]): SummaryGroup {
  return { kind: "group", fixed, further: optional.length > 0 ? [optional.flat()] : [] };
}

/** One or more items, each in any of the ways given. */
function list(...ways: SummaryChoice[]): SummaryGroup {
  return record([ways.flat()], ...ways);
}

const bare = (form: SummaryForm): SummaryChoice => field("", form);

const name = field("name", string);
const offset = field("offset", large);
const args = field("args", list(bare(large)));
const references = field("refs", list(bare(global)));

const head = [
  field("module", { kind: "reference", to: "module" }),
  unread(
    "flags",
    list(
      field("linkage", word(linkages.join(" "))),
      // LLVM does not notice a number in place of the word.
      field("linkage", large),
      field("visibility", word("default hidden protected")),
      field("notEligibleToImport live dsoLocal canAutoHide", large),
      field("importType", word("definition declaration"), summaryFeatures.importTypes),
      field("noRenameOnPromotion", large, summaryFeatures.keptNames),
    ),
  ),
];

const call = record(
  [field("callee", global)],
  field("hotness", word("unknown cold none hot critical")),
  field("relbf", small),
  field("tail", large, summaryFeatures.tailCalls),
);

const virtualFunction = unread("vFuncId", record([[...bare(typeId), ...field("guid", large)], offset]));

const typeIdInfo = list(
  field("typeTests", list(bare(typeId), bare(large))),
  field("typeTestAssumeVCalls typeCheckedLoadVCalls", list(virtualFunction)),
  field(
    "typeTestAssumeConstVCalls typeCheckedLoadConstVCalls",
    list(bare({ ...record([virtualFunction], args), furtherLimit: 1 })),
  ),
);

const bound = bare({ kind: "integer", bits: 64, signed: true });
const accessedRange = [field("param", large), field("offset", { ...record([bound, bound]), bracket: "[" })];
const passedOn = field("calls", list(bare(record([field("callee", global), ...accessedRange]))));

const allocationType = word("none notcold cold hot notcoldandcold", {
  hot: summaryFeatures.hotAllocations,
  notcoldandcold: summaryFeatures.mixedAllocations,
});
const stackIds = field("stackIds", { ...list(bare(large)), emptyIn: summaryFeatures.emptyStacks });
const allocation = record([
  field("versions", list(bare(allocationType))),
  field("memProf", list(bare(record([field("type", allocationType), stackIds])))),
]);
const callSite = record([
  [...field("callee", global), ...field("callee", word("null"))],
  field("clones", list(bare(small))),
  stackIds,
]);

const functionFlags = `readNone readOnly noRecurse returnDoesNotAlias noInline alwaysInline noUnwind mayThrow
  hasUnknownCall mustBeUnreachable`;

const functionSummary = record(
  [...head, field("insts", small)],
  field("funcFlags", list(field(functionFlags, large))),
  field("calls", list(bare(call))),
  field("typeIdInfo", typeIdInfo),
  references,
  field("params", list(bare({ ...record(accessedRange, passedOn), furtherLimit: 1 }))),
  field("allocs", list(bare(allocation)), summaryFeatures.memoryProfiles),
  field("callsites", list(bare(callSite)), summaryFeatures.memoryProfiles),
);

const variableSummary = record(
  [...head, unread("varFlags", list(field("readonly writeonly constant vcall_visibility", large)))],
  field("vTableFuncs", list(bare(record([field("virtFunc", global), offset])))),
  references,
);

const aliasee = [
  ...field("aliasee", global),
  ...field("aliasee", word("null", { null: summaryFeatures.nullAliasees })),
];

const summaries = list(
  field("function", functionSummary),
  field("variable", variableSummary),
  field("alias", record([...head, aliasee])),
);

const typeTestResolution = record(
  [field("kind", word("unknown unsat byteArray inline single allOnes")), field("sizeM1BitWidth", small)],
  field("alignLog2 sizeM1 inlineBits", large),
  field("bitMask", small),
);

const byArgument = field(
  "byArg",
  record(
    [field("kind", word("indir uniformRetVal uniqueRetVal virtualConstProp"))],
    field("info", large),
    field("byte bit", small),
  ),
);

const devirtualization = record(
  [field("kind", word("indir singleImpl branchFunnel"))],
  field("singleImplName", string),
  field("resByArg", { kind: "group", fixed: [args, byArgument], further: [args, byArgument] }),
);

const resolutions = field("wpdResolutions", list(bare(record([offset, field("wpdRes", devirtualization)]))));
const typeIdSummary = { ...record([field("typeTestRes", typeTestResolution)], resolutions), furtherLimit: 1 };

export const summaryEntries: SummaryChoice = [
  field("module", record([field("path", string), field("hash", record(Array<SummaryChoice>(5).fill(bare(small))))])),
  field("gv", { ...record([[...name, ...field("guid", large)]], field("summaries", summaries)), furtherLimit: 1 }),
  field("typeid", record([name, field("summary", typeIdSummary)])),
  field("typeidCompatibleVTable", record([name, field("summary", list(bare(record([offset, bare(global)]))))])),
  field("flags blockcount", large),
].flat();

/** Whether a label stands anywhere in these forms. */
export function hasLabel(choice: SummaryChoice, wanted: string): boolean {
  return choice.some(({ label, form }) => {
    if (label === wanted) return true;
    return form.kind === "group" && hasLabel([...form.fixed, ...(form.further ?? [])].flat(), wanted);
  });
}
