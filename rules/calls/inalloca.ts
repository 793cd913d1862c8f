import { defineRule } from "../../src/engine/rule.js";
import { hasFlag, headSpan, opcodeSpan } from "../../src/ir/instructions.js";
import { insert } from "../../src/source/edits.js";
import { forEachArgumentWith, originOf } from "./helpers/passed-arguments.js";

export const inalloca = defineRule({
  id: "inalloca",
  summary: "a stack slot that is passed as `inalloca` was allocated as `inalloca`",
  body(_, context) {
    forEachArgumentWith("inalloca", context, (argument, { call }) => {
      const origin = argument === call.args.at(-1) ? originOf(argument) : undefined;
      if (origin?.opcode !== "alloca" || origin.damaged || hasFlag(origin, "inalloca")) return;
      context.report({
        span: argument,
        message: "this `inalloca` argument comes from an ordinary `alloca`",
        related: [{ span: headSpan(origin), message: "allocated here" }],
        help: "write `inalloca` right after the word `alloca`",
        guess: [insert(opcodeSpan(origin).end, " inalloca")],
        cause: String(origin.start),
      });
    });
  },
});
