import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { callAttribute } from "../../../src/analysis/calls/call-attributes.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { defineRule } from "../../../src/engine/rule.js";
import { namedCallee } from "../../../src/ir/instructions.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { returningTwice } from "../../../src/llvm/c-library.js";
import { addFunctionAttribute } from "../../shared/add-attribute.js";
import { declaredAmong } from "./helpers/declared-functions.js";

const declaredKin = defineModuleAnalysis((module) => declaredAmong(module, returningTwice));

export const missingReturnsTwice = defineRule({
  id: "missing-returns-twice",
  summary: "`setjmp`, `vfork` and similar functions are marked `returns_twice`",
  level: "warn",
  call(instruction, { module, report }) {
    const kin = declaredKin(module);
    const { call } = instruction;
    const callee = kin.size > 0 ? namedCallee(call) : undefined;
    if (!callee || !kin.has(callee) || callAttribute(call, "returns_twice") || !mayRun(module, instruction)) return;
    report({
      span: callee.nameSpan,
      message: `${quoteGlobal(callee)} can return a second time, but is not \`returns_twice\``,
      related: [{ span: call.callee, message: "LLVM may reuse this function's stack frame after the first return" }],
      help: "write `returns_twice` after the parameters",
      cause: callee.name.text,
      fix: addFunctionAttribute(module, callee, "returns_twice"),
    });
  },
});
