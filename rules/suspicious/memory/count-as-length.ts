import { defineRule } from "../../../src/engine/rule.js";
import { count } from "../../../src/ir/wording.js";
import { onEvents } from "../helpers/evidence.js";
import { madeHere, quoteObject } from "../helpers/places.js";
import { shortLength } from "./helpers/short-lengths.js";

export const countAsLength = defineRule({
  id: "count-as-length",
  summary: "the length of a `memcpy`, `memmove` or `memset` is in bytes, not in elements",
  level: "warn",
  body: onEvents("call", (call, { module, report }) => {
    const found = shortLength(module, call);
    if (!found) return;
    const { object, elementSize, operand, length } = found;
    report({
      span: operand,
      message: `this length is the number of elements of ${quoteObject(object, "an array")}, but it must be a number of bytes`,
      related: madeHere(object, `each element has ${count(elementSize, "byte")}`),
      help: length.variable
        ? `multiply it by ${elementSize}`
        : `write ${length.offset * elementSize} for the whole array`,
      guess: length.variable ? undefined : String(length.offset * elementSize),
      cause: `${operand.start}`,
    });
  }),
});
