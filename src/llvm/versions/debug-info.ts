import type { VersionRange } from "../version.js";

/**
 * How debug info differs by version. Node kinds and their fields are dated in llvm/debug/debug-nodes.ts, and DWARF words
 * in llvm/debug/dwarf-words.ts.
 */
export const debugFeatures = {
  /** `#dbg_value(...)` and its kin. */
  records: { since: 19 },
  /** The parser turns `llvm.dbg.*` calls into records, which keep no attachment but `!dbg`. */
  callsBecomeRecords: { since: 21 },
  /** The same for `llvm.dbg.label` and `llvm.dbg.addr`, which do not commit a module to calls. */
  minorCallsBecomeRecords: { since: 19 },
  assignmentTracking: { since: 16 },
  assignIdOnAnyIntrinsic: { since: 21 },
  declareValue: { since: 22 },
  declareOfAnyType: { until: 20 },
  /** `!DIArgList` is a node like any other. */
  argListIsNode: { until: 17 },
  /** A call needs no location if its callee cannot be inlined. */
  locationOnlyForInlinable: { since: 16 },
  entryValueAfterArg: { since: 16 },
  /** Entry values are allowed for `swiftasync` parameters. */
  entryValueExceptions: { since: 17 },
  /** And for `undef` and `poison`. */
  undefinedEntryValues: { since: 18 },
  unboundedSubranges: { since: 19 },
  mixedEmbeddedSource: { since: 18 },
  arrayWithoutBaseType: { until: 17 },
  declarationOfDeclaration: { until: 16 },
  nullElements: { until: 19 },
  ifuncAttachments: { since: 22 },
  freeExtraData: { until: 21 },
  foreignRetainedNodes: { until: 21 },
  /** Two variables in `retainedNodes` may have one argument number. */
  repeatedRetainedArguments: { until: 22 },
  /** A compile unit may list the enumerations, static variables and imports of a function. */
  localEntitiesInUnit: { until: 22 },
  typeLineWithoutFile: { until: 22 },
  /** The parser itself wants a `!DILocation` after `!dbg` and in a record, even where it would be dropped. */
  parserChecksLocations: { since: 23 },
  untypedSubprograms: { until: 22 },
} as const satisfies Record<string, VersionRange>;
