import { successorLabels } from "../../src/analysis/flow/control-flow.js";
import { makeFix } from "../../src/engine/finding.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import { isDeclaration } from "../../src/ir/globals.js";
import type { Instruction } from "../../src/ir/instructions.js";
import { count, quoteGlobal } from "../../src/ir/wording.js";
import { callOpcodes, type Opcode } from "../../src/llvm/opcodes.js";
import { metadataChecks, metadataFeatures } from "../../src/llvm/versions/metadata.js";
import { removeItem } from "../../src/source/list-edits.js";
import { misplaced, onGlobals, onInstructions } from "./helpers/attachments.js";
import { integerOf, isReadableOperand, isString, stringOf } from "./helpers/operands.js";
import {
  anything,
  before,
  integer,
  integerSlot,
  shapeFault,
  string,
  stringSlot,
  type NodeUse,
  type Shape,
} from "./helpers/shapes.js";

const weighted: readonly Opcode[] = ["br", "switch", "indirectbr", "select", ...callOpcodes];

const weights: Shape = {
  name: "a list of branch weights",
  form: '!{!"branch_weights", i32 WEIGHT, ...}',
  required: [string, integer],
  rest: integer,
};

const weightsWithOrigin: Shape = { ...weights, required: [string, string, integer] };

const unknownProfile: Shape = {
  name: "an unknown profile",
  form: '!{!"unknown", !"PASS"}',
  required: [string, stringSlot("the name of a pass", (name) => name !== "")],
};

const bareUnknownProfile: Shape = { name: unknownProfile.name, form: '!{!"unknown"}', required: [string] };

const valueProfile: Shape = {
  name: "a value profile",
  form: '!{!"VP", i32 KIND, i64 TOTAL, i64 VALUE, i64 COUNT, ...}',
  required: [string, integerSlot("a kind from 0 to 2", (kind) => kind <= 2n), anything, anything, anything],
  rest: anything,
  finally: ({ length }, span) =>
    length % 2 === 0 ? { span, message: "the last value of this profile has no count" } : undefined,
};

const distinctValues: Shape = {
  ...valueProfile,
  finally(operands) {
    const seen = new Set<bigint>();
    for (let index = 3; index < operands.length; index += 2) {
      const [span, value] = [operands[index]!, integerOf(operands[index])];
      const acceptedBy = before(metadataChecks.profiledValues);
      if (value === undefined) return { span, message: "a profiled value must be an integer", acceptedBy };
      if (seen.has(value)) return { span, message: "this profile lists the value twice", acceptedBy };
      seen.add(value);
    }
    return undefined;
  },
};

const otherProfile: Shape = {
  name: "a profile",
  form: weights.form,
  required: [
    {
      expected: '`!"branch_weights"`, `!"VP"` or `!"unknown"`',
      accepts: (name, _, { has }) => isString(name) && !has(metadataChecks.profileNames),
      acceptedBy: (name) => (!isString(name) ? undefined : before(metadataChecks.profileNames)),
    },
    anything,
  ],
  rest: anything,
};

const entryCount: Shape = {
  name: "a function's profile",
  form: '!{!"function_entry_count", i64 COUNT}',
  required: [
    stringSlot('`!"function_entry_count"` or `!"synthetic_function_entry_count"`', (name) =>
      /^(synthetic_)?function_entry_count$/.test(name),
    ),
    { expected: "a count", accepts: ({ kind }) => kind === "value" },
  ],
  rest: anything,
};

function placeFault(span: NodeUse, owner: Instruction, opcodes: readonly Opcode[]): Report | undefined {
  if (opcodes.includes(owner.opcode)) return undefined;
  return { span, message: `this kind of ${misplaced({ name: "prof" }, owner, opcodes)}` };
}

function weightCounts(owner: Instruction): readonly number[] {
  if (owner.opcode === "call") return [1];
  if (owner.opcode === "invoke") return [1, 2];
  return [owner.opcode === "select" ? 2 : successorLabels(owner).length];
}

function weightsFault(use: NodeUse, owner: Instruction, context: Context): Report | undefined {
  const { operands } = use.node;
  if (owner.opcode === "callbr" && !context.has(metadataFeatures.callbrWeights)) {
    return { span: use, message: "`callbr` takes no branch weights", acceptedBy: metadataFeatures.callbrWeights };
  }
  const hasOrigin = operands.length > 2 && operands[1]!.kind === "string";
  if (hasOrigin && !context.has(metadataFeatures.weightOrigins)) {
    return {
      span: operands[1]!,
      message: `LLVM ${context.version} takes no string before branch weights`,
      help: "leave it out",
      acceptedBy: metadataFeatures.weightOrigins,
      fix: makeFix("hint-loss", "leave the string out", removeItem(context.module.source, operands, 1)),
    };
  }
  const fault = placeFault(use, owner, weighted) ?? shapeFault(use, hasOrigin ? weightsWithOrigin : weights, context);
  const found = operands.length - (hasOrigin ? 2 : 1);
  const wanted = weightCounts(owner);
  if (fault || wanted.includes(found)) return fault;
  const amount = wanted.length > 1 ? "1 or 2 branch weights" : count(wanted[0]!, "branch weight");
  return {
    span: use,
    message: `this \`${owner.opcode}\` takes ${amount}, but has ${found}`,
    related: use.node.id < 0 ? [] : [{ span: use.node, message: "the weights" }],
    help: owner.opcode === "switch" ? "the first weight is that of the default destination" : undefined,
  };
}

function unknownFault(use: NodeUse, context: Context): Report | undefined {
  const shape = context.has(metadataChecks.unknownProfilePass) ? unknownProfile : bareUnknownProfile;
  return shapeFault(use, shape, context);
}

/** Names the later versions that take an `unknown` profile as it is written. */
function withLaterVersions(fault: Report | undefined, use: NodeUse, context: Context): Report | undefined {
  if (!fault || context.has(metadataChecks.unknownProfilePass)) return fault;
  const { operands } = use.node;
  if (stringOf(operands[0]) !== "unknown") return fault;
  if (!shapeFault(use, unknownProfile, context)) return { ...fault, acceptedBy: metadataChecks.unknownProfilePass };
  const isBare = operands.length === 1 && !context.has(metadataFeatures.unknownProfiles);
  return isBare ? { ...fault, acceptedBy: metadataFeatures.bareUnknownProfiles } : fault;
}

/** The kind of value profile that counts virtual tables, which are loaded and not called. */
const virtualTables = 2n;

function instructionFault(use: NodeUse, owner: Instruction, context: Context): Report | undefined {
  const { kind, operands } = use.node;
  const name = kind === "tuple" ? stringOf(operands[0]) : undefined;
  if (name === "branch_weights") return weightsFault(use, owner, context);
  if (name === "unknown" && context.has(metadataFeatures.unknownProfiles)) {
    return placeFault(use, owner, weighted) ?? unknownFault(use, context);
  }
  if (name !== "VP" || !context.has(metadataChecks.valueProfiles)) return shapeFault(use, otherProfile, context);
  const needsCall = operands.length > 1 && isReadableOperand(operands[1]!) && integerOf(operands[1]) !== virtualTables;
  const fault = shapeFault(use, valueProfile, context) ?? (needsCall ? placeFault(use, owner, callOpcodes) : undefined);
  if (fault) return { ...fault, acceptedBy: operands.length > 1 ? before(metadataChecks.valueProfiles) : undefined };
  return context.has(metadataChecks.profiledValues) ? shapeFault(use, distinctValues, context) : undefined;
}

const checkInstruction = onInstructions({
  check: (use, owner, context) => withLaterVersions(instructionFault(use, owner, context), use, context),
});

const checkGlobal = onGlobals({
  repeats: "refused in definitions",
  check(use, owner, context) {
    if (owner.kind === "variable") return undefined;
    if (owner.kind !== "function" || isDeclaration(owner)) {
      return { span: use, message: `${quoteGlobal(owner)} has no body for \`!prof\` to describe` };
    }
    const isUnknown =
      stringOf(use.node.operands[0]) === "unknown" && context.has(metadataFeatures.unknownFunctionProfiles);
    return withLaterVersions(
      isUnknown ? unknownFault(use, context) : shapeFault(use, entryCount, context),
      use,
      context,
    );
  },
});

export const profileMetadata = defineRule({
  id: "profile-metadata",
  summary: "`!prof` holds one weight for each branch, a value profile, or a function's entry count",
  attachment: {
    prof: (site, context) => (site.owner.kind === "instruction" ? checkInstruction : checkGlobal)(site, context),
  },
});
