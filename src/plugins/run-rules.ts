// Runs the rules of plugins on the public model. The command line loads this, and so the model, only for a plugin.
import type { Finding } from "../engine/finding.js";
import { makeFinding, skippedPluginsFinding } from "../engine/own-findings.js";
import { OwnRule } from "../engine/own-rules.js";
import type { AddedRule } from "../engine/settings/rule-set.js";
import type { LlvmVersion } from "../llvm/version.js";
import * as ir from "../model/index.js";
import { utf8Of } from "../source/bytes.js";
import { freeze, isFromFreezing } from "./freeze.js";
import type { Place, PluginRule, RuleContext } from "./plugin.js";
import { spanOf, toFinding } from "./to-finding.js";

function walk(rule: PluginRule, module: ir.Module, context: RuleContext): void {
  const visit = (result: unknown): void => {
    if (!(result instanceof Promise)) return;
    result.catch(() => undefined);
    throw new TypeError("a hook cannot be `async`, since what it reports later would be lost");
  };
  visit(rule.module?.(module, context));
  for (const global of module.globals) {
    visit(rule.global?.(global, context));
    if (global.kind !== "function") continue;
    visit(rule.function?.(global, context));
    if (!rule.block && !rule.instruction) continue;
    for (const block of global.blocks) {
      visit(rule.block?.(block, context));
      if (rule.instruction) for (const instruction of block.instructions) visit(rule.instruction(instruction, context));
    }
  }
}

function framesOf(error: unknown): string[] {
  return (error instanceof Error && error.stack?.split(/\n\s+at /).slice(1)) || [];
}

function failure(id: string, error: unknown): Finding {
  // From a trace, since bundlers for a browser stumble over `import.meta.url`. It is irsem's folder, or else the
  // single file irsem.mjs, whose folder may hold the plugin too.
  const ownPath = /\((.*\.mjs:|.*[\\/])/.exec(framesOf(new Error())[0] ?? "")?.[1] ?? "";
  const thrownAt = framesOf(error).find(
    (frame) => /:\d+:\d+/.test(frame) && !frame.includes(ownPath) && !frame.includes("node:"),
  );
  return makeFinding({
    rule: OwnRule.internal,
    message: `the rule \`${id}\` failed: ${error instanceof Error ? error.message : String(error)}`,
    notes: [
      ...(thrownAt ? [`it failed in ${thrownAt}`] : []),
      ...(isFromFreezing(error) ? ["the module is read-only: report a fix, or edit `ir.parse(textOf(module))`"] : []),
    ],
    help: `this is a fault in the plugin, not in your file; \`--rule ${id}=off\` gets past it`,
  });
}

function parseIfPossible(source: Uint8Array, llvmVersion: LlvmVersion): ir.Module | undefined {
  try {
    return ir.parse(source, { llvmVersion });
  } catch (error) {
    // The module has errors after all, whose rules are switched off.
    if (error instanceof ir.ParseError) return undefined;
    throw error;
  }
}

export function runRules(rules: readonly AddedRule[], source: Uint8Array, version: LlvmVersion): Finding[] {
  const module = parseIfPossible(source, version);
  if (!module) return [skippedPluginsFinding()];
  const restoreBytes = freeze(module);
  const findings: Finding[] = [];
  const textOf = (place: Place): string => {
    const { start, end } = spanOf(place);
    return utf8Of(source, start, end);
  };
  for (const { id, options, hooks } of rules) {
    const report: RuleContext["report"] = (given) => void findings.push(toFinding(id, given, source));
    try {
      walk(hooks as PluginRule, module, { module, options, report, textOf, ir });
    } catch (error) {
      findings.push(failure(id, error));
    }
    if (restoreBytes()) findings.push(failure(id, "it changed the read-only bytes of a string constant"));
  }
  return findings;
}
