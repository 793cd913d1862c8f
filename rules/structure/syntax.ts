import { defineRule } from "../../src/engine/rule.js";

export const syntax = defineRule({
  id: "syntax",
  summary: "the text follows the grammar of LLVM IR",
  region({ syntaxFaults }, { report }) {
    for (const fault of syntaxFaults) {
      const { message, help, instead } = fault;
      report({ span: fault, message, help, related: instead && [{ span: instead, message: "this comes instead" }] });
    }
  },
});
