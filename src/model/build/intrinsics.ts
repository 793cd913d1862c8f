// https://llvm.org/docs/LangRef.html#intrinsic-functions
import { mangleType } from "../../analysis/intrinsics/mangle.js";
import { onlyType } from "../../analysis/intrinsics/match.js";
import { isMangled, isOverload, type Slot } from "../../llvm/intrinsics/signature.js";
import { findIntrinsic, namesBeside, type Intrinsic } from "../../llvm/intrinsics/table.js";
import { closest } from "../../source/suggest.js";
import { aModule, aString, demand, someTypes } from "../core/demands.js";
import { none } from "../core/none.js";
import { decodeText } from "../core/text.js";
import { TreeTypes } from "../layout/tree-types.js";
import type { Func } from "../structure/function.js";
import type { Module } from "../structure/module.js";
import { types } from "../types/make.js";
import type { Type } from "../types/type.js";

const prefix = "llvm.";

const treeTypes = new WeakMap<Module, TreeTypes>();

function lookUp({ llvmVersion }: Module, name: string): Intrinsic {
  demand(name, aString, "the name of an intrinsic");
  const bare = name.startsWith(prefix) ? name.slice(prefix.length) : name;
  const found = findIntrinsic(bare, llvmVersion);
  if (found && prefix + found.name === name) return found;
  const near = found?.name ?? closest(bare, namesBeside(bare, llvmVersion));
  const advice = near === undefined ? "" : `; did you mean \`${prefix}${near}\`?`;
  throw new TypeError(`LLVM ${llvmVersion} has no intrinsic \`${name}\`${advice}`);
}

function slotsOf({ signature }: Intrinsic): Slot[] {
  return [...signature.results, ...signature.parameters];
}

/** @param given the types of the results and parameters that are known */
function declare(module: Module, intrinsic: Intrinsic, given: readonly (Type | undefined)[]): Func {
  if (!treeTypes.has(module)) treeTypes.set(module, new TreeTypes(module));
  const { parsed, toTree, fromTree } = treeTypes.get(module)!;
  const slots = slotsOf(intrinsic);
  const overloads = slots
    .flatMap((slot, index) => (isOverload(slot) ? [given[index]] : []))
    .map(
      (type, number) =>
        type ?? given.find((other, index) => other && slots[index]?.kind === "same" && slots[index].number === number),
    )
    .map((type) => type && toTree(type));
  let nextOverload = 0;
  const chosen = slots.map((slot, index) => {
    const type = isOverload(slot) ? overloads[nextOverload++] : onlyType(parsed, slot, overloads);
    if (type ?? given[index]) return type ?? toTree(given[index]!);
    const place = index - intrinsic.signature.results.length;
    const missing =
      place < 0 ? "its result: give the option `returnType`" : `argument ${place + 1}: give a value, not a number`;
    throw new TypeError(`\`${prefix}${intrinsic.name}\` needs the type of ${missing}`);
  });
  const suffixes = chosen.flatMap((type, index) => (isMangled(slots[index]!) ? `.${mangleType(type) ?? ""}` : []));
  const name = decodeText(prefix + intrinsic.name + suffixes.join(""));
  const parameters = chosen.map(fromTree);
  const results = parameters.splice(0, intrinsic.signature.results.length);
  const returnType = results.length > 1 ? types.struct(results) : (results[0] ?? types.void);
  return (
    module.getFunction(name) ??
    module.addFunction(name, types.function(returnType, parameters, { variadic: intrinsic.signature.variadic }))
  );
}

/**
 * Declares an intrinsic unless the module has it already: `declareIntrinsic(module, "llvm.smax", [types.i32])`.
 * @param overloads the types that are spelt in its full name, in that order
 * @throws TypeError if the module's version of LLVM has no such intrinsic, or it takes another number of types
 */
export function declareIntrinsic(module: Module, name: string, overloads: readonly Type[] = none): Func {
  demand(module, aModule, "the first argument of `declareIntrinsic`");
  demand(overloads, someTypes, "the third argument of `declareIntrinsic`");
  const intrinsic = lookUp(module, name);
  const slots = slotsOf(intrinsic);
  const wanted = slots.filter(isMangled).length;
  if (wanted !== overloads.length) {
    throw new TypeError(
      `\`${name}\` is overloaded on ${wanted} ${wanted === 1 ? "type" : "types"}, not ${overloads.length}`,
    );
  }
  let next = 0;
  return declare(
    module,
    intrinsic,
    slots.map((slot) => (isMangled(slot) ? overloads[next++] : undefined)),
  );
}

/** @internal The same, with the overloads taken from a call. An argument that is a bare number has no type yet. */
export function intrinsicFor(
  module: Module,
  name: string,
  args: readonly (Type | undefined)[],
  returnType: Type | undefined,
): Func {
  const intrinsic = lookUp(module, name);
  const { results, parameters } = intrinsic.signature;
  if (args.length < parameters.length) {
    throw new TypeError(
      `\`${name}\` takes ${parameters.length} ${parameters.length === 1 ? "argument" : "arguments"}, not ${args.length}`,
    );
  }
  const returned = results.map((_, index) =>
    results.length > 1 && returnType?.kind === "struct" ? returnType.members[index] : returnType,
  );
  const declared = declare(module, intrinsic, [...returned, ...args]);
  const actual = declared.valueType.returnType;
  if (!returnType || returnType === actual) return declared;
  throw new TypeError(`\`${name}\` returns \`${String(actual)}\` for these arguments, not \`${String(returnType)}\``);
}
