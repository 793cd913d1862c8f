import { dataLayout } from "../../src/analysis/types/data-layout.js";
import { defineTypeProperty, isScalable } from "../../src/analysis/types/sizedness.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { GlobalVariable } from "../../src/ir/globals.js";
import { canBeMember } from "../../src/ir/type-faults.js";
import type { Type } from "../../src/ir/types.js";
import { quoteGlobal, quoteType } from "../../src/ir/wording.js";
import { targetTypeTraits } from "../../src/llvm/target-types.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { globalFeatures } from "../../src/llvm/versions/globals.js";
import { defineTargetSearch } from "../shared/target-type-search.js";

const findNonGlobal = defineTargetSearch(({ global }) => !global);

const isScalableWithoutArrays = defineTypeProperty<boolean>((type, held) =>
  type.kind === "vector" ? type.scalable : type.kind === "struct" && held.includes(true),
);

function isOpaque(type: Type): boolean {
  return type.kind === "struct" && type.state === "opaque";
}

const holdsOpaque = defineTypeProperty<boolean>((type, held) => isOpaque(type) || held.includes(true));

/** The versions that do not look deep enough to find the scalable part of a type. */
function versionsOverlooking(type: Type, { module }: Context): VersionRange | undefined {
  let inner = type;
  while (inner.kind === "array") inner = inner.element;
  const isFound = inner.kind === "target" || isScalableWithoutArrays(module, inner);
  if (!isFound) return globalFeatures.scalableInArrayInStruct;
  return inner === type ? undefined : globalFeatures.scalableInArray;
}

type Fault = Omit<Report, "span">;

function scalableFault({ valueType }: GlobalVariable, context: Context): Fault | undefined {
  if (!isScalable(context.module, valueType)) return undefined;
  return {
    message: `a global variable needs a fixed size, but that of ${quoteType(valueType)} depends on \`vscale\``,
    acceptedBy: versionsOverlooking(valueType, context),
  };
}

function targetFault({ valueType }: GlobalVariable, { module, version }: Context): Fault | undefined {
  const target = findNonGlobal(module, valueType);
  if (!target || targetTypeTraits(target.targetName, version).scalable) return undefined;
  return {
    message: `a global variable cannot hold ${quoteType(target)}`,
    acceptedBy: target === valueType ? undefined : globalFeatures.anyTargetTypeInAggregate,
  };
}

function unsizedFault(variable: GlobalVariable, { module }: Context): Fault | undefined {
  const { initializer, valueType } = variable;
  // An opaque struct has no constants at all, which is the fault of the initializer.
  if (!initializer || isOpaque(valueType) || !holdsOpaque(module, valueType)) return undefined;
  return {
    message: `${quoteGlobal(variable)} is defined here, but ${quoteType(valueType)} has no size`,
    help: "give the type a body, or declare the variable `external`",
    acceptedBy: globalFeatures.unsizedInitializer,
  };
}

function storageFault({ valueType }: GlobalVariable): Fault | undefined {
  if (canBeMember(valueType) && valueType.kind !== "x86_amx") return undefined;
  return {
    message: `a global variable cannot have the type ${quoteType(valueType)}`,
    help: valueType.kind === "function" ? "use `declare` for a function, or a pointer to hold its address" : undefined,
  };
}

function sizeFault(variable: GlobalVariable, { module, has }: Context): Fault | undefined {
  if (has(globalFeatures.largerThanAddressSpace)) return undefined;
  const layout = dataLayout(module);
  const [size, bits] = [layout.allocSize(variable.valueType) ?? 0, layout.indexBits(variable.type.addressSpace)];
  // LLVM's own count wraps around for sizes that are larger still.
  if (size < 2 ** bits || !Number.isSafeInteger(size)) return undefined;
  return {
    message: `${quoteGlobal(variable)} takes ${size} bytes, which is too many for addresses of ${bits} bits`,
    acceptedBy: globalFeatures.largerThanAddressSpace,
  };
}

const checks = [storageFault, scalableFault, targetFault, unsizedFault, sizeFault];

export const globalType = defineRule({
  id: "global-type",
  summary: "a global variable has a type that can be laid out in memory",
  global(global, context) {
    if (global.kind !== "variable") return;
    for (const check of checks) {
      const fault = check(global, context);
      if (!fault || (fault.acceptedBy && context.has(fault.acceptedBy))) continue;
      return context.report({ ...fault, span: global.statedType });
    }
  },
});
