import { checkBody } from "../../analysis/calls/kept-bodies.js";
import type { Module } from "../../ir/module.js";
import type { LlvmVersion } from "../../llvm/version.js";
import { parseModule } from "../../syntax/parse-module.js";
import type { GivenTarget } from "../../syntax/parse-state.js";
import { mergeFindings, type Finding } from "../finding.js";
import type { Listeners } from "./listeners.js";
import { Traversal } from "./traversal.js";

/** Parses UTF-8 or single-byte IR and runs the rules behind `listeners`. Findings come sorted by position. */
export function analyze(
  source: Uint8Array,
  version: LlvmVersion,
  listeners: Listeners,
  target?: GivenTarget,
): Finding[] {
  return analyzeModule(parseModule(source, version, target), listeners);
}

export function analyzeModule(module: Module, listeners: Listeners): Finding[] {
  const traversal = new Traversal(module, listeners);
  traversal.visitTopLevel();
  for (const node of module.nodes) traversal.visitNode(node);
  for (const global of module.globals) {
    if (global.kind === "function" && global.bodySpan) checkBody(module, global, (body) => traversal.visitBody(body));
  }
  traversal.finish();
  return mergeFindings(traversal.findings);
}
