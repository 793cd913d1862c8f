import { isReplaced } from "../../src/analysis/intrinsics/resolve.js";
import { specialVisibility } from "../../src/analysis/values/linkage.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { hasLocalLinkage, type GlobalValue } from "../../src/ir/globals.js";
import type { Text } from "../../src/ir/names.js";
import { quoteGlobal } from "../../src/ir/wording.js";
import type { VersionRange } from "../../src/llvm/version.js";
import { globalFeatures } from "../../src/llvm/versions/globals.js";
import { isDefinedElsewhere } from "./helpers/properties.js";

interface Conflict {
  readonly word: Text;
  readonly acceptedBy: VersionRange | undefined;
}

function findConflict(global: GlobalValue, imported: boolean): Conflict | undefined {
  if (imported && global.preemption?.text === "dso_local") return { word: global.preemption, acceptedBy: undefined };
  const isIfunc = global.kind === "ifunc";
  if (hasLocalLinkage(global)) {
    return { word: global.linkage!, acceptedBy: imported && !isIfunc ? undefined : globalFeatures.localDllExport };
  }
  const word = specialVisibility(global);
  if (!word || (!imported && word.text !== "hidden")) return undefined;
  if (isIfunc) return { word, acceptedBy: globalFeatures.ifuncWithAnyDllStorage };
  return { word, acceptedBy: imported ? undefined : globalFeatures.hiddenDllExport };
}

function checkImport(global: GlobalValue, storage: Text, { has, report }: Context): void {
  const acceptedBy = global.kind === "ifunc" ? globalFeatures.ifuncWithAnyDllStorage : undefined;
  if (isDefinedElsewhere(global) || (acceptedBy && has(acceptedBy))) return;
  report({
    span: storage,
    message: `${quoteGlobal(global)} is defined here, so it cannot be \`dllimport\``,
    help: "use `dllexport` where it is defined, and `dllimport` where it is declared",
    guess: "dllexport",
    acceptedBy,
  });
}

export const dllStorage = defineRule({
  id: "dll-storage",
  summary: "`dllimport` and `dllexport` agree with a global's linkage, visibility and `dso_local`",
  global(global, context) {
    const storage = global.dllStorage;
    if (!storage) return;
    const imported = storage.text === "dllimport";
    const conflict = findConflict(global, imported);
    // Only the verifier objects to a visibility, and it never sees a function that was replaced.
    const isVerifiersFault = !conflict || conflict.word === specialVisibility(global);
    if (isVerifiersFault && global.kind === "function" && isReplaced(context.module, global)) return;
    if (!conflict) return imported ? checkImport(global, storage, context) : undefined;
    const { word, acceptedBy } = conflict;
    if (acceptedBy && context.has(acceptedBy)) return;
    context.report({
      span: storage,
      message: `${quoteGlobal(global)} cannot be both \`${word.text}\` and \`${storage.text}\``,
      related: [{ span: word, message: "this keeps it inside its own library" }],
      help: "remove one of the two",
      guess: "",
      acceptedBy,
    });
  },
});
