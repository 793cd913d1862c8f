import { defineTypeProperty } from "../../src/analysis/types/sizedness.js";
import type { Module } from "../../src/ir/module.js";
import type { TargetType, Type } from "../../src/ir/types.js";
import { targetTypeTraits, type TargetTypeTraits } from "../../src/llvm/target-types.js";

/** Makes a search for a target extension type with certain traits, in a type and the aggregates that it holds. */
export function defineTargetSearch(
  isWanted: (traits: TargetTypeTraits) => boolean,
): (module: Module, type: Type) => TargetType | false {
  return defineTypeProperty<TargetType | false>((type, held, { version }) => {
    if (type.kind === "target") return isWanted(targetTypeTraits(type.targetName, version)) && type;
    return (type.kind !== "vector" && held.find(Boolean)) || false;
  });
}
