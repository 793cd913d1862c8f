import { mayRun } from "../../../src/analysis/flow/execution.js";
import type { Use } from "../../../src/analysis/flow/uses.js";
import { knownInteger } from "../../../src/analysis/memory/memory.js";
import { isFromMatureCompiler, isOptimized } from "../../../src/analysis/producer.js";
import { likelyLayout } from "../../../src/analysis/types/likely-layout.js";
import { storedType } from "../../../src/analysis/types/stored-type.js";
import type { Fix } from "../../../src/engine/finding.js";
import { defineRule, type Context, type Report } from "../../../src/engine/rule.js";
import { formatType } from "../../../src/ir/format-type.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { formatName } from "../../../src/ir/names.js";
import { isInteger } from "../../../src/ir/types.js";
import { integerValue } from "../../../src/ir/values.js";
import { quoteType } from "../../../src/ir/wording.js";
import { insert } from "../../../src/source/edits.js";
import { computedFirst } from "../../shared/computed-first.js";
import { overruns } from "../helpers/bounds.js";
import { quoteValue } from "../helpers/places.js";
import { declaredPlace, isScalar, isUsedAs, type Place } from "./helpers/declared-places.js";
import { structViewOf } from "./helpers/struct-views.js";
import { useAsAddress, usesOf } from "./helpers/telling-uses.js";

type Fault = Pick<Report, "message" | "help" | "fix" | "guess">;

/** The place holds a pointer, and the offset is worked out for what that points to. */
function missingLoad(module: Module, gep: Instruction, place: Place, isMoved: boolean): boolean {
  const source = gep.statedType!.type;
  if (place.type.kind !== "pointer" || (place.kind !== "variable" && isFromMatureCompiler(module))) return false;
  const isFromKnownTool = isFromMatureCompiler(module);
  if (source.kind === "pointer" || isInteger(source, 8)) return place.kind === "variable" && isMoved;
  const layout = likelyLayout(module);
  const isLarger = (layout.allocSize(source) ?? 0) > layout.allocSize(place.type)!;
  if (place.kind !== "variable" && (place.isLastMember || place.kind === "element")) return isScalar(source) && isMoved;
  return isLarger || isMoved || (!isFromKnownTool && isScalar(source) && source.kind === "float");
}

function stepsOverWhole({ statedType, operands }: Instruction): Fault {
  const { type } = statedType!;
  const name = quoteValue(operands[0]!, "its pointer");
  return {
    message: `the first index steps over whole values of ${quoteType(type)}, but ${name} points to only one`,
    help: isScalar(type)
      ? "make room for all the elements"
      : "put an index `i32 0` before it, to stay inside the value",
    guess: isScalar(type) ? undefined : [insert(operands[1]!.typeStart, "i32 0, ")],
  };
}

function loadingFirst(context: Context, gep: Instruction, place: Place): Fix | undefined {
  const base = gep.operands[0]!;
  if (base.kind !== "local" && base.kind !== "global") return undefined;
  const [type, name] = [formatType(place.type), formatName(base.kind === "local" ? "%" : "@", base.name)];
  return computedFirst(context, gep, base, type, `load ${type}, ${formatType(base.type)} ${name}`);
}

function faultOf(context: Context, gep: Instruction, place: Place): Fault | undefined {
  const { module } = context;
  const [base, first] = [gep.operands[0]!, gep.operands[1]!];
  const source = gep.statedType!.type;
  const isMoved = (first.kind === "local" ? knownInteger(module, gep, first) : integerValue(first)) !== 0n;
  const name = (): string => quoteValue(base, "its pointer");
  if (missingLoad(module, gep, place, isMoved)) {
    return {
      message: `this indexes ${name()} as ${quoteType(source)}, but only a pointer lies there`,
      help: `load the pointer from ${name()}, and index that`,
      fix: loadingFirst(context, gep, place),
    };
  }
  if (!isMoved || place.kind === "element" || source !== place.type) return undefined;
  // More data may follow a struct, and be reached from its last member.
  const mayRunOn = place.kind === "member" && (place.isLastMember || isFromMatureCompiler(module));
  if (mayRunOn && (source.kind !== "array" || gep.operands.length > 2)) return undefined;
  return stepsOverWhole(gep);
}

/**
 * The only index is the number of a member, and the result is used as that member. Data that follows a header is reached
 * in the same way, but is then both read and written so.
 */
function viewWithZero(module: Module, gep: Instruction): Instruction | undefined {
  const { type } = gep.statedType!;
  const index = gep.operands[1]!;
  if (type.kind !== "struct" || gep.operands.length !== 2 || !isInteger(index.type, 32)) return undefined;
  const number = Number(integerValue(index) ?? 0);
  const member = number > 0 ? type.members[number] : undefined;
  const isMemberAccess = ({ user, index: position }: Use): boolean =>
    (user.opcode === "load" || (user.opcode === "store" && position === 1)) && storedType(user) === member;
  if (!member || isFromMatureCompiler(module) || !useAsAddress(gep) || !usesOf(gep).every(isMemberAccess))
    return undefined;
  const view = structViewOf(module, gep, gep.operands[0]!);
  return view?.statedType!.type === type && !isUsedAs(module, declaredPlace(usesOf(gep)[0]!.value)!, member)
    ? view
    : undefined;
}

export const indexMismatch = defineRule({
  id: "index-mismatch",
  summary: "the type and the indices of a `getelementptr` fit what its pointer points to",
  level: "warn",
  instruction: {
    getelementptr(gep, context) {
      const { module, report } = context;
      const { body } = gep.block;
      if (gep.operands.length < 2 || gep.type.kind !== "pointer" || isOptimized(module, body)) return;
      const place = declaredPlace(gep.operands[0]!);
      const view = place ? undefined : viewWithZero(module, gep);
      const fault = place ? faultOf(context, gep, place) : view && stepsOverWhole(gep);
      // An address past the end is fine, as long as nothing goes through it.
      if (!fault || !useAsAddress(gep) || overruns(module, body).has(gep) || !mayRun(module, gep)) return;
      report({
        span: gep.statedType!,
        ...fault,
        related: [{ span: place?.span ?? view!.statedType!, message: "it gets its type here" }],
      });
    },
  },
});
