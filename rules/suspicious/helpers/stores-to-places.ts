// Every store that a module makes to a global or to a member of a struct. Rules ask only about a likely fault.
import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { keptBodies, keptBody } from "../../../src/analysis/calls/kept-bodies.js";
import type { Fact } from "../../../src/analysis/memory/domain/facts.js";
import { standsAlone } from "../../../src/analysis/memory/steps/globals.js";
import { isFromMatureCompiler, isOptimizedModule } from "../../../src/analysis/producer.js";
import { definitionOf } from "../../../src/analysis/values/definitions.js";
import { isWholeProgram } from "../../../src/analysis/values/whole-program.js";
import { hasLocalLinkage, operandsOf, type GlobalValue, type GlobalVariable } from "../../../src/ir/globals.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { innerValues, type Value } from "../../../src/ir/values.js";
import { accessedPointer, declaredPlace } from "../memory/helpers/declared-places.js";

function globalsIn(value: Value): (GlobalValue | undefined)[] {
  return value.kind === "global" ? [value.target] : innerValues(value).flatMap(globalsIn);
}

const variablesOf = defineModuleAnalysis((module) => ({
  users: module.findUsersOfVariables(),
  inInitializers: new Set(module.globals.flatMap(operandsOf).flatMap(globalsIn)),
  stores: new Map<GlobalVariable, readonly Instruction[] | undefined>(),
}));

/** Undefined if its address goes anywhere else than into a load or a store. */
function findStores(module: Module, variable: GlobalVariable): Instruction[] | undefined {
  const { users, inInitializers } = variablesOf(module);
  if (inInitializers.has(variable)) return undefined;
  const stores: Instruction[] = [];
  for (const { blocks, syntaxFaults } of (users.get(variable) ?? []).map((user) => keptBody(module, user))) {
    if (syntaxFaults.length > 0) return undefined;
    for (const user of blocks.flatMap(({ instructions }) => instructions)) {
      const address = user.opcode === "load" || user.opcode === "store" ? accessedPointer(user) : undefined;
      const isPlain = address?.kind === "global";
      if (user.operands.some((it) => !(isPlain && it === address) && globalsIn(it).includes(variable)))
        return undefined;
      if (user.opcode === "store" && definitionOf(address!) === variable) stores.push(user);
    }
  }
  return stores;
}

/** The stores that a load of a global may see, if the global starts as zero and no other code can write to it. */
export function storesToVariable(module: Module, load: Instruction): readonly Instruction[] | undefined {
  const variable = module.isFragment ? undefined : definitionOf(load.operands[0]!);
  if (variable?.kind !== "variable" || !standsAlone(variable) || variable.externallyInitialized) return undefined;
  const { kind } = variable.initializer!;
  const startsEmpty = kind === "null" || kind === "zeroinitializer" || kind === "undef" || kind === "integer";
  if (!startsEmpty || !(hasLocalLinkage(variable) || isWholeProgram(module))) return undefined;
  const { stores } = variablesOf(module);
  if (!stores.has(variable)) stores.set(variable, findStores(module, variable));
  return stores.get(variable);
}

/** By the key of the member. It reads every body. */
const memberAccesses = defineModuleAnalysis((module): ReadonlyMap<string, readonly Instruction[]> => {
  const accesses = new Map<string, Instruction[]>();
  for (const { blocks } of keptBodies(module)) {
    for (const user of blocks.flatMap(({ instructions }) => instructions)) {
      const isAccess = (user.opcode === "load" || user.opcode === "store") && !user.damaged;
      const place = isAccess ? declaredPlace(accessedPointer(user)) : undefined;
      if (place?.kind === "member" && !accesses.get(place.key)?.push(user)) accesses.set(place.key, [user]);
    }
  }
  return accesses;
});

/**
 * The loads and stores that name the same member as a load does. They show what the member is meant for, although a
 * copy of a whole struct may write to it too. Undefined where casts make the types of structs mean little.
 */
export function accessesOfMember(module: Module, load: Instruction): readonly Instruction[] | undefined {
  if (isFromMatureCompiler(module) || isOptimizedModule(module)) return undefined;
  const place = declaredPlace(load.operands[0]!);
  return place?.kind === "member" ? memberAccesses(module).get(place.key) : undefined;
}

export function storesToPlace(module: Module, load: Instruction): readonly Instruction[] | undefined {
  return storesToVariable(module, load) ?? accessesOfMember(module, load)?.filter(({ opcode }) => opcode === "store");
}

/** The load that has given a pointer of which the analysis knows nothing else. */
export function loadBehind(fact: Fact): Instruction | undefined {
  const definition = fact.kind === "pointer" && fact.object.kind === "foreign" ? fact.object.definition : undefined;
  return definition?.kind === "instruction" && definition.opcode === "load" ? definition : undefined;
}
