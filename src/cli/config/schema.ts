import { builtInRules } from "../../../rules/index.js";
import { ruleIdFault } from "../../engine/settings/setting-faults.js";
import { ruleLevels, type FileSettings } from "../../engine/settings/settings.js";
import { defaultVersion, llvmVersions, versionsIn } from "../../llvm/version.js";

export const configName = ".irsemrc";

/** The format of `.irsemrc`. It rises only with a change that would give an old file another meaning. */
export const configVersion = 1;

export interface Override extends FileSettings {
  readonly files: readonly string[];
}

export interface Config extends FileSettings {
  readonly extends?: string | readonly string[];
  readonly baseline?: string | false;
  readonly gitignore?: boolean;
  readonly ignore: readonly string[];
  readonly overrides: readonly Override[];
}

const word = { type: "string", minLength: 1 };
const globs = { type: "array", items: word };

const versionRanges = llvmVersions.flatMap((since) => versionsIn({ since }).map((until) => `${since}-${until}`));

const settingProperties = {
  llvmVersion: {
    description: "The version of LLVM whose verdict to give, or a range of versions that each file has to suit.",
    enum: [...llvmVersions, ...versionRanges],
    default: defaultVersion,
  },
  rules: { $ref: "#/definitions/rules" },
  ruleOptions: {
    description: "The options of plugins' rules, by rule id.",
    type: "object",
    additionalProperties: { type: "object" },
  },
  lit: { description: "Whether to follow the RUN lines of lit tests.", type: "boolean", default: false },
  link: { description: "Whether to compare the files as the parts of one program.", type: "boolean", default: false },
};

export const overrideProperties = {
  files: { description: "Globs of the files that this override is for.", ...globs },
  ...settingProperties,
};

export const configProperties = {
  $schema: { description: "Where editors find this schema.", type: "string" },
  version: { description: "The format of this file.", const: configVersion },
  extends: {
    description: "Files of this format whose settings come first.",
    anyOf: [word, { type: "array", items: word }],
  },
  plugins: {
    description: "Files or packages with more rules, which run only with --allow-plugins.",
    type: "array",
    items: word,
  },
  ...settingProperties,
  ignore: { description: "Globs of the files to leave out, from the folder of this file.", ...globs },
  gitignore: { description: "Whether to leave out what .gitignore lists.", type: "boolean", default: false },
  baseline: {
    description: "A file of known findings, which are not reported. Its path starts from the folder of this file.",
    anyOf: [word, { const: false }],
    default: false,
  },
  overrides: {
    description: "Other settings for some files. Later ones win.",
    type: "array",
    items: { type: "object", properties: overrideProperties, required: ["files"], additionalProperties: false },
  },
};

/** For editors. The keys that it allows are the ones that the reader allows. */
export function jsonSchema(): object {
  const settable = builtInRules.rules.filter(({ id }) => !ruleIdFault(id, builtInRules));
  const rules = settable.map(({ id, summary, level }) => [
    id,
    { description: summary, enum: ruleLevels, default: level },
  ]);
  const groups = Object.keys(builtInRules.groups).map((name) => [
    name,
    { description: `Every rule of the group ${name}.`, enum: ruleLevels },
  ]);
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: configName,
    type: "object",
    properties: configProperties,
    additionalProperties: false,
    if: { anyOf: [{ required: ["plugins"] }, { required: ["extends"] }] },
    else: {
      properties: { rules: { type: "object", propertyNames: { enum: [...groups, ...rules].map(([name]) => name) } } },
    },
    definitions: {
      rules: {
        description: "Levels by rule id or group.",
        type: "object",
        properties: Object.fromEntries([...groups, ...rules]) as object,
        // The rules and groups of plugins are known only once those are loaded.
        additionalProperties: { enum: ruleLevels },
      },
    },
  };
}
