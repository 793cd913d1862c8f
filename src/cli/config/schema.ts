import { builtInRules } from "../../../rules/index.js";
import { ruleIdFault } from "../../engine/setting-faults.js";
import { ruleLevels, type Settings } from "../../engine/settings.js";
import { latestVersion, llvmVersions } from "../../llvm/version.js";

export const configName = ".irsemrc";

/** The format of `.irsemrc`. It rises only with a change that would give an old file another meaning. */
export const configVersion = 1;

export interface Override extends Settings {
  readonly files: readonly string[];
}

export interface Config extends Settings {
  readonly ignore: readonly string[];
  readonly overrides: readonly Override[];
}

const globs = { type: "array", items: { type: "string", minLength: 1 } };

const settingProperties = {
  llvmVersion: {
    description: "The version of LLVM whose verdict to give.",
    enum: llvmVersions,
    default: latestVersion,
  },
  rules: { $ref: "#/definitions/rules" },
};

export const overrideProperties = {
  files: { description: "Globs of the files that this override is for.", ...globs },
  ...settingProperties,
};

export const configProperties = {
  $schema: { description: "Where editors find this schema.", type: "string" },
  version: { description: "The format of this file.", const: configVersion },
  ...settingProperties,
  ignore: { description: "Globs of the files to leave out, from the folder of this file.", ...globs },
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
  return {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: configName,
    type: "object",
    properties: configProperties,
    additionalProperties: false,
    definitions: {
      rules: {
        description: "Levels by rule id.",
        type: "object",
        properties: Object.fromEntries(rules) as object,
        additionalProperties: false,
      },
    },
  };
}
