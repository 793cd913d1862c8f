// What LLVM stopped reading before release 14. Releases are text, since they are only ever shown.

/** The first release that no longer read each form. */
export const oldFormReleases = {
  load: "3.7",
  getelementptr: "3.7",
  call: "3.7",
  /** A `call` that today's LLVM accepts, with another meaning. */
  "misread-call": "3.7",
  alias: "3.8",
  metadata: "3.6",
  "local-metadata": "3.6",
  byval: "12",
  sret: "12",
  inalloca: "13",
  personality: "3.7",
  cmpxchg: "3.5",
  structors: "9",
  volatile: "3.1",
  "alias-linkage": "3.6",
  "unnamed-addr": "3.5",
  dllimport: "3.5",
  comdat: "3.6",
  "unnamed-global": "3.9",
  singlethread: "5",
  "digit-label": "9",
  deplibs: "13",
  variables: "7",
} as const;

/** A `keyword` has its release in `retiredKeywords`, and `debug-info` in `retiredDebugFields`. */
export type OldFormKind = keyof typeof oldFormReleases | "keyword" | "debug-info";

/** Keywords for which another can stand. */
export const retiredKeywords: ReadonlyMap<string, { readonly modern: string; readonly release: string }> = new Map([
  ["linker_private", { modern: "private", release: "3.5" }],
  ["linker_private_weak", { modern: "private", release: "3.5" }],
  ["linker_private_weak_def_auto", { modern: "linkonce_odr", release: "3.4" }],
  ["linkonce_odr_auto_hide", { modern: "linkonce_odr", release: "3.4" }],
  ["address_safety", { modern: "sanitize_address", release: "3.3" }],
  ["x86_64_win64cc", { modern: "win64cc", release: "5" }],
  ["noduplicates", { modern: "nodeduplicate", release: "13" }],
]);

/** By kind of node: fields that betray debug info of a design that is gone, with the release that removed each. */
export const retiredDebugFields: ReadonlyMap<string, Readonly<Record<string, string>>> = new Map<
  string,
  Record<string, string>
>([
  ["DICompileUnit", { subprograms: "3.9" }],
  ["DISubprogram", { function: "3.8" }],
  ["DILocalVariable", { tag: "3.8" }],
  ["DIGlobalVariable", { variable: "4", expr: "4" }],
  ["DINamespace", { file: "5", line: "5" }],
]);

/** Fields that no node has today. Old debug info is looked for only in a file with one of these. */
export const telltaleDebugFields = ["subprograms", "function", "variable", "variables"];

/** The one specialized node of LLVM 3.6, and the release that renamed it. */
export const retiredLocation = { kind: "MDLocation", release: "3.7" } as const;
