// Compares a call with the prototype of the library function that it enters, and finds what cannot work.
import { argumentAttribute } from "../../../../src/analysis/calls/call-attributes.js";
import { localUses } from "../../../../src/analysis/flow/uses.js";
import { hasAttribute } from "../../../../src/ir/attributes.js";
import type { FunctionValue } from "../../../../src/ir/globals.js";
import type { CallInstruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import { isInteger, type Type } from "../../../../src/ir/types.js";
import { integerValue } from "../../../../src/ir/values.js";
import { count, quoteGlobal, quoteType } from "../../../../src/ir/wording.js";
import { everydayNames, takingOneByte } from "../../../../src/llvm/c-library.js";
import type { CType, Prototype } from "../../../../src/llvm/targets/c-prototypes.js";
import type { Span } from "../../../../src/source/span.js";
import { arrivesAsInteger, arrivesAsVariadic, variadicHarm } from "../../helpers/argument-passing.js";
import { fitOf, spellings, type CLibrary } from "./c-types.js";

export interface LibraryCall {
  readonly module: Module;
  readonly instruction: CallInstruction;
  readonly callee: FunctionValue;
  readonly prototype: Prototype;
  readonly library: CLibrary;
}

export interface Fault {
  readonly span: Span;
  readonly message: string;
  readonly isHarmless?: boolean;
}

function describe(type: CType, library: CLibrary): string {
  if (type === "pointer") return "a pointer";
  if (type === "void") return "nothing";
  const spelling = `\`${spellings(type, library)[0]}\``;
  return type === "size_t" || type === "long" || type === "long double" ? `${spelling} (\`${type}\`)` : spelling;
}

/** Whether the declaration is too unlike the prototype to be meant for it. */
export function isOwnFunction({ instruction, callee, prototype, library }: LibraryCall): boolean {
  const { args } = instruction.call;
  const hasResult = instruction.type.kind !== "void";
  // A `log` that does not turn one number into another writes a message.
  if (callee.name.text === "log") return !hasResult || args.length !== 1 || args[0]!.type.kind === "pointer";
  if (!everydayNames.has(callee.name.text)) return false;
  const alike = prototype.parameters.filter(
    (type, at) => args[at] && fitOf(args[at].type, type, library) !== "other kind",
  );
  const compared = prototype.variadic
    ? prototype.parameters.length
    : Math.max(args.length, prototype.parameters.length);
  return 2 * alike.length < compared + (hasResult ? 0 : 1);
}

function countFault({ instruction, callee, prototype }: LibraryCall): Fault | undefined {
  const [given, taken] = [instruction.call.args.length, prototype.parameters.length];
  if (given === taken || (given > taken && prototype.variadic)) return undefined;
  const wanted = `${prototype.variadic ? "at least " : ""}${count(taken, "argument")}`;
  return {
    span: callee.nameSpan,
    message: `the C library's ${quoteGlobal(callee)} takes ${wanted}, but gets ${given}, so it ${given < taken ? "reads a value that was never passed" : "ignores the rest"}`,
  };
}

/** An argument must be fixed on both sides, or variadic on both. */
function variadicFault({ module, instruction, callee, prototype, library }: LibraryCall): Fault | undefined {
  const { functionType, args } = instruction.call;
  const { platform, checksSignatures } = library;
  const [fixed, taken] = [functionType.parameters.length, prototype.parameters.length];
  if (fixed === taken && (!checksSignatures || functionType.variadic === prototype.variadic)) return undefined;
  const fault = (problem: string, isHarmless = false): Fault => ({
    span: callee.nameSpan,
    message: `the C library's ${quoteGlobal(callee)} ${problem}${isHarmless ? "" : `, ${variadicHarm(module, instruction.call, taken)}`}`,
    isHarmless,
  });
  if (prototype.variadic && !functionType.variadic) {
    return fault("is variadic, but is declared without `...`", arrivesAsVariadic(module, instruction.call, taken));
  }
  // Where the `...` stands matters only on targets that put all variadic arguments in memory.
  const usesMemory = checksSignatures || (platform?.system === "apple" && /^a(arch|rm)64/.test(platform.architecture));
  if (!usesMemory || args.length < taken) return undefined;
  if (!prototype.variadic) return fault("is not variadic, but is declared with `...`");
  return fault(`has ${count(taken, "parameter")} before its \`...\`, but is called with ${fixed}`);
}

function fitsParameter(site: LibraryCall, index: number): boolean {
  const { instruction, callee, prototype, library } = site;
  const { call } = instruction;
  const [value, wanted] = [call.args[index]!, prototype.parameters[index]!];
  const fit = fitOf(value.type, wanted, library);
  if (fit === "exact" || fit === "unknown") return true;
  if (fit === "other kind") return false;
  // An integer that fills more registers than the parameter pushes the later ones aside.
  if (fit === "wider") return library.pointerBits === 64 ? !library.checksSignatures : isWithinRegister(value.type);
  if (wanted === "pointer") return integerValue(value) === 0n && !library.checksSignatures;
  if (library.platform && spellings(wanted, library)[0] === "i64") return false;
  if (wanted === "long long") return false;
  // Nothing says what stands in the register above a narrow integer, unless it is a constant or is extended.
  if (value.kind !== "local" || argumentAttribute(call, index, "zeroext") || argumentAttribute(call, index, "signext"))
    return true;
  return wanted === "int" && !isInteger(value.type, 1) && takingOneByte.has(callee.name.text);
}

function isWithinRegister(type: Type): boolean {
  return type.kind === "integer" && type.bits <= 32;
}

function argumentFault(site: LibraryCall): Fault | undefined {
  const { module, instruction, callee, prototype, library } = site;
  const wrong = [...prototype.parameters.keys()].filter((at) => !fitsParameter(site, at));
  const harmful = wrong.find(
    (at) =>
      fitOf(instruction.call.args[at]!.type, prototype.parameters[at]!, library) !== "narrower" ||
      prototype.parameters[at] === "pointer" ||
      !arrivesAsInteger(module, instruction.call, at, 64),
  );
  const index = harmful ?? wrong[0];
  if (index === undefined) return undefined;
  const isHarmless = harmful === undefined;
  const [given, wanted] = [
    quoteType(instruction.call.args[index]!.type),
    describe(prototype.parameters[index]!, library),
  ];
  return {
    span: callee.parameters[index] ?? callee.nameSpan,
    message: `the C library's ${quoteGlobal(callee)} takes ${wanted} as argument ${index + 1}, not ${given}${isHarmless ? "" : ", so it can get a wrong value"}`,
    isHarmless,
  };
}

function fitsResult({ instruction, prototype, library }: LibraryCall): boolean {
  const { type, block } = instruction;
  const fit = fitOf(type, prototype.result, library);
  if (fit === "exact" || fit === "unknown") return true;
  if (library.checksSignatures) {
    if (type.kind !== "integer" || fit === "other kind") return false;
    if (isWithinRegister(type) === (spellings(prototype.result, library)[0] === "i64")) return false;
  }
  const uses = type.kind === "void" ? undefined : localUses(block.body).get(instruction);
  if (!uses) return true;
  if (fit === "wider") return uses.every(({ user }) => user.opcode === "trunc");
  // The low bits of an integer are right, but its lowest alone does not tell whether it is zero.
  return fit === "narrower" && prototype.result !== "pointer" && !isInteger(type, 1);
}

function resultFault(site: LibraryCall): Fault | undefined {
  const { instruction, callee, prototype, library } = site;
  if (fitsResult(site)) return undefined;
  return {
    span: callee.statedType,
    message: `the C library's ${quoteGlobal(callee)} returns ${describe(prototype.result, library)}, not ${quoteType(instruction.type)}, so the result can be wrong`,
  };
}

/** The first reason why the call cannot work, or else a difference that does no harm. */
export function prototypeFault(site: LibraryCall): Fault | undefined {
  // These change where an argument goes, so that the types no longer tell.
  const movesArgument = site.callee.parameters.some(({ attributes }) =>
    ["byval", "sret", "inreg"].some((name) => hasAttribute(attributes, name)),
  );
  if (movesArgument) return undefined;
  const wrongCount = countFault(site);
  if (wrongCount) return wrongCount;
  const faults = [argumentFault(site), variadicFault(site), resultFault(site)].filter((fault) => fault !== undefined);
  return faults.find(({ isHarmless }) => !isHarmless) ?? faults[0];
}
