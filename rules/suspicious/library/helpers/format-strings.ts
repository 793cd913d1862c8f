// Reads the formats of printf and scanf.

/** What a conversion takes from the arguments. `string` is read up to its NUL, and `target` is written to. */
export type Operand = "integer" | "character" | "double" | "pointer" | "string" | "target";

export interface Conversion {
  /** As written: `%5ld`. */
  readonly text: string;
  readonly operand: Operand;
  /** The length modifier: `l`, `hh`, `z`. */
  readonly length: string;
  readonly letter: string;
}

const printSpecification = /%[-+ #0']*(\*|\d*)(\.\*|\.\d*)?(hh|ll|[hlqjztL])?([^]?)/g;
const scanSpecification = /%(\*?)\d*(hh|ll|[hlqjztL])?(\[\^?\]?[^\]]*\]|[^]?)/g;

function printedOperand(letter: string, isPlain: boolean): Operand | undefined {
  if (/[diouxXbB]/.test(letter)) return "integer";
  if (/[fFeEgGaA]/.test(letter)) return "double";
  if (letter === "s") return isPlain ? "string" : "pointer";
  return letter === "c" ? "character" : letter === "p" ? "pointer" : letter === "n" ? "target" : undefined;
}

function printConversions(format: string): Conversion[] | undefined {
  const conversions: Conversion[] = [];
  for (const [text, width, precision, length = "", letter = ""] of format.matchAll(printSpecification)) {
    if (letter === "%") continue;
    const operand = printedOperand(letter, !precision && !length);
    if (!operand) return undefined;
    for (const part of [width, precision]) {
      if (part?.endsWith("*")) conversions.push({ text, operand: "integer", length: "", letter: "*" });
    }
    conversions.push({ text, operand, length, letter });
  }
  return conversions;
}

function scanConversions(format: string): Conversion[] | undefined {
  const conversions: Conversion[] = [];
  for (const [text, skipped, length = "", letter = ""] of format.matchAll(scanSpecification)) {
    if (!/^([diouxXfFeEgGaAscpn%]|\[[^]+)$/.test(letter)) return undefined;
    if (letter !== "%" && !skipped) conversions.push({ text, operand: "target", length, letter });
  }
  return conversions;
}

/** One entry for each argument that a format takes. Undefined if it has numbered arguments or another extension. */
export function conversionsOf(format: string, style: "printf" | "scanf"): Conversion[] | undefined {
  return style === "printf" ? printConversions(format) : scanConversions(format);
}
