// What the chosen version has in place of an intrinsic that came later, or that was later renamed or retyped.
import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { intrinsicPrefix, mangledName, resolveIn, type Resolution } from "../../../src/analysis/intrinsics/resolve.js";
import { hasLocalLinkage } from "../../../src/ir/globals.js";
import type { Module } from "../../../src/ir/module.js";
import type { FunctionType } from "../../../src/ir/types.js";
import { llvmVersions } from "../../../src/llvm/version.js";
import { expansions, libraryName, type Expansion } from "./expansions.js";

/** A parameter that the older form has besides. */
export interface AddedParameter {
  readonly index: number;
  readonly bits: number;
  /** Its argument; `alignment` is that of the pointer before it. */
  readonly value: -1 | "alignment";
}

/** Another function that does the same. */
export interface Respelling {
  /** With `llvm.`, if it is an intrinsic. */
  readonly name: string;
  readonly type: FunctionType;
  readonly added?: AddedParameter | undefined;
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
  const older =
    spelling(module, former, type) ??
    spelling(module, `experimental.${former}`, type) ??
    libraryName(name, type, module.triple?.text ?? "");
  if (older === undefined) return undefined;
  const rival = module.findGlobal(older);
  // The declaration that is being mended may have the name already.
  const fits = rival?.kind === "function" && [type, newer].includes(rival.valueType);
  return !rival || (fits && !rival.convention && !hasLocalLinkage(rival)) ? { name: older, type, added } : undefined;
}

function findOlderForm(module: Module, fullName: string, type: FunctionType): OlderForm | undefined {
  const name = fullName.slice(intrinsicPrefix.length);
  for (const version of llvmVersions.filter((later) => later > module.version).reverse()) {
    const newer = resolveIn(module, version, name, type);
    if (newer.status !== "valid" || newer.upgrade) continue;
    const expansion = expansions.get(newer.name);
    return expansion ? { expansion } : respelling(module, newer);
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
