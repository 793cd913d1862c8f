// What the checker itself reports. These have no hooks; being listed gives them a level, a page and a place in reports.
import { internalRule } from "../../src/engine/dispatch.js";
import { defineRule } from "../../src/engine/rule.js";

export const encoding = defineRule({
  id: "encoding",
  summary: "the file has no byte-order mark and is not in UTF-16",
});

export const notIr = defineRule({
  id: "not-ir",
  summary: "the file is textual IR, and not bitcode, other binary data or a lexer source",
});

export const invalidSuppression = defineRule({
  id: "invalid-suppression",
  summary: "an `irsem-disable` comment is spelt right and names rules that exist",
  level: "warn",
});

export const unusedSuppression = defineRule({
  id: "unused-suppression",
  summary: "an `irsem-disable` comment hides a finding",
  level: "warn",
});

export const internal = defineRule({
  id: internalRule,
  summary: "irsem checks the file without a fault of its own",
});
