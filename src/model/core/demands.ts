// What arguments have to be. Callers in plain JavaScript have no compiler to tell them. The tests go by shape and not
// by class, since a plugin may hold objects from another copy of this code.
export interface Demand {
  /** Completes "it has to be". */
  readonly wanted: string;
  readonly fits: (given: unknown) => boolean;
}

function kindOf(given: unknown): unknown {
  return (given as { kind?: unknown } | null | undefined)?.kind;
}

function ofKind(wanted: string, kinds: string): Demand {
  const known: ReadonlySet<unknown> = new Set(kinds.split(" "));
  return { wanted, fits: (given) => known.has(kindOf(given)) && !aValue.fits(given) };
}

function having(wanted: string, key: string): Demand {
  return { wanted, fits: (given) => typeof given === "object" && given !== null && key in given };
}

export function either(first: Demand, second: Demand, wanted = `${first.wanted} or ${second.wanted}`): Demand {
  return { wanted, fits: (given) => first.fits(given) || second.fits(given) };
}

export function listOf({ fits }: Demand, wanted: string): Demand {
  // `every` would skip the holes of an array.
  const isWrong = (item: unknown): boolean => !fits(item);
  return { wanted: `a list of ${wanted}`, fits: (given) => Array.isArray(given) && given.findIndex(isWrong) < 0 };
}

/** An object that has at least these fields. */
export function recordOf(fields: Readonly<Record<string, Demand>>): Demand {
  const entries = Object.entries(fields);
  return {
    wanted: `\`{ ${Object.keys(fields).join(", ")} }\``,
    fits: (given) => anObject.fits(given) && entries.every(([key, { fits }]) => fits((given as never)[key])),
  };
}

export const anything: Demand = { wanted: "given", fits: (given) => given !== undefined };
export const nothing: Demand = { wanted: "left out", fits: (given) => given === undefined };
export const aFlag: Demand = { wanted: "true or false", fits: (given) => typeof given === "boolean" };
export const aString: Demand = { wanted: "a string", fits: (given) => typeof given === "string" };
export const aList: Demand = { wanted: "a list", fits: Array.isArray };
/** A size of several hundred digits is read as infinity, and is for `check` to report. */
export const aWholeNumber: Demand = {
  wanted: "a whole number",
  fits: (given) => Number.isInteger(given) || given === Infinity,
};
export const anInteger: Demand = {
  wanted: "a whole number or a bigint",
  fits: (given) => typeof given === "bigint" || Number.isInteger(given),
};
export const aByteArray: Demand = {
  wanted: "a Uint8Array",
  fits: (given) => ArrayBuffer.isView(given) && (given as Uint8Array)[Symbol.toStringTag] === "Uint8Array",
};
export const aSize = either(aWholeNumber, anInteger, aWholeNumber.wanted);
export const anObject: Demand = {
  wanted: "an object",
  fits: (given) => typeof given === "object" && given !== null && !Array.isArray(given),
};

export const aValue = having("a value, such as an instruction or `constant.int(types.i32, 1)`", "firstUse");
export const anInstruction = having("an instruction", "isTerminator");
export const aGlobal = having("a function, a variable or an alias", "valueType");
export const aBlock: Demand = {
  wanted: "a block, such as `fn.addBlock()`",
  fits: (given) => kindOf(given) === "block",
};
export const aFunction: Demand = {
  wanted: "a function of a module",
  fits: (given) => kindOf(given) === "function" && aValue.fits(given),
};
export const aModule = ofKind("a module", "module");
export const aType = ofKind(
  "a type, such as `types.i32`",
  "void label metadata token x86_amx x86_mmx integer byte float pointer vector array struct function target",
);
export const aFunctionType = ofKind("a type from `types.function`", "function");
export const aPointerType = ofKind("a pointer type", "pointer");
export const aStructType = ofKind("a struct type", "struct");
export const anArrayType = ofKind("an array type", "array");
export const aNode = ofKind("a metadata node", "metadata-tuple debug-node debug-expression debug-arguments");
export const someMetadata = either(
  aNode,
  ofKind("", "metadata-string metadata-value"),
  "made by the functions of `metadata`; wrap a value with `metadata.value`",
);
export const someStrings = listOf(aString, "strings");
export const someTypes = listOf(aType, "types");
export const someIntegers = listOf(anInteger, "whole numbers");
export const someAttributes = listOf(
  either(aString, ofKind("", "integers type range words string")),
  "words and results of `attribute`",
);

/** For a message. */
export function describe(given: unknown): string {
  if (typeof given === "string") return `the string ${JSON.stringify(given.slice(0, 40))}`;
  if (typeof given === "function") return "a JavaScript function";
  if (typeof given !== "object" || given === null) return String(given);
  if (Array.isArray(given)) {
    const first = Array.from(given.slice(0, 4), (item) => (Array.isArray(item) ? "a list" : describe(item)));
    return `[${first.join(", ")}${given.length > 4 ? ", ..." : ""}]`;
  }
  if (aType.fits(given)) return "a type";
  if (aValue.fits(given)) return `a value of the kind \`${String(kindOf(given))}\``;
  return "another kind of object";
}

/** @param place names the argument: "the type of a load" @throws TypeError */
export function demand<Given>(given: Given, { wanted, fits }: Demand, place: string): Given {
  if (fits(given)) return given;
  throw new TypeError(`${place} is ${wanted}, not ${describe(given)}`);
}

/** An empty name is no name. */
export function nameFrom(given: string | undefined): string | undefined {
  if (typeof given === "number") return String(given);
  return given === undefined || given === null ? undefined : demand(given, aString, "a name") || undefined;
}
