import { RuleSet } from "../src/engine/settings/rule-set.js";
import type { Rule } from "../src/engine/rule.js";
import { readPages } from "../src/generated/pages.js";
import * as structure from "./structure/index.js";
import * as types from "./types/index.js";
import * as versions from "./versions/index.js";
import * as attributes from "./attributes/index.js";
import * as calls from "./calls/index.js";
import * as globals from "./globals/index.js";
import * as memory from "./memory/index.js";
import * as exceptions from "./exceptions/index.js";
import * as intrinsics from "./intrinsics/index.js";
import * as metadata from "./metadata/index.js";
import * as debugInfo from "./debug-info/index.js";
import * as suspicious from "./suspicious/index.js";
import * as runtime from "./runtime/index.js";
import * as link from "./link/index.js";
import * as hygiene from "./hygiene/index.js";
import * as checker from "./checker/index.js";

/** Each group's index.ts is the list of its rules. */
const groups: Readonly<Record<string, Readonly<Record<string, Rule>>>> = {
  structure,
  types,
  versions,
  attributes,
  calls,
  globals,
  memory,
  exceptions,
  intrinsics,
  metadata,
  "debug-info": debugInfo,
  suspicious,
  runtime,
  link,
  hygiene,
  checker,
};

export const builtInRules = new RuleSet(
  Object.fromEntries(Object.entries(groups).map(([name, rules]) => [name, Object.values(rules)])),
  readPages,
);
