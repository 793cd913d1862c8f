// What the chosen version has in place of an intrinsic that came later, or that was later renamed or retyped.
import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { intrinsicPrefix, mangledName, resolveIn, type Resolution } from "../../../src/analysis/intrinsics/resolve.js";
import { hasLocalLinkage } from "../../../src/ir/globals.js";
import type { Module } from "../../../src/ir/module.js";
import type { FunctionType } from "../../../src/ir/types.js";
import { llvmVersions } from "../../../src/llvm/version.js";
import type { Expansion } from "./expansion-sites.js";
import { coroutineEnd } from "./coroutine-expansions.js";
import { expansionOf } from "./expansions.js";
import { libraryCall } from "./library-math.js";

/** A parameter that the older form has besides. */
export interface AddedParameter {
  readonly index: number;
  readonly bits: number;
  /** Its argument; `alignment` is that of the pointer before it. */
  readonly value: -1 | "alignment";
}

/** Another intrinsic that does the same. */
export interface Respelling {
  /** With `llvm.`. */
  readonly name: string;
  readonly type: FunctionType;
  readonly added: AddedParameter | undefined;
  readonly dropsArguments: boolean;
}

export type OlderForm = Respelling | { readonly expansion: Expansion };

/** A size of -1 stands for the whole object. */
const wholeObject: AddedParameter = { index: 0, bits: 64, value: -1 };

const alignmentAt = (index: number): AddedParameter => ({ index, bits: 32, value: "alignment" });

const addedParameters: ReadonlyMap<string, AddedParameter> = new Map([
  ["lifetime.start", wholeObject],
  ["lifetime.end", wholeObject],
  ["masked.load", alignmentAt(1)],
  ["masked.gather", alignmentAt(1)],
  ["masked.store", alignmentAt(2)],
  ["masked.scatter", alignmentAt(2)],
]);

/** Each with the number of parameters that the older one takes. */
const formerNames: ReadonlyMap<string, readonly [name: string, parameters: number]> = new Map([
  ["get.rounding", ["flt.rounds", 0]],
  ["nvvm.barrier.cta.sync.aligned.count", ["nvvm.barrier", 2]],
  ["nvvm.barrier.cta.sync.all", ["nvvm.barrier.sync", 1]],
  ["nvvm.barrier.cta.sync.count", ["nvvm.barrier.sync.cnt", 2]],
  ["dbg.assign", ["dbg.value", 3]],
]);

/** The name that the chosen version gives an intrinsic of this type, if it has one. */
function spelling(module: Module, name: string, type: FunctionType): string | undefined {
  const resolution = resolveIn(module, module.version, name, type);
  return resolution.upgrade || resolution.name !== name ? undefined : mangledName(resolution);
}

function respelling(module: Module, { name, type: newer }: Resolution): Respelling | undefined {
  const { types } = module;
  const added = addedParameters.get(name);
  const [former = name, kept] = formerNames.get(name) ?? [];
  const parameters = newer.parameters.slice(0, kept);
  if (added) parameters.splice(added.index, 0, types.integer(added.bits));
  const type = types.function(newer.returnType, parameters, newer.variadic);
  const older = spelling(module, former, type) ?? spelling(module, `experimental.${former}`, type);
  if (older === undefined) return undefined;
  const rival = module.findGlobal(older);
  // The declaration that is being mended may have the name already.
  const fits = rival?.kind === "function" && [type, newer].includes(rival.valueType);
  const dropsArguments = parameters.length < newer.parameters.length;
  return !rival || (fits && !rival.convention && !hasLocalLinkage(rival))
    ? { name: older, type, added, dropsArguments }
    : undefined;
}

function olderCoroutineEnd(module: Module, { name, type }: Resolution): Expansion | undefined {
  if (name !== "coro.end") return undefined;
  const { types } = module;
  const forms = [3, 2].map((count) => types.function(types.integer(1), type.parameters.slice(0, count), false));
  const older = forms.find((form) => spelling(module, name, form) !== undefined);
  return older && coroutineEnd(older);
}

function asLibraryCall(module: Module, { name, type }: Resolution): OlderForm | undefined {
  const expansion = libraryCall(module, name, type);
  return expansion && { expansion };
}

function findOlderForm(module: Module, fullName: string, type: FunctionType): OlderForm | undefined {
  const name = fullName.slice(intrinsicPrefix.length);
  for (const version of llvmVersions.filter((later) => later > module.version).reverse()) {
    const newer = resolveIn(module, version, name, type);
    if (newer.status !== "valid" || newer.upgrade) continue;
    const expansion = expansionOf(newer.name) ?? olderCoroutineEnd(module, newer);
    return expansion ? { expansion } : (respelling(module, newer) ?? asLibraryCall(module, newer));
  }
  return undefined;
}

const formsOf = defineModuleAnalysis(() => new Map<string, OlderForm | undefined>());

/** For a name and a type that are no intrinsic of the chosen version. */
export function olderForm(module: Module, fullName: string, type: FunctionType): OlderForm | undefined {
  const [forms, key] = [formsOf(module), `${type.id} ${fullName}`];
  if (!forms.has(key)) forms.set(key, findOlderForm(module, fullName, type));
  return forms.get(key);
}
