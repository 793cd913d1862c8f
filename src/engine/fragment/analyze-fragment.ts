import { allBodies } from "../../ir/module.js";
import type { LlvmVersion } from "../../llvm/version.js";
import { spanning } from "../../source/span.js";
import { ownerAt } from "../../syntax/faults/damage.js";
import { fragmentLayoutOf } from "../../syntax/fragment/layout.js";
import { parseModule } from "../../syntax/parse-module.js";
import type { GivenTarget } from "../../syntax/parse-state.js";
import { mergeFindings, type Finding } from "../finding.js";
import { makeFinding } from "../own-findings.js";
import { OwnRule } from "../own-rules.js";
import type { Listeners } from "../traversal/listeners.js";
import { Traversal } from "../traversal/traversal.js";
import { FragmentFixes } from "./fixes.js";
import { MissingParts } from "./missing-parts.js";

const onlyRemarks = makeFinding({
  rule: OwnRule.notIr,
  message: "the fragment has no line of IR, so nothing in it was checked",
  help: "paste the function or the instructions too",
});

function reworded(finding: Finding, reword: (text: string) => string): Finding {
  const { message, label, help, notes, related } = finding;
  return {
    ...finding,
    message: reword(message),
    label: label && reword(label),
    help: help && reword(help),
    notes: notes.map(reword),
    related: related.map((place) => ({ ...place, message: reword(place.message) })),
  };
}

/** As `analyze`, for a text that is only a part of a module. What it names and does not define is taken as given. */
export function analyzeFragment(
  source: Uint8Array,
  version: LlvmVersion,
  listeners: Listeners,
  target?: GivenTarget,
): Finding[] {
  const layout = fragmentLayoutOf(source);
  if (layout.isOnlyRemarks) return [onlyRemarks];
  const module = parseModule(layout.text, version, target, layout);
  const [missing, fixes] = [new MissingParts(module, layout.gaps), new FragmentFixes(source, layout)];
  const traversal = new Traversal(module, listeners);
  let taken = 0;
  const newFindings = (): Finding[] => traversal.findings.slice(taken, (taken = traversal.findings.length));

  traversal.visitTopLevel();
  for (const node of module.nodes) traversal.visitNode(node);
  const atTopLevel = missing.keepSound(newFindings());
  const inBodies: (() => Finding[])[] = [];
  for (const body of allBodies(module)) {
    traversal.visitBody(body);
    const found = missing.keepSound(newFindings(), body);
    // A fix of many places is whole only once all bodies have been checked.
    inBodies.push(found.some(({ fix }) => fix) ? () => fixes.withinBody(found, body) : () => found);
  }
  const { globals, nodes, attributeGroups, typeDefinitions } = module;
  const entities = [
    ...globals.map((global) => spanning(global, (global.kind === "function" && global.bodySpan) || global)),
    ...nodes,
    ...attributeGroups,
    ...typeDefinitions,
  ].sort((left, right) => left.start - right.start);
  const findings = [
    ...fixes.confined(atTopLevel, ({ start }) => ownerAt(entities, start)),
    ...inBodies.flatMap((finish) => finish()),
  ];
  return mergeFindings(
    layout.text === source ? findings : findings.map((one) => reworded(one, layout.names.restoreIn)),
  );
}
