import { isDefinition } from "../../src/analysis/link/choice.js";
import type { LinkedSymbol } from "../../src/analysis/link/program.js";
import { Use, type PassedValue, type Signature, type SymbolSummary } from "../../src/analysis/link/summary.js";
import { defineProgramRule } from "../../src/engine/link/program-rule.js";
import { count } from "../../src/ir/wording.js";
import { formatConvention } from "../../src/llvm/calling-conventions.js";
import { quoteSymbol } from "./helpers/symbols.js";

/** How a sentence about the symbol goes on for this file, and for the definition. */
type Difference = readonly [here: string, defined: string];

const isExtension = (attribute: string): boolean => attribute.endsWith("ext`");

/**
 * An extension is a promise of the side that hands the value over, so only the side that receives it must not claim
 * more. Compilers leave that of an `i32` out of the declarations that they add themselves.
 */
function abiDifference(
  used: PassedValue,
  defined: PassedValue,
  place: string,
  isResult: boolean,
): Difference | undefined {
  const [giver, receiver] = isResult ? [defined, used] : [used, defined];
  const unmet = receiver.abi.find((it) => !giver.abi.includes(it) && !(isExtension(it) && used.shape === "i32"));
  const unexpected = giver.abi.find((it) => !receiver.abi.includes(it) && !isExtension(it));
  if (!unmet && !unexpected) return undefined;
  const [here, there] = [used.abi.join(" and "), defined.abi.join(" and ")];
  if (!here) return [`lacks ${there} on ${place}`, "has it"];
  return [`has ${here} on ${place}`, there ? `has ${there}` : "lacks it"];
}

function parameterDifference(used: Signature, defined: Signature): Difference | undefined {
  // This is how C declares a function without a prototype.
  if (used.variadic && used.parameters.length === 0) return undefined;
  if (used.variadic !== defined.variadic) return used.variadic ? ["is variadic", "is not"] : ["is not variadic", "is"];
  if (used.parameters.length !== defined.parameters.length) {
    return [`has ${count(used.parameters.length, "parameter")}`, `has ${defined.parameters.length}`];
  }
  for (const [index, parameter] of used.parameters.entries()) {
    const other = defined.parameters[index]!;
    const place = `parameter ${index + 1}`;
    if (parameter.shape !== other.shape) return [`takes \`${parameter.text}\` as ${place}`, `takes \`${other.text}\``];
    const abi = abiDifference(parameter, other, place, false);
    if (abi) return abi;
  }
  return undefined;
}

function signatureDifference(used: Signature, defined: Signature): Difference | undefined {
  if (used.convention !== defined.convention) {
    return [`uses \`${formatConvention(used.convention)}\``, `uses \`${formatConvention(defined.convention)}\``];
  }
  const [expected, returned] = [used.result, defined.result];
  if (expected.shape !== returned.shape) return [`returns \`${expected.text}\``, `returns \`${returned.text}\``];
  return abiDifference(expected, returned, "its result", true) ?? parameterDifference(used, defined);
}

function storageDifference(used: SymbolSummary, defined: SymbolSummary): Difference | undefined {
  const [expected, held] = [used.storage!, defined.storage!];
  if (used.isThreadLocal !== defined.isThreadLocal) {
    return used.isThreadLocal ? ["is `thread_local`", "is not"] : ["is not `thread_local`", "is"];
  }
  if (used.uses & Use.Written && held.isConstant && !expected.isConstant) return ["is written to", "is `constant`"];
  // A declaration may be `constant` when its definition is not, as long as nothing changes it once the program runs.
  if (expected.isConstant && !held.isConstant && defined.uses & Use.Written && !defined.mayBeInitializedAtStart) {
    return ["is `constant`", "is written to in its own file"];
  }
  // A declaration of one byte stands for an address alone, whatever lies there.
  if (expected.bytes !== undefined && held.bytes !== undefined && expected.bytes > Math.max(1, held.bytes)) {
    return [
      `is \`${expected.text}\` (${count(expected.bytes, "byte")})`,
      `is \`${held.text}\` (${count(held.bytes, "byte")})`,
    ];
  }
  const isScalar = expected.firstScalar === expected.shape;
  const isMisread =
    used.uses & Use.AccessedWhole && isScalar && (held.firstScalar ?? expected.shape) !== expected.shape;
  return isMisread ? [`is \`${expected.text}\``, `is \`${held.text}\``] : undefined;
}

function difference(used: SymbolSummary, defined: SymbolSummary): Difference | undefined {
  if (!(used.signature ?? used.storage) || !(defined.signature ?? defined.storage)) return undefined;
  if (used.addressSpace !== defined.addressSpace) {
    return [`is in address space ${used.addressSpace}`, `is in address space ${defined.addressSpace}`];
  }
  if (used.storage && defined.storage) return storageDifference(used, defined);
  if (used.storage)
    return used.uses & (Use.AccessedWhole | Use.Written) ? ["is a variable", "is a function"] : undefined;
  // Compilers declare a function whose address alone they need as `void ()`.
  if (!(used.uses & Use.Called)) return undefined;
  return defined.signature
    ? signatureDifference(used.signature!, defined.signature)
    : ["is a function", "is a variable"];
}

/** The array that the linker makes of `appending` parts. */
function joined(parts: readonly LinkedSymbol[]): SymbolSummary | undefined {
  const first = parts[0]?.item;
  if (!first?.storage) return undefined;
  const length = parts.reduce((sum, { item }) => sum + item.arrayPart!.length, 0);
  const bytes = parts.reduce((sum, { item }) => sum + (item.storage?.bytes ?? 0), 0);
  const uses = parts.reduce((all, { item }) => all | item.uses, 0);
  return {
    ...first,
    uses,
    storage: { ...first.storage, text: `[${length} x ${first.arrayPart!.elementText}]`, bytes },
  };
}

export const declarationMismatch = defineProgramRule({
  id: "declaration-mismatch",
  summary: "a declaration agrees with the definition that it gets from another file",
  level: "warn",
  program({ symbols, resolution }, report) {
    // Two definitions that cannot both stand are a fault of another kind.
    const refused = new Set(resolution.symbolClashes.map(({ next }) => next));
    for (const { nextKey } of resolution.comdatConflicts) if (nextKey) refused.add(nextKey);
    for (const { shared, winner, parts } of symbols) {
      if (!winner) continue;
      const defined = joined(parts) ?? winner.item;
      for (const at of shared) {
        const yields = at !== winner && !at.item.arrayPart && !refused.has(at.item);
        const found = yields && at.item.uses !== 0 && difference(at.item, defined);
        if (!found) continue;
        report({
          at,
          message: `${quoteSymbol(at)} ${found[0]} here, but ${isDefinition(at.item) ? "the definition that replaces it" : "its definition"} ${found[1]}`,
          other: { at: winner, message: "defined here" },
          notes: ["the linker joins symbols by name alone, so the program goes wrong only when it runs"],
          help: "make the two agree",
        });
      }
    }
  },
});
