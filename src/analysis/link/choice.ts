// Which of two definitions llvm-link keeps, and when it refuses both. These are pure functions on plain data, and know
// neither tree. `resolve.ts` applies them to whole modules.

/** A function, variable or alias of one module, as the linker sees it. */
export interface Candidate {
  readonly name: string;
  /** As written, and `external` where none is. */
  readonly linkage: string;
  /** It has no body or initializer. */
  readonly isDeclaration: boolean;
  /** The size of a variable, or of the variable behind an alias. Undefined for a function. */
  readonly bytes: number | undefined;
  readonly comdat: string | undefined;
  /** Equal for two variables that have the same initializer. Only the key of an `exactmatch` comdat needs it. */
  readonly content?: string | undefined;
}

export const isLocal = ({ linkage }: Candidate): boolean => linkage === "internal" || linkage === "private";

export const isLinkOnce = ({ linkage }: Candidate): boolean => linkage === "linkonce" || linkage === "linkonce_odr";

const isWeak = ({ linkage }: Candidate): boolean => linkage === "weak" || linkage === "weak_odr";

/** An `available_externally` body is only a copy of a definition that stands elsewhere. */
export const isDefinition = ({ isDeclaration, linkage }: Candidate): boolean =>
  !isDeclaration && linkage !== "available_externally";

/** `append`: the two are parts of one array. `clash`: the linker refuses them. */
export type DefinitionChoice = "keep" | "replace" | "append" | "clash";

/** What the linker does when it holds `kept` and meets `next`, which has the same name. Neither is local. */
export function chooseDefinition(kept: Candidate, next: Candidate): DefinitionChoice {
  if (next.isDeclaration) return "keep";
  if (kept.isDeclaration) return "replace";
  if (kept.linkage === "appending" || next.linkage === "appending") {
    return kept.linkage === next.linkage ? "append" : "clash";
  }
  if (kept.linkage === "external" && next.linkage === "external") return "clash";
  if (kept.linkage === "common" && next.linkage === "common") {
    return (next.bytes ?? 0) > (kept.bytes ?? 0) ? "replace" : "keep";
  }
  return strengthOf(next) > strengthOf(kept) ? "replace" : "keep";
}

function strengthOf(candidate: Candidate): number {
  if (!isDefinition(candidate)) return 0;
  if (isLinkOnce(candidate)) return 1;
  if (isWeak(candidate)) return 2;
  return candidate.linkage === "common" ? 3 : 4;
}

/** A comdat of one module. */
export interface ComdatCandidate {
  readonly selection: string;
  /** The symbol that has the comdat's name. */
  readonly key: Candidate | undefined;
}

/** Why the linker refuses two comdats: their kinds differ, or their keys are not variables, or differ in size or content. */
export type ComdatClash = "selection" | "key" | "size" | "content";

/** With `both`, the members are chosen one by one, as if they were in no comdat. */
export type ComdatChoice = "keep" | "replace" | "both" | { readonly clash: ComdatClash };

/** What the linker does when it holds the comdat `kept` and meets `next`, which has the same name. */
export function chooseComdat(kept: ComdatCandidate, next: ComdatCandidate): ComdatChoice {
  const selections = [kept.selection, next.selection];
  const isLargest = selections.includes("largest") && selections.every((it) => it === "any" || it === "largest");
  if (!isLargest && kept.selection !== next.selection) return { clash: "selection" };
  if (!isLargest && kept.selection === "any") return "keep";
  if (kept.selection === "nodeduplicate") return "both";
  if (kept.key?.bytes === undefined || next.key?.bytes === undefined) return { clash: "key" };
  if (isLargest) return next.key.bytes > kept.key.bytes ? "replace" : "keep";
  if (kept.selection === "samesize") return next.key.bytes === kept.key.bytes ? "keep" : { clash: "size" };
  return kept.key.content !== undefined && kept.key.content === next.key.content ? "keep" : { clash: "content" };
}
