// What a module shows of the tools that wrote it. `!llvm.ident` alone shows little: any compiler may name itself.
import { hasAttribute } from "../ir/attributes.js";
import type { Body } from "../ir/functions.js";
import { isDeclaration, type GlobalValue } from "../ir/globals.js";
import type { Module } from "../ir/module.js";
import { defineModuleAnalysis } from "./analysis.js";

const producerNames = defineModuleAnalysis((module): readonly string[] =>
  module.namedMetadata
    .filter(({ name }) => name === "llvm.ident")
    .flatMap(({ operands }) => operands.flatMap(({ node }) => node.operands))
    .map((operand) => (operand.kind === "string" ? operand.text : "")),
);

/** Vendors put their own name first, as in "Apple clang version 15". */
const clangOrRustc = /\b(clang|rustc|Apple LLVM) version\b|\boneAPI\b/;

/**
 * Whether the module names one of the front ends whose deliberate oddities the rules know. A fragment that names none
 * may well be from one.
 */
export const isFromClangOrRustc = defineModuleAnalysis((module): boolean => {
  const names = producerNames(module);
  return names.length === 0 ? module.isFragment : names.some((name) => clangOrRustc.test(name));
});

/** Older versions of rustc do not name themselves, but declare their runtime. */
export const isFromRustc = defineModuleAnalysis(
  (module) =>
    producerNames(module).some((name) => name.includes("rustc version")) ||
    ["rust_eh_personality", "__rust_alloc"].some((name) => module.findGlobal(name)),
);

/** Whether the module is from a compiler whose source language has unions and casts that it hands on as they are. */
export const isFromMatureCompiler = defineModuleAnalysis(
  (module) =>
    isFromClangOrRustc(module) ||
    isFromRustc(module) ||
    producerNames(module).some((name) => /\b(flang|ldc|swift|zig)\b/i.test(name)) ||
    module.namedMetadata.some(({ name }) => name === "swift.module.flags"),
);

function hasLocalUnnamedAddr({ unnamedAddr }: GlobalValue): boolean {
  return unnamedAddr?.text === "local_unnamed_addr";
}

/** The optimizer works these out for a definition, and front ends leave them to it. */
function hasInferredAttribute({ attributes }: GlobalValue): boolean {
  return hasAttribute(attributes, "nofree") || hasAttribute(attributes, "nosync");
}

/** Text written by hand often has a declaration copied from optimized code, so there only a definition counts. */
export const isOptimizedModule = defineModuleAnalysis((module): boolean => {
  const namesProducer = producerNames(module).length > 0;
  return module.globals.some((global) => {
    const isDefinedFunction = global.kind === "function" && !isDeclaration(global);
    if (hasLocalUnnamedAddr(global)) return isDefinedFunction || namesProducer;
    return isDefinedFunction && namesProducer && hasInferredAttribute(global);
  });
});

export function isOptimized(module: Module, body: Body): boolean {
  return isOptimizedModule(module) && !hasAttribute(body.function.attributes, "optnone");
}
