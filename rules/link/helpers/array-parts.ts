import type { LinkedSymbol, Namesakes } from "../../../src/analysis/link/program.js";
import type { ArrayPart } from "../../../src/analysis/link/summary.js";
import type { ProgramReport } from "../../../src/engine/link/program-rule.js";
import { quoteSymbol } from "./symbols.js";

function partDifference(next: ArrayPart, first: ArrayPart): string | undefined {
  if (next.elementKey !== first.elementKey) {
    const elements = `has elements of the type \`${next.elementText}\` here`;
    return next.elementText === first.elementText
      ? `${elements}, which another file defines differently`
      : `${elements}, but \`${first.elementText}\` in another file`;
  }
  const index = next.traits.findIndex((trait, position) => trait !== first.traits[position]);
  return index < 0 ? undefined : `${next.traits[index]} here, but ${first.traits[index]} in another file`;
}

function partReport(at: LinkedSymbol, other: LinkedSymbol, difference: string): ProgramReport {
  return {
    at,
    message: `${quoteSymbol(at)} ${difference}`,
    other: { at: other, message: other.item.arrayPart ? "first defined here" : "declared here" },
    notes: ["`llvm-link` joins `appending` arrays only if they differ in nothing but their length and content"],
    help: "make the two agree",
  };
}

const visibilities = ["default", "protected", "hidden"];

/** The parts of an `appending` array that do not fit what the linker holds by then. */
export function* arrayPartReports({ shared, parts }: Namesakes): Generator<ProgramReport> {
  const [first] = parts;
  if (!first) return;
  // A declaration between two parts can narrow the array's visibility, and take its `unnamed_addr` away.
  let [narrowest, naming] = [first, first];
  for (const at of shared.slice(shared.indexOf(first) + 1)) {
    const { arrayPart, visibility, isUnnamedAddress } = at.item;
    const heldVisibility = narrowest.item.visibility;
    if (!arrayPart) {
      if (visibilities.indexOf(visibility) > visibilities.indexOf(heldVisibility)) narrowest = at;
      if (naming.item.isUnnamedAddress && !isUnnamedAddress) naming = at;
      continue;
    }
    const difference = partDifference(arrayPart, first.item.arrayPart!);
    if (difference) {
      yield partReport(at, first, difference);
    } else if (visibility !== heldVisibility) {
      yield partReport(
        at,
        narrowest,
        `has \`${visibility}\` visibility here, but \`${heldVisibility}\` in another file`,
      );
    } else if (isUnnamedAddress !== naming.item.isUnnamedAddress) {
      const [here, there] = isUnnamedAddress ? ["is", "not"] : ["is not", "is"];
      yield partReport(at, naming, `${here} \`unnamed_addr\` here, but ${there} in another file`);
    }
  }
}
