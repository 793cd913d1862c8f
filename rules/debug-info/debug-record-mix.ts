import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { defineRule } from "../../src/engine/rule.js";
import { intrinsicName } from "../../src/ir/instructions.js";
import { allBodies } from "../../src/ir/module.js";
import { debugFeatures } from "../../src/llvm/versions/debug-info.js";
import { containsText } from "../../src/source/bytes.js";
import type { Span } from "../../src/source/span.js";

/** Calls of `llvm.dbg.label` may stand beside records. */
const committingCalls = ["llvm.dbg.value", "llvm.dbg.declare", "llvm.dbg.assign"];

/** The first record and the first call. Bodies are read again only if the text may hold a record. */
const firstUses = defineModuleAnalysis((module): { record?: Span; call?: Span } => {
  const first: { record?: Span; call?: Span } = {};
  if (!containsText(module.source, "#dbg_")) return first;
  for (const { blocks } of allBodies(module)) {
    for (const { records, call, opcode } of blocks.flatMap(({ instructions }) => instructions)) {
      if (records[0]) first.record ??= { start: records[0].start, end: records[0].start + records[0].name.length + 1 };
      if (call && opcode === "call" && committingCalls.includes(intrinsicName(call) ?? "")) first.call ??= call.callee;
      if (first.record && first.call) return first;
    }
  }
  return first;
});

export const debugRecordMix = defineRule({
  id: "debug-record-mix",
  summary: "a module uses either debug records or `llvm.dbg.*` calls",
  intrinsic: {
    "llvm.dbg"({ call: site }, { module, has, report }) {
      if (!has(debugFeatures.records)) return;
      const { record, call } = firstUses(module);
      if (record === undefined || call?.start !== site.callee.start) return;
      const isRecordFirst = record.start < call.start;
      report({
        span: isRecordFirst ? call : record,
        message: "a module cannot have both debug records and `llvm.dbg.*` calls",
        related: [
          { span: isRecordFirst ? record : call, message: `the first ${isRecordFirst ? "record" : "call"} is here` },
        ],
        help: `write each call as a record: \`#dbg_${intrinsicName(site)!.split(".")[2]}(...)\` takes the same arguments without \`metadata\`, and then the call's \`!dbg\` node`,
      });
    },
  },
});
