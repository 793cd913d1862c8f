import { mayRun } from "../../../src/analysis/flow/execution.js";
import { localUses } from "../../../src/analysis/flow/uses.js";
import { knownInteger } from "../../../src/analysis/memory/memory.js";
import { globalUses } from "../../../src/analysis/values/global-uses.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import { findStringAttribute, hasAttribute } from "../../../src/ir/attributes.js";
import type { Body, Parameter } from "../../../src/ir/functions.js";
import { hasLocalLinkage, type FunctionValue } from "../../../src/ir/globals.js";
import { opcodeSpan, type Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { isInteger } from "../../../src/ir/types.js";
import { quoteType } from "../../../src/ir/wording.js";
import { conventionNumber, conventionNumbers } from "../../../src/llvm/calling-conventions.js";
import { cLibraryOf, fitOf, type CLibrary } from "./helpers/c-types.js";

function advise({ types }: Module): string {
  return `write \`define i32 @main()\`, or \`define i32 @main(i32 %argc, ${types.typedPointers ? "i8**" : "ptr"} %argv)\``;
}

/** The attributes by which other runtimes find their entry point: those of quantum programs and of shaders. */
const foreignEntries = ["entry_point", "EntryPoint", "hlsl.shader"];

const hostedSystem = /linux|darwin|macos|ios|bsd|windows|win32|mingw|cygwin|solaris|aix|haiku|fuchsia|wasi|emscripten/;

/** Without an operating system, the start-up code is the program's own, and may call `main` as it likes. */
function isStartedByC({ triple }: Module, fn: FunctionValue, { platform }: CLibrary): boolean {
  if (hasLocalLinkage(fn) || conventionNumber(fn.convention) !== conventionNumbers.ccc) return false;
  if (foreignEntries.some((key) => findStringAttribute(fn.attributes, key))) return false;
  return !platform || hostedSystem.test(triple!.text);
}

function checkResult({ function: fn, blocks }: Body, library: CLibrary, { module, report }: Context): void {
  const { type } = fn.statedType;
  // Only the low byte becomes the exit status.
  const isWideEnough = type.kind === "integer" && (type.bits >= 8 || hasAttribute(fn.returnAttributes, "zeroext"));
  if (type.kind === "unknown" || (isWideEnough && (!library.checksSignatures || type.bits <= 32))) return;
  // Above a computed `i1`, the byte holds leftovers, but a constant fills it.
  const fillsByte = (ret: Instruction): boolean =>
    isInteger(type, 1) && ret.operands.some((value) => knownInteger(module, ret, value) !== undefined);
  const ret = blocks
    .map(({ terminator }) => terminator)
    .find((last) => last?.opcode === "ret" && !fillsByte(last) && mayRun(module, last));
  if (!ret) return;
  report({
    span: fn.statedType,
    message: `\`@main\` returns ${quoteType(type)}, but the C runtime takes an \`i32\` from it as the exit status, which is then left to chance`,
    related: [{ span: opcodeSpan(ret), message: "it returns here" }],
    help: advise(module),
  });
}

const passed = ["the number of arguments, an `i32`", "a pointer to the arguments", "a pointer to the environment"];

function parameterProblem({ index, type }: Parameter, library: CLibrary): string | undefined {
  // Apple's runtime passes a fourth.
  if (index === passed.length && (library.platform?.system ?? "apple") === "apple" && type.kind === "pointer")
    return undefined;
  if (index >= passed.length) return "nothing";
  const fit = fitOf(type, index === 0 ? "int" : "pointer", library);
  const works =
    fit === "exact" || (index === 0 && (fit === "narrower" || (fit === "wider" && library.pointerBits === 64)));
  return works || type.kind === "unknown" ? undefined : passed[index];
}

function checkParameters(body: Body, library: CLibrary, { module, report }: Context): void {
  const { parameters } = body.function;
  for (const parameter of parameters) {
    const problem = parameterProblem(parameter, library);
    if (problem === undefined) continue;
    // A wrong parameter can also push a later one out of its place.
    if (!parameters.slice(parameter.index).some((later) => localUses(body).has(later))) return;
    const place = `parameter ${parameter.index + 1} of \`@main\``;
    return report({
      span: parameter,
      message: `${place} is ${quoteType(parameter.type)}, but the C runtime passes ${problem}`,
      help: advise(module),
    });
  }
}

/** A `main` that the module's own code starts is just a function of that name. */
function checkLinkage(fn: FunctionValue, { module, report }: Context): void {
  if (
    globalUses(module)
      .uses.get(fn)
      ?.some(({ owner }) => owner !== undefined && owner !== fn)
  )
    return;
  report({
    span: fn.linkage!,
    message: `\`@main\` is \`${fn.linkage!.text}\`, so the linker cannot see it, and nothing calls it`,
    help: `remove \`${fn.linkage!.text}\``,
    guess: "",
  });
}

export const mainSignature = defineRule({
  id: "main-signature",
  summary: "`main` has a result and parameters that the C runtime can use",
  level: "warn",
  body(body, context) {
    const fn = body.function;
    const library = fn.name.text === "main" && !fn.damaged ? cLibraryOf(context.module) : undefined;
    if (library && hasLocalLinkage(fn)) checkLinkage(fn, context);
    if (!library || !isStartedByC(context.module, fn, library)) return;
    checkResult(body, library, context);
    checkParameters(body, library, context);
  },
});
