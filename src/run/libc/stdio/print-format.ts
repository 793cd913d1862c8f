// Fills in a format of `printf`.
import { formatText } from "../../../ir/names.js";
import {
  parsePrintFormat,
  type Amount,
  type Piece,
  type PrintDirective,
} from "../../../semantics/format-strings/directives.js";
import { LimitReached } from "../../endings.js";
import { perRun, type Argument, type LibraryCall, type Runtime } from "../../library/interface.js";
import { toUnsigned, type Address } from "../../values.js";
import { storeInteger } from "../access.js";
import { describeErrno } from "../errno.js";
import { FormatArguments, integerBits, refuseWideCharacters, type Request } from "./format-arguments.js";
import { floatDigits, integerDigits, type Digits } from "./print-numbers.js";

const widestField = 2 ** 24;
/** The time for the digits of a float grows faster than their number. */
const mostDigits = 2 ** 16;
const formatsKept = 1000;

/** A directive with its `*` filled in. */
interface Field extends Request {
  readonly letter: string;
  readonly length: string;
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
}

const parsedFormats = perRun(() => new Map<string, readonly Piece<PrintDirective>[]>());

function piecesOf(runtime: Runtime, format: string): readonly Piece<PrintDirective>[] {
  const known = parsedFormats(runtime);
  const pieces = known.get(format) ?? parsePrintFormat(format);
  if (known.size < formatsKept) known.set(format, pieces);
  return pieces;
}

function fieldOf(directive: PrintDirective, text: string, args: FormatArguments): Field {
  const read = (amount: Amount | undefined): number | undefined =>
    typeof amount === "object" ? Number(args.integer({ text, position: amount.position }, 32)) | 0 : amount;
  const [width = 0, precision = -1] = [read(directive.width), read(directive.precision)];
  const { letter, length, position } = directive;
  if (Math.abs(width) > widestField || (letter !== "s" && precision > mostDigits)) throw new LimitReached("memory");
  const flags = width < 0 ? `${directive.flags}-` : directive.flags;
  return {
    text,
    position,
    letter,
    length,
    flags,
    width: Math.abs(width),
    precision: precision < 0 ? undefined : precision,
  };
}

function padded(text: string, { flags, width }: Field): string {
  return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
}

function signOf(isNegative: boolean, { flags }: Field): string {
  return isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
}

function number(sign: string, { prefix, digits }: Digits, field: Field, takesZeros: boolean): string {
  const { flags, width, letter } = field;
  const zerosUpTo = takesZeros && flags.includes("0") && !flags.includes("-") ? width - sign.length - prefix.length : 0;
  const text = padded(sign + prefix + digits.padStart(zerosUpTo, "0"), field);
  return letter < "a" ? text.toUpperCase() : text;
}

function printInteger({ target }: Runtime, field: Field, args: FormatArguments): string {
  const { letter, length, precision, flags } = field;
  const [bits, isSigned] = [integerBits(target, length), letter === "d" || letter === "i"];
  const read = args.integer(field, bits);
  const value = isSigned ? BigInt.asIntN(bits, read) : read;
  const digits = integerDigits(value < 0n ? -value : value, letter.toLowerCase(), precision, flags.includes("#"));
  return number(isSigned ? signOf(value < 0n, field) : "", digits, field, precision === undefined);
}

function printFloat(field: Field, args: FormatArguments): string {
  const { letter, length, precision, flags } = field;
  const value = args.float(field, /L|ll|q/.test(length));
  const sign = signOf(value.negative, field);
  if (value.kind !== "finite") return number(sign, { prefix: "", digits: value.kind.slice(0, 3) }, field, false);
  return number(sign, floatDigits(value, letter.toLowerCase(), precision, flags.includes("#")), field, true);
}

function printPointer({ memory, target }: Runtime, field: Field, pointer: Address): string {
  if (pointer === 0) return padded("(nil)", field);
  const address = toUnsigned(memory.addresses.toInteger(pointer), target.pointerBits);
  return number(
    signOf(false, field),
    integerDigits(address, "x", field.precision, true),
    field,
    field.precision === undefined,
  );
}

function stringAt({ runtime, name }: LibraryCall, { text, precision }: Field, pointer: Address | undefined): string {
  if (pointer !== 0) return pointer === undefined ? "" : runtime.memory.readString(pointer, precision);
  runtime.faults.report("null-dereference", () => ({
    message: `\`@${name}\` gets a null pointer for \`${formatText(text)}\``,
    notes: ["glibc prints `(null)`, but the optimizer may turn the call into one of `puts`, which crashes"],
  }));
  return (precision ?? Infinity) < "(null)".length ? "" : "(null)";
}

function printField(call: LibraryCall, field: Field, args: FormatArguments, printed: number): string {
  const { runtime } = call;
  const { letter, length } = field;
  refuseWideCharacters(field.text, letter, length);
  switch (letter) {
    case "%":
      return "%";
    case "c":
      return padded(String.fromCharCode(Number(args.integer(field, 8))), field);
    case "s":
      return padded(stringAt(call, field, args.pointer(field)), field);
    case "m":
      return padded(describeErrno(runtime).slice(0, field.precision), field);
    case "p":
      return printPointer(runtime, field, args.pointer(field) ?? 0);
    case "n":
      storeInteger(runtime, args.pointer(field) ?? 0, integerBits(runtime.target, length), printed);
      return "";
    default:
      return /[fega]/i.test(letter) ? printFloat(field, args) : printInteger(runtime, field, args);
  }
}

/** The text that `printf` makes, with one character for each byte. */
export function printFormat(call: LibraryCall, formatAt: Address, given: readonly Argument[]): string {
  const { runtime } = call;
  const format = runtime.memory.readString(formatAt);
  const args = new FormatArguments(call, given);
  let output = "";
  for (const piece of piecesOf(runtime, format)) {
    const text = format.slice(piece.start, piece.end);
    if (piece.kind === "invalid") args.reportUnknown(text);
    output += piece.kind === "directive" ? printField(call, fieldOf(piece, text, args), args, output.length) : text;
    if (output.length > 16 * widestField) throw new LimitReached("memory");
  }
  return output;
}
