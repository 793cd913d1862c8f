import type { FloatFormat } from "../keywords.js";

/** A type that the caller chooses. Overloads are numbered in written order, results first. */
export type OverloadKind =
  "any" | "anyvector" | `any${"int" | "float"}${"" | "scalar" | "vector"}` | "anyptr" | "anyptrvector";

/** A type worked out from an overload. docs/intrinsics.md lists their meanings. */
export type DerivedKind =
  | "same"
  | "wider"
  | "narrower"
  | "element"
  | "integers"
  | "part"
  | "split"
  | "shape"
  | "elementptr"
  | "anyelementptr"
  | "elementptrs";

export type FixedKind =
  | FloatFormat
  | "i"
  | "ptr"
  | "vector"
  | "scalable"
  | "token"
  | "metadata"
  | "empty"
  | "x86_amx"
  | "mmx"
  | "svcount"
  | "externref"
  | "funcref";

/** Spelt `kind:number:factor>inner`, such as `i32`, `vector:4>float` or `shape:0>i1`. */
export interface TypePattern {
  readonly kind: OverloadKind | DerivedKind | FixedKind;
  /** A width, a length, an address space, or the number of the overload that it derives from. */
  readonly number: number;
  readonly factor: number;
  readonly inner: TypePattern | undefined;
}

/** A result or a parameter: a pattern, then `!` or `!lower:upper`, `*` or `+`. */
export interface Slot extends TypePattern {
  /** `!`: the argument is a literal. */
  readonly immediate: boolean;
  /** The upper bound is exclusive. */
  readonly range: readonly [lower: number, upper: number] | undefined;
  /** `*`: LLVM gives it an attribute that only fits a pointer. */
  readonly pointerAttribute: boolean;
  /** LLVM gives it some attribute, which `+` says when no other mark does. */
  readonly attributed: boolean;
}

/** Spelt `results;parameters;attributes`, each a list with spaces between. Several results form a struct. */
export interface Signature {
  readonly results: readonly Slot[];
  readonly parameters: readonly Slot[];
  readonly variadic: boolean;
  /** Those of `convergent`, `speculatable`, `readnone` and `readonly` (later spelt with `memory`) that LLVM gives it. */
  readonly attributes: readonly string[];
}

function parsePattern(text: string): TypePattern {
  const arrow = text.indexOf(">");
  const [kind, number = "0", factor = "0"] = (arrow < 0 ? text : text.slice(0, arrow)).split(":") as [
    string,
    ...string[],
  ];
  const bits = kind[0] === "i" ? Number(kind.slice(1)) : NaN;
  return {
    kind: bits ? "i" : (kind as TypePattern["kind"]),
    number: bits || Number(number),
    factor: Number(factor),
    inner: arrow < 0 ? undefined : parsePattern(text.slice(arrow + 1)),
  };
}

function parseSlot(text: string): Slot {
  const at = text.search(/[!*+]|$/);
  const [mark, bounds] = [text[at], text.slice(at + 1)];
  return {
    ...parsePattern(text.slice(0, at)),
    immediate: mark === "!",
    range: bounds ? (bounds.split(":").map(Number) as [number, number]) : undefined,
    pointerAttribute: mark === "*",
    attributed: mark !== undefined,
  };
}

const parsed = new Map<string, Signature>();

export function parseSignature(text: string): Signature {
  let signature = parsed.get(text);
  if (signature === undefined) {
    const [results = [], parameters = [], attributes = []] = text
      .split(";")
      .map((list) => (list ? list.split(" ") : []));
    const variadic = parameters.at(-1) === "...";
    signature = {
      results: results.map(parseSlot),
      parameters: (variadic ? parameters.slice(0, -1) : parameters).map(parseSlot),
      variadic,
      attributes,
    };
    parsed.set(text, signature);
  }
  return signature;
}

export function isOverload({ kind }: TypePattern): boolean {
  return kind.startsWith("any") && kind !== "anyelementptr";
}

/** Whether the type in this place is spelt in the intrinsic's name. */
export function isMangled({ kind }: TypePattern): boolean {
  return kind.startsWith("any") || kind === "elementptrs";
}
