// Reads the intrinsics of a release that comes without Intrinsics.td from its library, and spells each signature as
// src/llvm/intrinsics/signature.ts reads it.
import { askLibrary } from "../releases/installed.js";
import type { Definition } from "./records.js";

/** The release whose numbering the lists below follow. */
const describedVersion = 23;

/** LLVM's kinds of type descriptor, in its order. */
const kinds = `void ... mmx token metadata half bfloat float double fp128 i vector ptr struct x86_amx ppc_fp128 svcount
  externref funcref overload same wider narrower part shape element split2 split4 integers elementptrs`.split(/\s+/);

/** An overload says whether it is a vector, and what its elements are. */
const overloads: Readonly<Record<number, string>> = {
  0x00: "any",
  0x01: "anyint",
  0x02: "anyfloat",
  0x10: "anyvector",
  0x11: "anyintvector",
  0x12: "anyfloatvector",
  0x13: "anyptrvector",
  0x21: "anyintscalar",
  0x22: "anyfloatscalar",
  0x23: "anyptr",
};

type Descriptor = readonly [kind: number, number: number, scalable: number];

/** Takes one type off the front of the descriptors. Only a result is a struct, which gives a word for each member. */
function takeType(descriptors: Descriptor[]): string[] {
  const [code, number, scalable] = descriptors.shift()!;
  const [kind, overload, upperHalf] = [kinds[code], number & 0xff, number >> 16];
  switch (kind) {
    case undefined:
      throw new Error(`the type descriptor ${code} is new: teach scripts/intrinsics about it`);
    case "void":
      return [];
    case "struct":
      return number === 0 ? ["empty"] : Array.from({ length: number }, () => takeType(descriptors)).flat();
    case "i":
      return [`i${number}`];
    case "ptr":
      return [`ptr:${number}`];
    case "vector":
      return [`${scalable ? "scalable" : "vector"}:${number}>${takeType(descriptors)}`];
    case "overload":
      if (!(number >> 8 in overloads)) throw new Error(`the overload ${number >> 8} is new: teach scripts/intrinsics`);
      return [overloads[number >> 8]!];
    case "shape":
      return [`shape:${overload}>${takeType(descriptors)}`];
    case "part":
      return [`part:${overload}:${upperHalf}`];
    case "split2":
    case "split4":
      return [`split:${overload}:${kind.at(-1)}`];
    case "elementptrs":
      return [`elementptrs:${upperHalf}`];
    default:
      return [code > kinds.indexOf("overload") ? `${kind}:${overload}` : kind];
  }
}

function spellMarks(attributes: string, isParameter: boolean): string {
  if (/\bimmarg\b/.test(attributes)) {
    const range = /range\(i64 (-?\d+), (-?\d+)\)/.exec(attributes);
    return range ? `!${range[1]}:${range[2]}` : "!";
  }
  if (/\b(captures|noalias|nonnull|readonly|writeonly|readnone|dereferenceable)\b/.test(attributes)) return "*";
  return isParameter && attributes ? "+" : "";
}

function spellAttributes(attributes: string): string[] {
  const words = ["convergent", "speculatable"].filter((word) => attributes.split(" ").includes(word));
  const memory = /memory\((.*?)\)/.exec(attributes)?.[1] ?? "readwrite";
  if (!memory.includes("write")) words.push(memory === "none" ? "readnone" : "readonly");
  return words;
}

function readLine(line: string): Definition {
  const [fullName, isOfTarget, types, own, ...places] = line.split("\t") as [string, string, string, string];
  const attributesAt = (place: number): string => (places as string[])[place] ?? "";
  const descriptors = types.split(" ").map((text) => text.split(",").map(Number) as unknown as Descriptor);
  const results = takeType(descriptors);
  if (results.length === 1) results[0] += spellMarks(attributesAt(0), false);
  const parameters: string[] = [];
  while (descriptors.length > 0)
    parameters.push(`${takeType(descriptors)}${spellMarks(attributesAt(parameters.length + 1), true)}`);
  const name = fullName.slice("llvm.".length);
  const signature = [results, parameters, spellAttributes(own)].map((words) => words.join(" ")).join(";");
  return {
    name,
    target: isOfTarget === "1" ? name.split(".")[0]! : "",
    signature,
  };
}

export function readDescriptors(version: number): Definition[] {
  if (version !== describedVersion)
    throw new Error(`LLVM ${version} has no Intrinsics.td here; see docs/intrinsics.md`);
  return askLibrary(version, new URL("list-intrinsics.cpp", import.meta.url)).map(readLine);
}
