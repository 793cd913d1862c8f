import {
  impliedFlags,
  mayBeUpgraded,
  upgradeFlag,
  type UpgradedFlag,
} from "../../src/analysis/metadata/flag-upgrades.js";
import { moduleFlags, namedEntries } from "../../src/analysis/metadata/module-flags.js";
import { nodeIdentities } from "../../src/analysis/metadata/uniquing.js";
import { makeFix } from "../../src/engine/finding.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { Metadata } from "../../src/ir/metadata.js";
import { Behavior } from "../../src/llvm/flag-behavior.js";
import { metadataChecks, metadataFeatures } from "../../src/llvm/versions/metadata.js";
import { replace } from "../../src/source/edits.js";
import {
  discriminatedConstructors,
  outOfBoundsModes,
  pointerAuthenticationKeys,
  signedConstructors,
  valuesByKey,
} from "./helpers/flag-values.js";
import { describeOperand, integerOf, isReadableOperand, nodeOf, quoteString, stringOf } from "./helpers/operands.js";
import {
  anything,
  before,
  integer,
  integerSlot,
  nested,
  node,
  reportAtUse,
  shapeFault,
  slotFault,
  string,
  type Shape,
  type Slot,
} from "./helpers/shapes.js";

const flagShape: Shape = {
  name: "a module flag",
  form: '!{i32 BEHAVIOR, !"KEY", VALUE}',
  required: [anything, string, anything],
};

const valuesByBehavior: Partial<Record<number, Slot>> = {
  [Behavior.Require]: nested({ name: "a requirement", form: '!{!"KEY", VALUE}', required: [string, anything] }),
  [Behavior.Append]: node,
  [Behavior.AppendUnique]: node,
  [Behavior.Max]: integer,
  [Behavior.Min]: integerSlot("an integer that is not negative", (value, bits) => BigInt.asIntN(bits, value) >= 0n),
};

function behaviorFault({ key, behavior, written }: UpgradedFlag, { has }: Context): Report | undefined {
  const last = has(metadataFeatures.minimumFlags) ? Behavior.Min : Behavior.Max;
  if (behavior >= Behavior.Error && behavior <= last) return undefined;
  // What clang wrote for its flags before there was a minimum.
  const older = `i32 ${key === "PIC Level" ? Behavior.Max : Behavior.Error}`;
  // A higher PIC level only allows a larger table of addresses. With `Error`, files that differ no longer link.
  const kind = key === "PIC Level" ? "hint-loss" : "behavior-change";
  return {
    span: written.behavior,
    message: `a module flag starts with a behavior from 1 to ${last}, not ${describeOperand(written.behavior)}`,
    help: "1 is error, 2 warning, 3 require, 4 override, 5 append, 6 append unique, 7 maximum and 8 minimum",
    acceptedBy: behavior === Behavior.Min ? metadataFeatures.minimumFlags : undefined,
    fix:
      behavior === Behavior.Min ? makeFix(kind, `write \`${older}\``, [replace(written.behavior, older)]) : undefined,
  };
}

function valueFault({ key, behavior, written }: UpgradedFlag, context: Context): Report | undefined {
  const check = (slot: Slot, name: string): Report | undefined =>
    slotFault(written.value, slot, { name, form: flagShape.form }, written.node, context);
  const [byBehavior, [byKey, checkedBy = {}] = []] = [valuesByBehavior[behavior], valuesByKey.get(key)];
  const fault = byBehavior && check(byBehavior, `a flag that is merged with behavior ${behavior}`);
  if (fault || !context.has(checkedBy)) return fault;
  const acceptedBy = before(checkedBy);
  const keyFault = byKey && check(byKey, `the flag ${quoteString(key)}`);
  if (keyFault) return { ...keyFault, acceptedBy };
  if (outOfBoundsModes.includes(key) && behavior !== Behavior.Max) {
    return {
      span: written.behavior,
      message: `the flag ${quoteString(key)} needs behavior 7, the maximum`,
      acceptedBy,
    };
  }
  if (key !== "Linker Options") return undefined;
  if (context.module.namedMetadata.some(({ name }) => name === "llvm.linker.options")) return undefined;
  return {
    span: written.node,
    message: "linker options are no longer a module flag",
    help: "list them in `!llvm.linker.options`",
  };
}

function requirementFault(
  requirement: Metadata,
  flags: ReadonlyMap<string, UpgradedFlag>,
  isComplete: boolean,
  { module }: Context,
): Report | undefined {
  const [name, wanted] = nodeOf(requirement)?.operands ?? [];
  const key = stringOf(name);
  if (key === undefined || !wanted || !isReadableOperand(wanted) || mayBeUpgraded(key)) return undefined;
  const found = flags.get(key)?.written.value;
  if (!found)
    return isComplete ? { span: name!, message: `the required flag ${quoteString(key)} is not set` } : undefined;
  const identities = nodeIdentities(module);
  if (identities.keyOf(found) === identities.keyOf(wanted)) return undefined;
  return {
    span: wanted,
    message: `the flag ${quoteString(key)} does not have this required value`,
    related: [{ span: found, message: "its value" }],
  };
}

function checkSignedConstructors(flags: ReadonlyMap<string, UpgradedFlag>, { has, report }: Context): void {
  const isSet = (key: string): boolean => integerOf(flags.get(key)?.written.value) === 1n;
  if (!isSet(discriminatedConstructors) || isSet(signedConstructors) || !has(metadataChecks.targetFlags)) return;
  report({
    span: flags.get(discriminatedConstructors)!.written.node,
    message: `this flag needs the flag ${quoteString(signedConstructors)} to be 1 too`,
    acceptedBy: before(metadataChecks.targetFlags),
  });
}

function checkPairedFlags(flags: ReadonlyMap<string, UpgradedFlag>, { has, report }: Context): void {
  // LLVM marks an absent flag with all ones, so that value counts as absent too.
  const absent = 2n ** 64n - 1n;
  const set = pointerAuthenticationKeys.filter(
    (key) => (integerOf(flags.get(key)?.written.value) ?? absent) !== absent,
  );
  if (set.length !== 1 || !has(metadataChecks.pointerAuthenticationFlags)) return;
  report({
    span: flags.get(set[0]!)!.written.node,
    message: `this flag needs the flag ${quoteString(pointerAuthenticationKeys.find((key) => key !== set[0])!)} beside it`,
    acceptedBy: before(metadataChecks.pointerAuthenticationFlags),
  });
}

function duplicateFault({ key, written }: UpgradedFlag, first: UpgradedFlag): Report {
  const isSameNode = written.node === first.written.node;
  return {
    span: isSameNode ? written.entry : written.node,
    message: `the module flag ${quoteString(key)} is set twice`,
    related: [{ span: isSameNode ? first.written.entry : first.written.node, message: "first set here" }],
  };
}

function checkImpliedFlags(flags: ReadonlyMap<string, UpgradedFlag>, { report }: Context): void {
  for (const { written } of flags.values()) {
    const repeated = [...impliedFlags(written).keys()].find((key) => flags.has(key));
    if (repeated === undefined) continue;
    report({
      span: flags.get(repeated)!.written.node,
      message: `the module flag ${quoteString(repeated)} is set twice`,
      related: [{ span: written.value, message: "the upper bytes of this value set it too" }],
    });
  }
}

export const moduleFlagsRule = defineRule({
  id: "module-flags",
  summary: "each module flag has a behavior, a key of its own and a value that fits both",
  module(module, context) {
    const entries = namedEntries(module, "llvm.module.flags");
    for (const entry of entries) reportAtUse(shapeFault(entry, flagShape, context), entry, context);
    const byKey = new Map<string, UpgradedFlag>();
    const requirements: UpgradedFlag[] = [];
    for (const written of moduleFlags(module)) {
      if (!written.node.operands.every(isReadableOperand) || shapeFault(written.entry, flagShape, context)) continue;
      const flag = upgradeFlag(written, module.version);
      const first = flag.behavior === Behavior.Require ? undefined : byKey.get(flag.key);
      const fault = behaviorFault(flag, context) ?? valueFault(flag, context);
      reportAtUse(fault ?? (first && duplicateFault(flag, first)), written.entry, context);
      if (fault || first) continue;
      if (flag.behavior === Behavior.Require) requirements.push(flag);
      else byKey.set(flag.key, flag);
    }
    // A flag that seems to be missing may be one of the faulty ones.
    const isComplete = byKey.size + requirements.length === entries.length;
    for (const { written } of requirements) {
      reportAtUse(requirementFault(written.value, byKey, isComplete, context), written.entry, context);
    }
    checkImpliedFlags(byKey, context);
    if (!isComplete) return;
    checkPairedFlags(byKey, context);
    checkSignedConstructors(byKey, context);
  },
});
