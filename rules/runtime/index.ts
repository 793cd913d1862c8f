// What only `irsem run` reports. These have no hooks; being listed gives them a level, a page and a place in reports.
import { RunRule } from "../../src/engine/own-rules.js";
import { defineRule } from "../../src/engine/rule.js";

export const invalidPointer = defineRule({
  id: RunRule.invalidPointer,
  summary: "a pointer that the running program uses leads to an object",
  level: "warn",
});

export const stackOverflow = defineRule({
  id: RunRule.stackOverflow,
  summary: "the stack slots of the running program fit on the stack",
  level: "warn",
});

export const memoryLeak = defineRule({
  id: RunRule.memoryLeak,
  summary: "the program frees its memory before it loses the last pointer to it",
  level: "off",
});

export const aborted = defineRule({
  id: RunRule.aborted,
  summary: "the program does not end by `abort`, a failed `assert` or `llvm.trap`",
  level: "warn",
});

export const notSupported = defineRule({
  id: RunRule.notSupported,
  summary: "the program needs nothing that `irsem run` lacks",
  level: "warn",
});

export const unfinishedRun = defineRule({
  id: RunRule.unfinished,
  summary: "the program ends within the limits on steps and memory",
  level: "warn",
});
