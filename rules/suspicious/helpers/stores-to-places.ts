// Every store that a module makes to a global or to a member of a struct.
import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { keptBodies, keptBody } from "../../../src/analysis/calls/kept-bodies.js";
import type { Fact } from "../../../src/analysis/memory/domain/facts.js";
import { standsAlone } from "../../../src/analysis/memory/steps/globals.js";
import { isFromMatureCompiler, isOptimizedModule } from "../../../src/analysis/producer.js";
import { usersOfVariables } from "../../../src/analysis/values/changed-variables.js";
import { definitionOf } from "../../../src/analysis/values/definitions.js";
import { isWholeProgram } from "../../../src/analysis/values/whole-program.js";
import {
  hasLocalLinkage,
  operandsOf,
  type FunctionValue,
  type GlobalValue,
  type GlobalVariable,
} from "../../../src/ir/globals.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { innerValues, type Value } from "../../../src/ir/values.js";
import { pointerOperand, declaredPlace } from "../memory/helpers/declared-places.js";

function globalsIn(value: Value): (GlobalValue | undefined)[] {
  return value.kind === "global" ? [value.target] : innerValues(value).flatMap(globalsIn);
}

/** What one function does with the globals that it names. */
interface Dealings {
  readonly stores: ReadonlyMap<GlobalValue | undefined, readonly Instruction[]>;
  /** Those whose address goes anywhere else than into a load or a store. */
  readonly passedOn: ReadonlySet<GlobalValue | undefined>;
}

/** Undefined if a statement could not be parsed. */
function dealingsOf(module: Module, definition: FunctionValue): Dealings | undefined {
  const { blocks, syntaxFaults } = keptBody(module, definition);
  if (syntaxFaults.length > 0) return undefined;
  const stores = new Map<GlobalValue | undefined, Instruction[]>();
  const passedOn = new Set<GlobalValue | undefined>();
  for (const user of blocks.flatMap(({ instructions }) => instructions)) {
    const address = user.opcode === "load" || user.opcode === "store" ? pointerOperand(user) : undefined;
    for (const operand of user.operands) {
      if (operand !== address || operand.kind !== "global") for (const it of globalsIn(operand)) passedOn.add(it);
      else if (user.opcode === "store" && !stores.get(operand.target)?.push(user)) stores.set(operand.target, [user]);
    }
  }
  return { stores, passedOn };
}

const variablesOf = defineModuleAnalysis((module) => ({
  inInitializers: new Set(module.globals.flatMap(operandsOf).flatMap(globalsIn)),
  dealings: new Map<FunctionValue, Dealings | undefined>(),
  stores: new Map<GlobalVariable, readonly Instruction[] | undefined>(),
}));

/** Undefined if its address is passed on. */
function findStores(module: Module, variable: GlobalVariable): Instruction[] | undefined {
  const { inInitializers, dealings } = variablesOf(module);
  if (inInitializers.has(variable)) return undefined;
  const stores: Instruction[] = [];
  for (const user of usersOfVariables(module).get(variable) ?? []) {
    if (!dealings.has(user)) dealings.set(user, dealingsOf(module, user));
    const known = dealings.get(user);
    if (!known || known.passedOn.has(variable)) return undefined;
    for (const store of known.stores.get(variable) ?? []) stores.push(store);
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
const memberStores = defineModuleAnalysis((module): ReadonlyMap<string, readonly Instruction[]> => {
  const stores = new Map<string, Instruction[]>();
  for (const { blocks } of keptBodies(module)) {
    for (const user of blocks.flatMap(({ instructions }) => instructions)) {
      const place = user.opcode === "store" && !user.damaged ? declaredPlace(pointerOperand(user)) : undefined;
      if (place?.kind === "member" && !stores.get(place.key)?.push(user)) stores.set(place.key, [user]);
    }
  }
  return stores;
});

/**
 * The stores that name the same member as a load does. They show what the member is meant for, although a copy of a
 * whole struct may write to it too. Undefined if there are none, and where casts make the types of structs mean little.
 */
export function storesToMember(module: Module, load: Instruction): readonly Instruction[] | undefined {
  if (isFromMatureCompiler(module) || isOptimizedModule(module)) return undefined;
  const place = declaredPlace(load.operands[0]!);
  return place?.kind === "member" ? memberStores(module).get(place.key) : undefined;
}

export function storesToPlace(module: Module, load: Instruction): readonly Instruction[] | undefined {
  return storesToVariable(module, load) ?? storesToMember(module, load);
}

/** The load that has given a pointer of which the analysis knows nothing else. */
export function loadBehind(fact: Fact): Instruction | undefined {
  const definition = fact.kind === "pointer" && fact.object.kind === "foreign" ? fact.object.definition : undefined;
  return definition?.kind === "instruction" && definition.opcode === "load" ? definition : undefined;
}
