import { countUp } from "../../ir/numbering.js";
import { inRange } from "../../llvm/version.js";
import { structureFeatures } from "../../llvm/versions/structure.js";
import type { Snapshot } from "../snapshot.js";
import type { IrSymbol } from "./name-index.js";

interface Numbered {
  readonly number: number;
  readonly written: boolean;
}

function numberedBeside(snapshot: Snapshot, { scope }: IrSymbol): readonly Numbered[] {
  if (scope) return snapshot.bodyOf(scope.parsed)?.numbered ?? [];
  return snapshot.module.globals
    .filter(({ name }) => name.number >= 0)
    .map(({ name, nameSpan }) => ({ number: name.number, written: snapshot.textOf(nameSpan) !== '@""' }));
}

/**
 * The number that each local or global has once `freed` has a name in place of its number. Written numbers stay if every
 * chosen version lets numbers skip. One that is not written always follows the one before it.
 */
export function numbersWithout(snapshot: Snapshot, freed: IrSymbol): (number: number) => number {
  const gaps = freed.scope ? structureFeatures.numberGaps : structureFeatures.globalNumberGaps;
  const step = snapshot.versions.every((version) => inRange(version, gaps)) ? 0 : 1;
  const moved = (number: number): number => (number > freed.name.number ? number - step : number);
  const others = numberedBeside(snapshot, freed).filter(({ number }) => number !== freed.name.number);
  const counted = countUp(others, ({ number, written }) => (written ? moved(number) : undefined));
  const unwritten = new Map(others.filter(({ written }) => !written).map((it) => [it.number, counted.get(it)!]));
  return (number) => unwritten.get(number) ?? moved(number);
}
