// Holds src/semantics to the real LLVM, on seeded random input: the bits of literals, also after `--fix` has brought
// them down from LLVM 23, and the results of operations as `opt` folds them.
// usage: tsx scripts/semantics/against-llvm.ts [SEED [ROUNDS]]
import { execFileSync } from "node:child_process";
import { fix } from "../../src/index.js";
import { floatFormats, floatPredicates, integerPredicates } from "../../src/llvm/keywords.js";
import { castOpcodes, floatBinaryOpcodes, integerBinaryOpcodes } from "../../src/llvm/opcodes.js";
import { cast, type NumberType } from "../../src/semantics/casts.js";
import type { Outcome } from "../../src/semantics/failure.js";
import {
  compareFloats,
  floatBinary,
  fusedMultiplyAdd,
  isFloatOpcode,
  negateFloat,
} from "../../src/semantics/floats/arithmetic.js";
import { convertFloat } from "../../src/semantics/floats/conversions.js";
import { layouts } from "../../src/semantics/floats/formats.js";
import { literalBits, literalForm, rangeFault } from "../../src/semantics/floats/literals.js";
import { hexDigits, hexLiteral } from "../../src/semantics/floats/spellings.js";
import { compareIntegers, integerBinary, wrap } from "../../src/semantics/integers.js";
import { Random } from "../differential/random.js";
import { randomBits, randomFloat, randomLiteral } from "./samples.js";

const random = new Random(process.argv[2] ?? "1");
const rounds = Number(process.argv[3] ?? 250);

/** A pipe cannot be opened by its name everywhere, and the judge of 23 takes only a name. */
function run(command: string, input: string): string {
  return execFileSync("bash", ["-o", "pipefail", "-c", `cat | ${command}`], {
    input,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
}

function compare(subject: string, cases: readonly string[], ours: readonly string[], theirs: readonly string[]): void {
  const wrong = cases.flatMap((text, index) =>
    theirs[index] !== undefined && ours[index] === theirs[index]
      ? []
      : `${text}\n  irsem: ${ours[index]}\n  LLVM:  ${theirs[index]}`,
  );
  console.log(
    [...wrong.slice(0, 10), `${subject}: ${cases.length - wrong.length} of ${cases.length} agree`].join("\n"),
  );
  if (wrong.length > 0 || cases.length === 0) process.exitCode = 1;
}

function checkLiterals(): void {
  const literals = floatFormats
    .flatMap((format) => Array.from({ length: rounds }, () => ({ format, text: randomLiteral(random, format) })))
    .filter(({ format, text }) => !/decimal|numeral/.test(literalForm(text)) || !rangeFault(text, format));
  const moduleOf = (constants: readonly string[]): string =>
    constants.map((text, index) => `@g${index} = global ${text}\n`).join("");
  const reprinted = (module: string): string[] =>
    run("llvm-as-23 -S /dev/stdin", module).match(/(?<== global ).*/g) ?? [];
  const written = literals.map(({ format, text }) => `${format} ${text}`);
  const asBits = literals.map(
    ({ format, text }) => `${format} f0x${hexDigits(literalBits(text, format), layouts[format].width)}`,
  );
  const expected = reprinted(moduleOf(written));
  compare("literals", written, reprinted(moduleOf(asBits)), expected);
  for (const llvmVersion of [14, 22] as const) {
    const { output } = fix(moduleOf(written), { llvmVersion });
    const asRead = run(`llvm-as-${llvmVersion} | llvm-dis-${llvmVersion}`, output);
    compare(`literals fixed for ${llvmVersion}`, written, reprinted(asRead), expected);
  }
}

interface Case {
  readonly instruction: string;
  readonly type: NumberType;
  readonly outcome: Outcome | boolean | undefined;
}

const typeText = (type: NumberType): string => (typeof type === "number" ? `i${type}` : type);
const valueText = (bits: bigint, type: NumberType): string =>
  typeof type === "number" ? String(bits) : hexLiteral(bits, type);

const widths = [1, 7, 8, 16, 32, 64, 80, 128, 200];
/** LLVM works out `ppc_fp128` as the machine does, which does not always round correctly. */
const exactFormats = floatFormats.filter((format) => format !== "ppc_fp128");

function integerCases(width: number): Case[] {
  const [left, right] = [
    randomBits(random, width),
    random.pick([randomBits(random, width), BigInt(random.below(width))])!,
  ];
  const operands = `i${width} ${left}, ${right}`;
  const predicate = random.pick(integerPredicates)!;
  return [
    ...integerBinaryOpcodes.map((opcode) => ({
      instruction: `${opcode} ${operands}`,
      type: width,
      outcome: integerBinary(opcode, left, right, width),
    })),
    { instruction: `icmp ${predicate} ${operands}`, type: 1, outcome: compareIntegers(predicate, left, right, width) },
  ];
}

function floatCases(type: (typeof exactFormats)[number]): Case[] {
  const [left, right, third] = [randomFloat(random, type), randomFloat(random, type), randomFloat(random, type)];
  const texts = [left, right, third].map((bits) => hexLiteral(bits, type));
  const operands = `${type} ${texts[0]}, ${texts[1]}`;
  const predicate = random.pick(floatPredicates)!;
  const fused = `call ${type} @llvm.fma(${texts.map((text) => `${type} ${text}`).join(", ")})`;
  return [
    ...floatBinaryOpcodes.map((opcode) => ({
      instruction: `${opcode} ${operands}`,
      type,
      outcome: floatBinary(opcode, left, right, type),
    })),
    { instruction: `fneg ${type} ${texts[0]}`, type, outcome: negateFloat(left, type) },
    { instruction: `fcmp ${predicate} ${operands}`, type: 1, outcome: compareFloats(predicate, left, right, type) },
    { instruction: fused, type, outcome: fusedMultiplyAdd(left, right, third, type) },
  ];
}

/** LLVM folds no `bitcast` between two floats, and changes the bits of an `x86_fp80` that has an odd form. */
function castCases(from: NumberType): Case[] {
  const bits = typeof from === "number" ? randomBits(random, from) : randomFloat(random, from);
  return [random.pick(widths)!, random.pick(exactFormats)!].flatMap((type) =>
    castOpcodes
      .filter((opcode) => opcode !== "bitcast" || (type !== "x86_fp80" && typeof from !== typeof type))
      .map((opcode) => ({
        instruction: `${opcode} ${typeText(from)} ${valueText(bits, from)} to ${typeText(type)}`,
        type,
        outcome: cast(opcode, bits, from, type),
      })),
  );
}

function checkOperations(): void {
  const cases = Array.from({ length: rounds * 2 }, () => {
    const [width, format] = [random.pick(widths)!, random.pick(exactFormats)!];
    return [...integerCases(width), ...floatCases(format), ...castCases(width), ...castCases(format)];
  })
    .flat()
    // LLVM takes the `i1` divisor -1 for 1, and so gives a number where any result is right.
    .filter(({ outcome, type }) => outcome !== undefined && (outcome !== "division-overflow" || type !== 1));
  const functions = cases.map(
    ({ instruction, type }, index) =>
      `define ${typeText(type)} @f${index}() {\n%r = ${instruction}\nret ${typeText(type)} %r\n}\n`,
  );
  const folded = run("opt-22 -S -passes=instsimplify", functions.join("")).match(/(?<=^ {2}ret \S+ ).*/gm) ?? [];
  const theirs = folded.map((text, index) => {
    const { type, instruction } = cases[index]!;
    if (text === "poison" || text[0] === "%") return text;
    if (typeof type !== "number") {
      const bits = literalBits(text, type);
      // LLVM may drop `x + -0.0` and its kin, which leaves a signaling NaN as it is.
      return (isFloatOpcode(instruction.split(" ")[0]!) ? convertFloat(type, type, bits) : bits).toString(16);
    }
    return wrap(BigInt(text === "true" || (text !== "false" && text)), type).toString(16);
  });
  const ours = cases.map(({ outcome }) => (typeof outcome === "string" ? "poison" : BigInt(outcome!).toString(16)));
  compare(
    "operations",
    cases.map(({ instruction }) => instruction),
    ours,
    theirs,
  );
}

checkLiterals();
checkOperations();
