// What a module shows of the tools that wrote it. `!llvm.ident` alone shows little: any compiler may name itself.
import { hasAttribute } from "../ir/attributes.js";
import type { Body } from "../ir/functions.js";
import { isDeclaration, type GlobalValue } from "../ir/globals.js";
import { defineModuleAnalysis } from "./analysis.js";
import { defineBodyInModuleAnalysis } from "./body-in-module.js";

const producerNames = defineModuleAnalysis((module): readonly string[] =>
  module.namedMetadata
    .filter(({ name }) => name === "llvm.ident")
    .flatMap(({ operands }) => operands.flatMap(({ node }) => node.operands))
    .map((operand) => (operand.kind === "string" ? operand.text : "")),
);

/** Vendors put their own name first, as in "Apple clang version 15". */
const clangOrRustc = /\b(clang|rustc|Apple LLVM) version\b|\boneAPI\b/;

/** Whether the module names one of the front ends whose deliberate oddities the rules know. */
export const isFromClangOrRustc = defineModuleAnalysis((module) =>
  producerNames(module).some((name) => clangOrRustc.test(name)),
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

/** The names that loop rotation, unrolling, vectorizing and jump threading give their blocks. */
const optimizerLabel = /\.(lr\.ph|epil|prol|thread)\b|_crit_edge|^vector\.ph/;

export const isOptimized = defineBodyInModuleAnalysis((module, body: Body): boolean => {
  if (hasAttribute(body.function.attributes, "optnone")) return false;
  return isOptimizedModule(module) || body.blocks.some(({ name }) => optimizerLabel.test(name.text));
});
