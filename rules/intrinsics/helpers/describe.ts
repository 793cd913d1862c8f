import { onlyType } from "../../../src/analysis/intrinsics/match.js";
import { formatType } from "../../../src/ir/format-type.js";
import type { Module } from "../../../src/ir/module.js";
import { listOf } from "../../../src/ir/wording.js";
import { isOverload, type Signature, type TypePattern } from "../../../src/llvm/intrinsics/signature.js";

/** What a pattern that allows several types stands for. `source` names the overload that it derives from. */
export function describePattern(module: Module, { kind, factor, inner }: TypePattern, source: string): string {
  switch (kind) {
    case "anyint":
      return "an integer or a vector of integers";
    case "anyfloat":
      return "a floating-point type or a vector of one";
    case "anyvector":
      return "a vector";
    case "anyintscalar":
      return "an integer";
    case "anyfloatscalar":
      return "a floating-point type";
    case "anyintvector":
      return "a vector of integers";
    case "anyfloatvector":
      return "a vector of a floating-point type";
    case "anyptrvector":
      return "a vector of pointers";
    case "anyptr":
      return "a pointer";
    case "ptr":
      return "a pointer to the overloaded type";
    case "wider":
      return `${source} with twice the bits in each element`;
    case "narrower":
      return `${source} with half the bits in each element`;
    case "element":
      return `the element of ${source}`;
    case "integers":
      return `${source} with integers of the same size for elements`;
    case "part":
      return `${source} with 1/${factor} of the elements`;
    case "split":
      return `${source} with each element split in ${factor}`;
    case "shape": {
      const element = onlyType(module, inner!);
      return `${source} with ${element ? `\`${formatType(element)}\`` : "another overload's"} elements`;
    }
    case "elementptr":
    case "anyelementptr":
      return `a pointer to an element of ${source}`;
    case "elementptrs":
      return `a vector with a pointer to each element of ${source}`;
    default:
      return "any type";
  }
}

/** Such as "`A (A, i1)`, where `A` is an integer or a vector of integers". */
export function describeSignature(module: Module, { results, parameters, variadic }: Signature): string {
  const overloads = [...results, ...parameters].filter(isOverload);
  const letter = (index: number): string => String.fromCharCode("A".charCodeAt(0) + index);
  const meanings = overloads.map((overload) => describePattern(module, overload, ""));
  const spell = (pattern: (typeof results)[number]): string => {
    if (isOverload(pattern)) return letter(overloads.indexOf(pattern));
    if (pattern.kind === "same") return letter(pattern.number);
    const fixed = onlyType(module, pattern);
    if (fixed) return formatType(fixed);
    const meaning = describePattern(module, pattern, `\`${letter(pattern.number)}\``);
    return letter(meanings.includes(meaning) ? meanings.indexOf(meaning) : meanings.push(meaning) - 1);
  };
  const returned = results.map(spell).join(", ");
  const list = [...parameters.map(spell), ...(variadic ? ["..."] : [])].join(", ");
  const form = `\`${results.length > 1 ? `{ ${returned} }` : returned || "void"} (${list})\``;
  const clauses = meanings.map((meaning, index) => `\`${letter(index)}\` is ${meaning}`);
  return clauses.length === 0 ? form : `${form}, where ${listOf(clauses, "and")}`;
}
