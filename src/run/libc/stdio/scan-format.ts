// Reads input by a format of `scanf`.
import { types } from "../../../model/index.js";
import { encodeFloat } from "../../../semantics/floats/formats.js";
import { parseScanFormat, type ScanDirective } from "../../../semantics/format-strings/directives.js";
import { floatFromBits } from "../../bits.js";
import type { Argument, LibraryCall } from "../../library/interface.js";
import type { Address } from "../../values.js";
import { heapString, storeInteger, storePointer } from "../access.js";
import { isCSpace } from "../ctype.js";
import { clampToCType, readFloat, readInteger } from "../numerals.js";
import { endOfFile, type ByteSource } from "./file.js";
import { FormatArguments, integerBits, refuseWideCharacters, longDoubleFormat } from "./format-arguments.js";

/** Writes what a directive has read to where its argument points. */
type Assignment = (target: Address) => void;

const bases: Readonly<Record<string, number>> = { d: 10, u: 10, i: 0, o: 8, x: 16, X: 16, p: 16, b: 2 };

// `scanf` cannot put more than one byte back, so it takes whatever may still become a number. These match such beginnings.
const integerStarts: Readonly<Record<number, RegExp>> = {
  0: /^[-+]?(?:0x[\da-f]*|0[0-7]*|[1-9]\d*)?$/i,
  2: /^[-+]?[01]*$/,
  8: /^[-+]?[0-7]*$/,
  10: /^[-+]?\d*$/,
  16: /^[-+]?(?:0x)?[\da-f]*$/i,
};
const floatStart =
  /^[-+]?(?:i(?:n(?:f(?:i(?:n(?:i(?:ty?)?)?)?)?)?)?|n(?:an?)?|0x\.?|0x(?:[\da-f]+\.?[\da-f]*|\.[\da-f]+)(?:p[-+]?\d*)?|\.|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d*)?)?$/i;

/** Cuts each run of digits to its first two, which keeps the test of a beginning short however long the number is. */
const abridged = (text: string): string => text.replace(/(?<=\d\d)\d(?=.$)/, "");

class Scanner {
  private taken = 0;

  constructor(
    private readonly call: LibraryCall,
    private readonly source: ByteSource,
  ) {}

  get hasEnded(): boolean {
    return this.source.peek() === endOfFile;
  }

  skipSpace(): void {
    this.takeWhile(isCSpace);
  }

  /** White space matches any amount of it, and every other character matches itself. */
  match(text: string): boolean {
    return [...text].every((character) => {
      const code = character.charCodeAt(0);
      if (!isCSpace(code)) return this.takeWhile((byte) => byte === code, 1) !== "";
      this.skipSpace();
      return true;
    });
  }

  /** Undefined if the input does not fit. */
  read(directive: ScanDirective): Assignment | undefined {
    const { letter, length, width, set } = directive;
    const { runtime } = this.call;
    if (letter === "n")
      return (target) => storeInteger(runtime, target, integerBits(runtime.target, length), this.taken);
    if (letter === "c")
      return this.text(
        directive,
        this.takeWhile(() => true, width ?? 1),
      );
    if (set)
      return this.text(
        directive,
        this.takeWhile((byte) => set[byte] === 1, width),
      );
    if (letter === "s")
      return this.text(
        directive,
        this.takeWhile((byte) => !isCSpace(byte), width),
      );
    return letter in bases ? this.integer(directive) : this.float(directive);
  }

  private text({ letter, allocates }: ScanDirective, text: string): Assignment | undefined {
    const { runtime, name } = this.call;
    if (text === "") return undefined;
    if (allocates) return (target) => storePointer(runtime, target, heapString(runtime, name, text));
    return (target) => runtime.memory.writeBytes(target, letter === "c" ? text : `${text}\0`);
  }

  private integer({ letter, length, width }: ScanDirective): Assignment | undefined {
    const { runtime } = this.call;
    const base = bases[letter]!;
    const numeral = readInteger(this.takeNumber(integerStarts[base]!, width), base);
    if (!numeral) return undefined;
    const bits = letter === "p" ? runtime.target.pointerBits : integerBits(runtime.target, length);
    const { value } = clampToCType(
      numeral.value,
      Math.max(bits, runtime.target.longBits),
      letter === "d" || letter === "i",
    );
    return (target) => storeInteger(runtime, target, bits, value);
  }

  private float({ length, width }: ScanDirective): Assignment | undefined {
    const { memory, target: machine } = this.call.runtime;
    const text = this.takeNumber(floatStart, width);
    const numeral = readFloat(text);
    if (!numeral || /^[-+]?(?:infi(?!nity)|0x$)/i.test(text)) return undefined;
    const format = length === "" ? "float" : length === "l" ? "double" : longDoubleFormat(machine);
    const value = floatFromBits(encodeFloat(format, numeral.value), format);
    return (target) => memory.store(machine.shapeOf(types[format]), target, value);
  }

  private takeNumber(start: RegExp, width: number | undefined): string {
    let outline = "";
    return this.takeWhile((byte) => start.test((outline = abridged(outline + String.fromCharCode(byte)))), width);
  }

  private takeWhile(takes: (byte: number) => boolean, longest = Infinity): string {
    const { source } = this;
    let text = "";
    while (text.length < longest && !this.hasEnded && takes(source.peek())) text += String.fromCharCode(source.take());
    this.taken += text.length;
    return text;
  }
}

/** What `scanf` returns: the number of values that it stored, or `endOfFile` if the input ended before the first. */
export function scanFormat(
  call: LibraryCall,
  source: ByteSource,
  formatAt: Address,
  given: readonly Argument[],
): number {
  const format = call.runtime.memory.readString(formatAt);
  const [scanner, args] = [new Scanner(call, source), new FormatArguments(call, given)];
  let stored = 0;
  for (const piece of parseScanFormat(format)) {
    const text = format.slice(piece.start, piece.end);
    if (piece.kind === "invalid") {
      args.reportUnknown(text);
      break;
    }
    if (piece.kind === "text" || piece.letter === "%") {
      if (scanner.match(piece.kind === "text" ? text : " %")) continue;
      return scanner.hasEnded ? stored || endOfFile : stored;
    }
    const { letter, length, skips, position } = piece;
    refuseWideCharacters(text, letter, length);
    if (!/[cn[]/.test(letter)) scanner.skipSpace();
    if (letter !== "n" && scanner.hasEnded) return stored || endOfFile;
    const assign = scanner.read(piece);
    if (!assign) break;
    if (skips) continue;
    const target = args.pointer({ text, position });
    if (target !== undefined) assign(target);
    if (letter !== "n") stored++;
  }
  return stored;
}
