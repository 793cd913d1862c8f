// Hands the arguments of `printf` and `scanf` to the directives of a format, and reports those that do not fit.
import { formatText } from "../../../ir/names.js";
import { count } from "../../../ir/wording.js";
import type { FloatFormat } from "../../../llvm/keywords.js";
import { types, type Type } from "../../../model/index.js";
import { decodeFloat, finite, type Exact } from "../../../semantics/floats/formats.js";
import { bitsOfLength } from "../../../semantics/format-strings/conversions.js";
import { floatToBits } from "../../bits.js";
import { Unsupported } from "../../endings.js";
import type { Argument, LibraryCall } from "../../library/interface.js";
import type { Target } from "../../shapes.js";
import { toUnsigned, type Address, type Float, type Scalar } from "../../values.js";
import { quoteType } from "../../wording.js";

/** One argument that a format asks for. */
export interface Request {
  /** The directive as written. */
  readonly text: string;
  /** The 2 of `%2$d`. */
  readonly position: number | undefined;
}

/** The width of the integer type that a length modifier names. */
export function integerBits({ longBits, pointerBits }: Target, length: string): number {
  return bitsOfLength(length, { int: 32, long: longBits, pointer: pointerBits });
}

export function refuseWideCharacters(text: string, letter: string, length: string): void {
  if (/[CS]/.test(letter) || (/[cs[]/.test(letter) && length === "l")) {
    throw new Unsupported(`the wide characters of \`${formatText(text)}\``);
  }
}

export function longDoubleFormat({ triple }: Target): FloatFormat {
  if (/msvc|^(arm|thumb|aarch64-apple)/.test(triple)) return "double";
  if (/^(x86_64|i[3-6]86|$)/.test(triple)) return "x86_fp80";
  return /^(powerpc|ppc)/.test(triple) ? "ppc_fp128" : "fp128";
}

const isFloat = ({ type }: Argument): boolean => type.kind === "float";

export class FormatArguments {
  private asked = 0;
  /** Floats travel in registers of their own, so after a mismatch each kind goes on from its own position. */
  private readonly nextOfKind = { float: 0, other: 0 };

  constructor(
    private readonly call: LibraryCall,
    private readonly args: readonly Argument[],
  ) {}

  /** The bits that the function reads, without a sign. */
  integer(request: Request, bits: number): bigint {
    const { memory, target } = this.call.runtime;
    const passed = Math.max(bits, 32);
    const widthOf = (type: Type): number =>
      type.kind === "integer" ? type.bits : type.kind === "pointer" ? target.pointerBits : 0;
    // A narrower integer arrives with zeros above it in practice, which changes only a negative one.
    const fits = ({ type, value }: Argument): boolean => {
      const width = widthOf(type);
      if (width >= 32 || width === 0) return width === passed;
      return passed === 32 && (width >= bits || width === 1 || !((value as number) < 0));
    };
    const argument = this.take(request, "other", `\`i${passed}\``, fits);
    if (!argument) return 0n;
    const value = memory.addresses.toInteger(this.decide(request, argument));
    return toUnsigned(value, Math.min(widthOf(argument.type), bits));
  }

  /** Undefined if the call has no argument that could be one. */
  pointer(request: Request): Address | undefined {
    const { pointerBits } = this.call.runtime.target;
    const fits = ({ type }: Argument): boolean => type.kind === "pointer" || type === types.integer(pointerBits);
    const argument = this.take(request, "other", "a pointer", fits);
    return argument && this.decide(request, argument);
  }

  float(request: Request, isLong: boolean): Exact {
    const format = isLong ? longDoubleFormat(this.call.runtime.target) : "double";
    const fits = ({ type }: Argument): boolean =>
      type.kind === "float" && (isLong ? type.bits > 64 || type.format === format : type.format === format);
    const argument = this.take(request, "float", `\`${format}\``, fits);
    if (argument?.type.kind !== "float") return finite(false, 0n);
    const bits = floatToBits(this.decide(request, argument) as Float, argument.type.format);
    return fits(argument) ? decodeFloat(argument.type.format, bits) : decodeFloat("double", BigInt.asUintN(64, bits));
  }

  reportUnknown(directive: string): void {
    this.call.runtime.faults.report("format-mismatch", () => ({
      message: `the format of \`@${this.call.name}\` has \`${formatText(directive)}\`, which is no conversion`,
      help: "write `%%` for a percent sign",
    }));
  }

  private decide({ text }: Request, { value }: Argument): Scalar {
    const { faults } = this.call.runtime;
    return typeof value === "object" ? faults.decide(value, `the argument for \`${formatText(text)}\``) : value;
  }

  private take(
    request: Request,
    kind: "float" | "other",
    wanted: string,
    fits: (argument: Argument) => boolean,
  ): Argument | undefined {
    const index = request.position === undefined ? this.asked++ : request.position - 1;
    const meant = this.args[index];
    if (!meant || !fits(meant)) this.report(request, meant, wanted);
    const isOfKind = (argument: Argument): boolean =>
      isFloat(argument) === (kind === "float") && argument.type.kind !== "vector";
    if (request.position !== undefined) return meant && isOfKind(meant) ? meant : undefined;
    while (this.nextOfKind[kind] < this.args.length) {
      const argument = this.args[this.nextOfKind[kind]++]!;
      if (isOfKind(argument)) return argument;
    }
    return undefined;
  }

  private report({ text }: Request, argument: Argument | undefined, wanted: string): void {
    const isUnpromoted = argument?.type === types.float && wanted === "`double`";
    this.call.runtime.faults.report(isUnpromoted ? "variadic-float" : "format-mismatch", () => ({
      message: argument
        ? `\`${formatText(text)}\` takes ${wanted}, but its argument is ${quoteType(argument.type)}`
        : `\`${formatText(text)}\` has no argument, since \`@${this.call.name}\` gets ${count(this.args.length, "argument")} after the format`,
      help: isUnpromoted ? "extend it with `fpext`" : "change the format or the arguments so that they agree",
    }));
  }
}
