// What the checker itself reports. These have no hooks; being listed gives them a level, a page and a place in reports.
import { OwnRule } from "../../src/engine/own-rules.js";
import { defineRule } from "../../src/engine/rule.js";

export const encoding = defineRule({
  id: OwnRule.encoding,
  summary: "the file has no byte-order mark and is not in UTF-16",
});

export const notIr = defineRule({
  id: OwnRule.notIr,
  summary: "the file is textual IR, and not bitcode, other binary data, a lexer source or a template",
});

export const notChecked = defineRule({
  id: OwnRule.notChecked,
  summary: "every check that was asked for could be made",
});

export const invalidSuppression = defineRule({
  id: OwnRule.invalidSuppression,
  summary: "an `irsem-disable` comment is spelt right and names rules that exist",
  level: "warn",
});

export const unusedSuppression = defineRule({
  id: OwnRule.unusedSuppression,
  summary: "an `irsem-disable` comment hides a finding",
  level: "warn",
});

export const internal = defineRule({
  id: OwnRule.internal,
  summary: "irsem checks the file without a fault of its own",
});
