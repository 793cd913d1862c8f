import { defineRule } from "../../src/engine/rule.js";
import { reportOf } from "./helpers/syntax-faults.js";

export const syntax = defineRule({
  id: "syntax",
  summary: "the text follows the grammar of LLVM IR",
  region({ syntaxFaults }, { report }) {
    for (const fault of syntaxFaults) if (!fault.startsSecondModule) report(reportOf(fault));
  },
});
