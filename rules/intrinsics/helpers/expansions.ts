// Intrinsics that older versions lack, as the instructions that do the same.
import { mangleType } from "../../../src/analysis/intrinsics/mangle.js";
import { formatType } from "../../../src/ir/format-type.js";
import { type FunctionType, type Type } from "../../../src/ir/types.js";

export interface ExpansionSite {
  readonly type: FunctionType;
  /** The arguments as they are written, without their types. */
  readonly args: readonly string[];
  /** Puts an instruction before the call, and gives the name of its result. */
  readonly step: (role: string, instruction: string) => string;
  readonly declare: (name: string, result: string, parameters: readonly string[]) => void;
}

/** Gives the instruction that takes the place of the call, or "" if none is needed. */
export type Expansion = (site: ExpansionSite) => string;

/** The type of a comparison of values of this type. */
function truthType(type: Type): string {
  return type.kind === "vector" ? `<${type.scalable ? "vscale x " : ""}${type.length} x i1>` : "i1";
}

function threeWay(sign: "s" | "u"): Expansion {
  return ({ type, args, step }) => {
    const operand = type.parameters[0]!;
    const result = formatType(type.returnType);
    const [above, below] = ["gt", "lt"].map((test) => {
      const truth = step(test, `icmp ${sign}${test} ${formatType(operand)} ${args.join(", ")}`);
      return step(`${test}.wide`, `zext ${truthType(operand)} ${truth} to ${result}`);
    });
    return `sub ${result} ${above}, ${below}`;
  };
}

/** A call of an intrinsic whose parameters and result are all like the first parameter of the site. */
function math({ type, declare }: ExpansionSite, base: string, ...args: readonly string[]): string {
  const number = formatType(type.parameters[0]!);
  const name = `llvm.${base}.${mangleType(type.parameters[0]!)}`;
  declare(name, number, Array<string>(args.length).fill(number));
  return `call ${number} @${name}(${args.map((value) => `${number} ${value}`).join(", ")})`;
}

function pair({ type, step }: ExpansionSite, first: string, second: string): string {
  const [both, one] = [formatType(type.returnType), formatType(type.parameters[0]!)];
  const half = step("first", `insertvalue ${both} poison, ${one} ${first}, 0`);
  return `insertvalue ${both} ${half}, ${one} ${second}, 1`;
}

const sincos: Expansion = (site) =>
  pair(site, site.step("sin", math(site, "sin", ...site.args)), site.step("cos", math(site, "cos", ...site.args)));

const modf: Expansion = (site) => {
  const { type, args, step } = site;
  const [value, number] = [args[0]!, formatType(type.parameters[0]!)];
  const whole = step("whole", math(site, "trunc", value));
  // Subtracting an infinity from itself would not give zero.
  const isWhole = step("exact", `fcmp oeq ${number} ${value}, ${whole}`);
  const difference = step("difference", `fsub ${number} ${value}, ${whole}`);
  const choice = `${truthType(type.parameters[0]!)} ${isWhole}, ${number} zeroinitializer, ${number} ${difference}`;
  return pair(site, step("fraction", math(site, "copysign", step("rest", `select ${choice}`), value)), whole);
};

const sameAddress: Expansion = ({ type, args }) =>
  `bitcast ${formatType(type.returnType)} ${args[0]} to ${formatType(type.returnType)}`;

/** The code generator answers so unless a pass has decided otherwise. */
const allowed: Expansion = () => "or i1 true, true";

/** By the name of the intrinsic, without `llvm.`. */
export const expansions: ReadonlyMap<string, Expansion> = new Map([
  ["scmp", threeWay("s")],
  ["ucmp", threeWay("u")],
  ["sincos", sincos],
  ["modf", modf],
  ["threadlocal.address", sameAddress],
  ["allow.runtime.check", allowed],
  ["allow.ubsan.check", allowed],
  ["fake.use", () => ""],
]);

/** Intrinsics that the code generator turns into calls of the C library's function of the same name. */
const libraryMath = new Set(["acos", "asin", "atan", "atan2", "cosh", "exp10", "ldexp", "sinh", "tan", "tanh"]);

const librarySuffixes: Readonly<Record<string, string>> = { float: "f", double: "", x86_fp80: "l" };

const withoutLibrary = /^(amdgcn|r600|nvptx|spir|dxil|bpf)/;

export function libraryName(
  name: string,
  { returnType, parameters }: FunctionType,
  triple: string,
): string | undefined {
  if (!libraryMath.has(name) || withoutLibrary.test(triple) || returnType.kind !== "float") return undefined;
  // `exp10` is an extension of the GNU library.
  if (name === "exp10" && !triple.includes("linux")) return undefined;
  if (parameters.some((type) => type.kind === "integer" && type.bits !== 32)) return undefined;
  const suffix = librarySuffixes[returnType.format];
  return suffix === undefined ? undefined : name + suffix;
}
