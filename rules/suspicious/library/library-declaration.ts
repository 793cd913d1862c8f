import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import { defineRule } from "../../../src/engine/rule.js";
import { findStringAttribute } from "../../../src/ir/attributes.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import { namedCallee } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { conventionNumber, conventionNumbers } from "../../../src/llvm/calling-conventions.js";
import { findPrototype, type CType, type Prototype } from "../../../src/llvm/targets/c-prototypes.js";
import { replace } from "../../../src/source/edits.js";
import { HarmlessRule } from "../../shared/harmless-rules.js";
import { cLibraryOf, fitOf, spellings, type CLibrary } from "./helpers/c-types.js";
import { isOwnFunction, prototypeFault } from "./helpers/prototype-faults.js";

function agrees({ valueType }: FunctionValue, prototype: Prototype, library: CLibrary): boolean {
  const { returnType, parameters, variadic } = valueType;
  if (variadic !== prototype.variadic || parameters.length !== prototype.parameters.length) return false;
  if (fitOf(returnType, prototype.result, library) !== "exact") return false;
  return parameters.every((type, at) => fitOf(type, prototype.parameters[at]!, library) === "exact");
}

/** An import from the host is no part of the library, and a convention of its own suggests a function of its own. */
function isLeftToLibrary({ convention, attributes }: FunctionValue): boolean {
  const { ccc, arm_aapcscc, arm_aapcs_vfpcc } = conventionNumbers;
  if (![ccc, arm_aapcscc, arm_aapcs_vfpcc].some((number) => number === conventionNumber(convention))) return false;
  return !findStringAttribute(attributes, "wasm-import-module") && !findStringAttribute(attributes, "wasm-import-name");
}

/** The declarations that differ from their prototypes. Whether that does harm depends on each call. */
const differing = defineModuleAnalysis((module) => {
  const found = new Map<FunctionValue, { readonly prototype: Prototype; readonly library: CLibrary }>();
  const library = cLibraryOf(module);
  if (!library) return found;
  for (const fn of module.globals) {
    if (fn.kind !== "function" || fn.bodySpan || fn.damaged || fn.name.isReserved) continue;
    const prototype = findPrototype(fn.name.text);
    if (!prototype || (library.isWindows && !prototype.holdsOnWindows)) continue;
    if (!agrees(fn, prototype, library) && isLeftToLibrary(fn)) found.set(fn, { prototype, library });
  }
  return found;
});

function rightDeclaration({ types }: Module, { name }: FunctionValue, prototype: Prototype, library: CLibrary): string {
  const spell = (type: CType): string =>
    type === "pointer" && types.typedPointers ? "i8*" : spellings(type, library)[0]!;
  const parameters = [...prototype.parameters.map(spell), ...(prototype.variadic ? ["..."] : [])];
  return `declare ${spell(prototype.result)} @${name.text}(${parameters.join(", ")})`;
}

/** For `float @sqrt(float)`, the library has `sqrtf`. */
function siblingFor(fn: FunctionValue, library: CLibrary): string | undefined {
  const { text } = fn.name;
  const names = [`${text}f`, `${text}l`, `f${text}`, `f${text}f`, `l${text}`, `ll${text}`, text.slice(0, -1)];
  return names.find((name) => {
    const prototype = findPrototype(name);
    const isNumeric = prototype?.parameters.length && !prototype.parameters.includes("pointer");
    return isNumeric && agrees(fn, prototype, library);
  });
}

export const libraryDeclaration = defineRule({
  id: "library-declaration",
  summary: "a function of the C library is declared with the types that it really has",
  level: "warn",
  harmlessRule: HarmlessRule.unportableCall,
  call(instruction, { module, report }) {
    const suspects = differing(module);
    if (suspects.size === 0) return;
    const { call } = instruction;
    const callee = namedCallee(call);
    const known = callee && suspects.get(callee);
    if (!known) return;
    // A call with a type of its own is for `signature-mismatch`, but `(...)` leaves the parameters to each call.
    const { parameters, variadic } = callee.valueType;
    const isOpen = variadic && parameters.length === 0 && call.functionType.returnType === callee.valueType.returnType;
    if (call.functionType !== callee.valueType && !isOpen) return;
    // The linker mends the calls that clang writes for a function without a prototype.
    if (findStringAttribute(callee.attributes, "no-prototype")) return;
    const { length } = call.functionType.parameters;
    if (call.args.length < length || (call.args.length > length && !call.functionType.variadic)) return;
    const site = { module, instruction, callee, ...known };
    const fault = isOwnFunction(site) ? undefined : prototypeFault(site);
    if (!fault || !mayRun(module, instruction)) return;
    const sibling = siblingFor(callee, known.library);
    const declaration = rightDeclaration(module, callee, known.prototype, known.library);
    const declare = `write \`${declaration}\``;
    report({
      ...fault,
      related: [{ span: call.callee, message: "it is called here" }],
      help: sibling
        ? `call \`@${sibling}\`, which has these types, or ${declare}`
        : `${declare}, and make the calls agree`,
      guess: sibling ? undefined : [replace(callee, declaration)],
      repetition: { key: callee.name.text, call: call.callee },
    });
  },
});
