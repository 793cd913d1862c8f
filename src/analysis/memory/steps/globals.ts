import { hasLocalLinkage, linkageOf, type GlobalValue, type GlobalVariable } from "../../../ir/globals.js";
import type { Module } from "../../../ir/module.js";
import type { Value } from "../../../ir/values.js";
import { errnoLocators } from "../../../llvm/c-library.js";
import { likelyLayout } from "../../types/likely-layout.js";
import { changedVariables } from "../../values/changed-variables.js";
import { mayChangeWhenLinked } from "../../values/linkage.js";
import { isWholeProgram } from "../../values/whole-program.js";
import { exactly } from "../domain/numbers.js";
import { MemoryObject } from "../domain/objects.js";

/** A variable in a named section is often one of an array that the linker puts together. */
export function standsAlone(variable: GlobalVariable): boolean {
  return variable.initializer !== undefined && !variable.damaged && !variable.section && !mayChangeWhenLinked(variable);
}

/** The objects behind the globals that one walk meets. */
export class Globals {
  private objects: Map<GlobalValue, MemoryObject> | undefined = undefined;

  /** @param startsProgram whether the walk starts where every variable still holds its initializer */
  constructor(
    private readonly module: Module,
    private readonly startsProgram: boolean,
  ) {}

  objectOf(global: GlobalValue): MemoryObject {
    let object = (this.objects ??= new Map<GlobalValue, MemoryObject>()).get(global);
    if (!object) {
      object =
        global.kind === "variable" && (global.initializer || !errnoLocators.has(global.name.text))
          ? this.variable(global)
          : new MemoryObject(global.kind === "function" ? "function" : "foreign", global);
      object.isNeverNull =
        global.kind !== "unknown" && linkageOf(global) !== "extern_weak" && global.type.addressSpace === 0;
      this.objects.set(global, object);
    }
    return object;
  }

  private variable(variable: GlobalVariable): MemoryObject {
    const isDefinite = standsAlone(variable);
    // An empty variable marks a place, such as the start of shared memory whose size is set at run time.
    const size = isDefinite ? likelyLayout(this.module).allocSize(variable.valueType) || undefined : undefined;
    const object = new MemoryObject(
      "global",
      variable,
      size === undefined ? undefined : exactly(size),
      variable.valueType,
    );
    if (size === undefined || variable.externallyInitialized) return object;
    const source = variable.initializer!;
    object.isFixed = variable.isConstant || this.isNeverWritten(variable, source);
    if (object.isFixed || this.startsProgram) object.initial = { kind: "literal", source };
    return object;
  }

  /** Other files could write to a string or a table of functions that they can see, but do not. A device may fill memory in other address spaces. */
  private isNeverWritten(variable: GlobalVariable, initializer: Value): boolean {
    if (variable.type.addressSpace !== 0) return false;
    const isText =
      initializer.kind === "string" ||
      (initializer.kind === "array" && initializer.elements[0]?.type === this.module.types.integer(8));
    const first = initializer.kind === "array" ? initializer.elements[0] : undefined;
    const isTable = first?.kind === "global" && first.target?.kind === "function";
    const isOurs = hasLocalLinkage(variable) || isText || isTable || isWholeProgram(this.module);
    return isOurs && !changedVariables(this.module).has(variable);
  }
}
