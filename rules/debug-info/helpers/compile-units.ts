import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { namedEntries } from "../../../src/analysis/metadata/module-flags.js";
import type { MetadataNode } from "../../../src/ir/metadata.js";

/** The nodes that `!llvm.dbg.cu` lists, whatever their kind. */
export const listedUnits = defineModuleAnalysis(
  (module): ReadonlySet<MetadataNode> => new Set(namedEntries(module, "llvm.dbg.cu").map(({ node }) => node)),
);
