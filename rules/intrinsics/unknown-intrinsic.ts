import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import {
  intrinsicPrefix,
  mangledName,
  resolveCallee,
  resolveCurrent,
  resolveFunction,
} from "../../src/analysis/intrinsics/resolve.js";
import type { Fix } from "../../src/engine/finding.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { defineRunState } from "../../src/engine/run-state.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import { namedCallee, type CallSite } from "../../src/ir/instructions.js";
import type { Module } from "../../src/ir/module.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import { newestVersion } from "../../src/llvm/version.js";
import { removeStatement, replace, type Edit } from "../../src/source/edits.js";
import { quoteIntrinsic } from "./helpers/checks.js";
import { olderCallFix, olderDeclarationFix } from "./helpers/older-form-fixes.js";
import { suggestIntrinsic, versionsWith } from "./helpers/other-versions.js";

/** Whether a name that spells a later intrinsic passes, in this version, for an older one with a wrong suffix. */
function isMistaken(fn: FunctionValue, module: Module): boolean {
  const resolution = resolveFunction(module, fn)!;
  if (resolution.status !== "valid" || resolution.upgrade || mangledName(resolution) === fn.name.text) return false;
  const later = resolveCurrent(module, newestVersion, fn.name.text.slice(intrinsicPrefix.length), fn.valueType);
  return later.name.startsWith(`${resolution.name}.`) && mangledName(later) === fn.name.text;
}

function isUnknown(fn: FunctionValue, module: Module): boolean {
  return fn.name.isReserved && (resolveFunction(module, fn)!.status === "unknown" || isMistaken(fn, module));
}

const unknownFunctions = defineModuleAnalysis(
  (module) => new Set(module.globals.filter((global) => global.kind === "function" && isUnknown(global, module))),
);

function whereKnown({ name, valueType }: FunctionValue, { module, version }: Context): string | undefined {
  const others = versionsWith(module, name.text, valueType);
  const known =
    others && (others.until! < version ? `LLVM ${others.until} still has it` : `LLVM ${others.since} has it`);
  return known && `${known}; choose the version with \`--llvm-version\``;
}

/** By declaration. Each call adds its edit when it is visited. */
const renamings = defineRunState(() => new Map<FunctionValue, { name: string; edits: Edit[] }>());

function renaming(fn: FunctionValue, meant: string, context: Context): Fix {
  const name = `@${intrinsicPrefix}${meant}`;
  const { module } = context;
  const isDeclared = module.findGlobal(intrinsicPrefix + meant)?.valueType === fn.valueType;
  const edits = [isDeclared ? removeStatement(module.source, fn) : replace(fn.nameSpan, name)];
  renamings(context).set(fn, { name, edits });
  return { description: `write \`${name}\` everywhere`, kind: "guess", followsHelp: true, edits };
}

/** A fragment is taken to have the declarations that it leaves out, so the call has to stand for one. */
function checkUndeclared(call: CallSite, context: Context): void {
  const { callee } = call;
  if (callee.kind !== "global" || callee.target || resolveCallee(context.module, call)!.status !== "unknown") return;
  context.report({
    span: callee,
    message: `${quoteGlobal(callee)} is no intrinsic of LLVM ${context.version}`,
    help: suggestIntrinsic(context, callee.name.text, call.functionType).help,
    cause: callee.name.text,
  });
}

export const unknownIntrinsic = defineRule({
  id: "unknown-intrinsic",
  level: "warn",
  summary: "a declared `llvm.*` function is an intrinsic that LLVM knows",
  function(fn, context) {
    const { module, version, report } = context;
    if (fn.bodySpan || !unknownFunctions(module).has(fn)) return;
    const resolution = resolveFunction(module, fn)!;
    const isExternal = resolution.status === "unknown";
    const elsewhere = isExternal
      ? whereKnown(fn, context)
      : "a later version has it; choose the version with `--llvm-version`";
    const advice = elsewhere ? {} : suggestIntrinsic(context, fn.name.text, fn.valueType);
    report({
      span: fn.nameSpan,
      message: `${quoteGlobal(fn)} is no intrinsic of LLVM ${version}`,
      notes: [
        isExternal
          ? "LLVM takes it for an external function, so a call fails in code generation or in the linker"
          : `LLVM takes it for ${quoteIntrinsic(resolution)} with a misspelt suffix, which does something else`,
      ],
      help: elsewhere ?? advice.help,
      fix: olderDeclarationFix(fn, context) ?? (advice.guess && renaming(fn, advice.guess.becomes, context)),
    });
  },
  intrinsic: {
    "*"(instruction, context) {
      if (context.module.isFragment) checkUndeclared(instruction.call, context);
      const fn = namedCallee(instruction.call);
      if (!fn || !unknownFunctions(context.module).has(fn)) return;
      olderCallFix(instruction, context);
      const renamed = renamings(context).get(fn);
      renamed?.edits.push(replace(instruction.call.callee, renamed.name));
    },
  },
});
