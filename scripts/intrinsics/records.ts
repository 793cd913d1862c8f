// Reads the records of Intrinsics.td through llvm-tblgen, and spells each signature as src/llvm/intrinsics/signature.ts
// reads it.
import { outputOf } from "../releases/installed.js";

interface Reference {
  readonly def: string;
}

/** The fields that are read here. A record has only those of its classes. */
interface TableGenRecord {
  readonly "!superclasses": readonly string[];
  readonly LLVMName: string;
  readonly TargetPrefix: string;
  readonly RetTypes: readonly Reference[];
  readonly ParamTypes: readonly Reference[];
  readonly IntrProperties: readonly Reference[];
  readonly VT: Reference;
  readonly Number: number;
  readonly ElTy?: Reference;
  readonly AddrSpace?: number;
  /** From LLVM 17 on, the encoded type, which alone holds some of the class's arguments. */
  readonly Sig?: readonly number[];
  /** 0 for the result, 1 for the first parameter. */
  readonly ArgNo?: number;
  readonly Lower: number;
  readonly Upper: number;
}

type Records = Readonly<Record<string, TableGenRecord>>;

export interface Definition {
  /** Without `llvm.` */
  readonly name: string;
  /** Empty for an intrinsic of every target. */
  readonly target: string;
  readonly signature: string;
}

const valueTypes: Readonly<Record<string, string>> = {
  f16: "half",
  bf16: "bfloat",
  f32: "float",
  f64: "double",
  f128: "fp128",
  ppcf128: "ppc_fp128",
  token: "token",
  MetadataVT: "metadata",
  OtherVT: "empty",
  isVoid: "...",
  x86amx: "x86_amx",
  x86mmx: "mmx",
  aarch64svcount: "svcount",
  externref: "ptr:10>empty",
  funcref: "ptr:20>i8",
  // LLVM has no encoding for this type, and leaves it out of signatures.
  exnref: "",
  Any: "any",
  iAny: "anyint",
  fAny: "anyfloat",
  vAny: "anyvector",
  pAny: "anyptr",
  iPTRAny: "anyptr",
};

const derivedTypes: Readonly<Record<string, string>> = {
  LLVMMatchType: "same",
  LLVMExtendedType: "wider",
  LLVMTruncatedType: "narrower",
  LLVMVectorElementType: "element",
  LLVMVectorOfBitcastsToInt: "integers",
  LLVMPointerToElt: "elementptr",
  LLVMAnyPointerToElt: "anyelementptr",
  LLVMVectorOfAnyPointersToElt: "elementptrs",
};

const pointerAttributes = ["NoCapture", "NoAlias", "NonNull", "ReadOnly", "WriteOnly", "ReadNone", "Dereferenceable"];

function spellValueType(name: string): string {
  const vector = /^(nx)?v(\d+)(.+)/.exec(name);
  if (vector) return `${vector[1] ? "scalable" : "vector"}:${vector[2]}>${spellValueType(vector[3]!)}`;
  const spelling = /^i\d+$/.test(name) ? name : valueTypes[name];
  if (spelling === undefined) throw new Error(`the value type ${name} is new: teach scripts/intrinsics about it`);
  return spelling;
}

/** The record of a type that is known only by its `Sig`. */
function typeWithEncoding(records: Records, encoding: readonly number[]): Reference {
  const found = Object.keys(records).find((name) => `${records[name]!.Sig}` === `${encoding}`);
  if (found === undefined) throw new Error(`no type has the encoding ${encoding}`);
  return { def: found };
}

function spellType(records: Records, { def }: Reference): string {
  const record = records[def]!;
  const kind = record["!superclasses"].at(-1)!;
  const { Number: overload, ElTy: inner, Sig: encoding } = record;
  switch (kind) {
    case "LLVMType":
    case "LLVMAnyType":
    case "LLVMAnyPointerType":
    case "ValueType":
      return spellValueType(record.VT?.def ?? def);
    case "LLVMPointerType":
    case "LLVMQualPointerType":
      return inner ? `ptr:${record.AddrSpace}>${spellType(records, inner)}` : `ptr:${encoding![1] ?? 0}`;
    case "LLVMScalarOrSameVectorWidth":
      return `shape:${overload}>${spellType(records, inner ?? typeWithEncoding(records, encoding!.slice(2)))}`;
    case "LLVMHalfElementsVectorType":
    case "LLVMOneNthElementsVectorType":
      return `part:${overload}:${encoding?.[2] ?? 2}`;
    case "LLVMSubdivide2VectorType":
      return `split:${overload}:2`;
    case "LLVMSubdivide4VectorType":
      return `split:${overload}:4`;
  }
  if (!(kind in derivedTypes)) throw new Error(`the type class ${kind} is new: teach scripts/intrinsics about it`);
  return `${derivedTypes[kind]}:${overload}`;
}

function spellMarks(properties: readonly TableGenRecord[], position: number): string {
  const own = properties.filter(({ ArgNo }) => ArgNo === position);
  const find = (kind: string): TableGenRecord | undefined => own.find((it) => it["!superclasses"].includes(kind));
  if (find("ImmArg")) {
    const range = find("Range");
    return range ? `!${range.Lower}:${range.Upper}` : "!";
  }
  if (pointerAttributes.some(find)) return "*";
  return position > 0 && own.length > 0 ? "+" : "";
}

function spellSignature(records: Records, intrinsic: TableGenRecord, spell: (type: Reference) => string): string {
  const properties = intrinsic.IntrProperties.map(({ def }) => records[def]!);
  const results = intrinsic.RetTypes.map(
    (type, _, all) => spell(type) + (all.length === 1 ? spellMarks(properties, 0) : ""),
  );
  const parameters = intrinsic.ParamTypes.map((type, index) => spell(type) + spellMarks(properties, index + 1));
  // What follows a result that has no encoding is read in its place.
  if (results[0] === "") results[0] = parameters.shift() ?? "";
  const has = (property: string): boolean => intrinsic.IntrProperties.some(({ def }) => def === property);
  const attributes = [
    has("IntrConvergent") && "convergent",
    has("IntrSpeculatable") && "speculatable",
    has("IntrNoMem") && !has("IntrHasSideEffects") && "readnone",
    has("IntrReadMem") && !has("IntrHasSideEffects") && "readonly",
  ];
  return [results, parameters, attributes].map((words) => words.filter(Boolean).join(" ")).join(";");
}

/** @param prefix the folder with a release's `bin` and `include` */
export function readRecords(prefix: string): Definition[] {
  const include = `${prefix}/include`;
  const args = ["--dump-json", "-I", include, `${include}/llvm/IR/Intrinsics.td`];
  const json = outputOf(`${prefix}/bin/llvm-tblgen`, args);
  const records = JSON.parse(json) as Records & { readonly "!instanceof": { readonly Intrinsic: string[] } };
  const spellings = new Map<string, string>();
  const spell = (type: Reference): string => {
    if (!spellings.has(type.def)) spellings.set(type.def, spellType(records, type));
    return spellings.get(type.def)!;
  };
  return records["!instanceof"].Intrinsic.map((id) => {
    const record = records[id]!;
    const name = record.LLVMName.slice("llvm.".length) || id.slice("int_".length).replaceAll("_", ".");
    return { name, target: record.TargetPrefix, signature: spellSignature(records, record, spell) };
  });
}
