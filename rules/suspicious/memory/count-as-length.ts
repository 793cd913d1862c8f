import { mayRun } from "../../../src/analysis/flow/execution.js";
import { tracerOf } from "../../../src/analysis/memory/stack-slots.js";
import { callsLibrary } from "../../../src/analysis/screens.js";
import { defineRule, when } from "../../../src/engine/rule.js";
import { count } from "../../../src/ir/wording.js";
import { definedHere, quoteName } from "../helpers/places.js";
import { shortLength } from "./helpers/short-lengths.js";

export const countAsLength = defineRule({
  id: "count-as-length",
  summary: "the length of a `memcpy`, `memmove` or `memset` is in bytes, not in elements",
  level: "warn",
  call: when(callsLibrary, (instruction, { module, report }) => {
    const found = shortLength(module, instruction);
    if (!found || !mayRun(module, instruction)) return;
    const { origin, elementSize, length } = found;
    const elements = tracerOf(module).integer(length);
    report({
      span: length,
      message: `this length is the number of elements of ${quoteName(origin, "an array")}, but it must be a number of bytes`,
      related: definedHere(origin, `each element has ${count(elementSize, "byte")}`),
      help:
        elements === undefined
          ? `multiply it by ${elementSize}`
          : `write ${elements * BigInt(elementSize)} for the whole array`,
    });
  }),
});
