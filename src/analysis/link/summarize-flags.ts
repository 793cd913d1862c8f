import type { Metadata } from "../../ir/metadata.js";
import type { Module } from "../../ir/module.js";
import { formatText } from "../../ir/names.js";
import { Behavior } from "../../llvm/flag-behavior.js";
import { sliceText, type Span } from "../../source/span.js";
import { impliedFlags, isPacked, upgradeFlag } from "../metadata/flag-upgrades.js";
import { findModuleFlag, moduleFlags, type ModuleFlag } from "../metadata/module-flags.js";
import { foldedInteger } from "../values/folding.js";
import { contentFingerprint } from "./fingerprint.js";
import type { FlagSummary, FlagValue, ModuleSummary, Place, RequirementSummary } from "./summary.js";

/** A longer value is cut in messages. */
const maxShown = 60;

export function integerFlagValue(bits: number, value: bigint): FlagValue {
  const text = `i${bits} ${value}`;
  return { text, identity: text, integer: { bits, value } };
}

function stringFlagValue(content: string): FlagValue {
  const text = `!"${formatText(content)}"`;
  return { text, identity: `!${JSON.stringify(content)}`, integer: undefined };
}

function flagValue(operand: Metadata, { source }: Module): FlagValue {
  if (operand.kind === "string") return stringFlagValue(operand.text);
  if (operand.kind === "value" && operand.value.type.kind === "integer") {
    const integer = foldedInteger(operand.value);
    if (integer !== undefined) return integerFlagValue(operand.value.type.bits, integer);
  }
  // The number of a node means nothing in another file.
  const span = operand.kind === "node" ? { start: operand.node.kindSpan.start, end: operand.node.end } : operand;
  const written = sliceText(source, span).replace(/\s+/g, " ");
  const text = written.length > maxShown ? `${written.slice(0, maxShown)}…` : written;
  return { text, identity: contentFingerprint({ metadata: operand }), integer: undefined };
}

function upgradedValue(flag: ModuleFlag, module: Module): FlagValue {
  if (flag.key === "Objective-C Image Info Section" && flag.value.kind === "string") {
    return stringFlagValue(flag.value.text.replaceAll(" ", ""));
  }
  const value = flagValue(flag.value, module);
  return isPacked(flag) && value.integer ? integerFlagValue(8, value.integer.value & 0xffn) : value;
}

/** The module flags as the linker gets them. One that is faulty in itself is left to the rule `module-flags`. */
export function summarizeFlags(
  module: Module,
  placeOf: (span: Span) => Place,
): Pick<ModuleSummary, "flags" | "requirements"> {
  const flags: FlagSummary[] = [];
  const requirements: RequirementSummary[] = [];
  for (const written of moduleFlags(module)) {
    const { key, behavior } = upgradeFlag(written, module.version);
    const place = placeOf(written.node);
    if (behavior === Behavior.Require) {
      const [name, wanted] = written.value.kind === "node" ? written.value.node.operands : [];
      if (name?.kind === "string" && wanted) {
        requirements.push({ key: name.text, value: flagValue(wanted, module), ...place });
      }
    } else if (behavior in Behavior) {
      flags.push({ key, behavior, value: upgradedValue(written, module), ...place });
    }
    for (const [implied, value] of impliedFlags(written)) {
      const bits = implied === "Swift ABI Version" ? 32 : 8;
      flags.push({ key: implied, behavior: Behavior.Error, value: integerFlagValue(bits, value), ...place });
    }
  }
  // Objective-C from before class properties switches them off for the whole program.
  const objectiveC = findModuleFlag(module, "Objective-C Image Info Version");
  const key = "Objective-C Class Properties";
  if (objectiveC && !findModuleFlag(module, key)) {
    flags.push({ key, behavior: Behavior.Override, value: integerFlagValue(32, 0n), ...placeOf(objectiveC.node) });
  }
  return { flags, requirements };
}
