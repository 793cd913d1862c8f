import { defineRule } from "../../../src/engine/rule.js";
import { isEvidence, onEvents } from "../helpers/evidence.js";
import { calledHere, comesFrom } from "../helpers/places.js";

export const undefinedBranch = defineRule({
  id: "undefined-branch",
  summary: "no branch depends on `undef` or `poison`",
  level: "warn",
  body: onEvents("undefined-branch", (event, { module, report }) => {
    if (!isEvidence(module, event)) return;
    const { instruction, source } = event;
    const condition = instruction.operands[0]!;
    report({
      span: condition,
      message: `this \`${instruction.opcode}\` depends on \`${source.kind}\``,
      related: [...comesFrom(source, condition), ...calledHere(event)],
      notes: ["this is undefined behaviour: the program need not take any of the branches"],
      help: "give it a value, or `freeze` it if any branch will do",
      cause: `${condition.start}`,
    });
  }),
});
