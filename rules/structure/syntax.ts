import { defineRule } from "../../src/engine/rule.js";

export const syntax = defineRule({
  id: "syntax",
  summary: "the text follows the grammar of LLVM IR",
  region({ syntaxFaults }, { report }) {
    for (const fault of syntaxFaults) report({ span: fault, message: fault.message, help: fault.help });
  },
});
