import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { defineRule } from "../../src/engine/rule.js";
import { checkShape, string, type Shape } from "./helpers/shapes.js";

const entryShapes: ReadonlyMap<string, Shape> = new Map([
  ["llvm.ident", { name: "an entry of `!llvm.ident`", form: '!{!"PRODUCER"}', required: [string] }],
  ["llvm.commandline", { name: "an entry of `!llvm.commandline`", form: '!{!"COMMAND"}', required: [string] }],
]);

const freeNumber = defineModuleAnalysis(({ nodes }) => nodes.reduce((free, { id }) => Math.max(free, id + 1), 0));

export const namedMetadata = defineRule({
  id: "named-metadata",
  summary: "named metadata lists numbered nodes, and those of `!llvm.ident` and `!llvm.commandline` hold one string",
  module(module, context) {
    for (const { name, operands } of module.namedMetadata) {
      const shape = entryShapes.get(name);
      for (const entry of operands) {
        // Specialized nodes written in place are for the rules on debug info.
        if (entry.node.id < 0 && entry.node.kind === "tuple") {
          context.report({
            span: entry,
            message: "named metadata lists nodes by number, but this tuple is written in place",
            help: `define the node on a line of its own, as \`!${freeNumber(module)} = ...\`, and list \`!${freeNumber(module)}\``,
          });
        } else if (shape) {
          checkShape(entry, shape, context);
        }
      }
    }
  },
});
