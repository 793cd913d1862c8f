// A file that holds its module more than once, because the generator appended to its output.
import type { Module, SyntaxFault } from "../../ir/module.js";
import { count } from "../../ir/wording.js";
import type { Span } from "../../source/span.js";

/** The share of the first module's names that must be defined again. A generator's runs differ a little. */
const repeatedShare = 0.6;

export interface SecondModule {
  /** Where the first module ends. */
  readonly start: number;
  readonly fault: SyntaxFault;
}

/** A name that is declared and later defined, or a repeated list of declarations, is another slip. */
function repeatsAFunction({ globals }: Module, repeated: ReadonlyMap<number, Span>): boolean {
  const defined = new Set(
    globals.flatMap((global) => (global.kind === "function" && global.bodySpan ? global.nameSpan.start : [])),
  );
  return [...repeated].some(([first, again]) => defined.has(first) && defined.has(again.start));
}

export function findSecondModule(module: Module): SecondModule | undefined {
  const [restart] = module.redefinitions;
  if (!restart) return undefined;
  const { globals, typeDefinitions, comdats, nodes, directives } = module;
  const definitions: readonly Span[] = [...globals, ...typeDefinitions, ...comdats, ...nodes];
  const earlier = definitions.filter(({ end }) => end <= restart.again.start);
  const repeated = new Map<number, Span>();
  for (const { first, again } of module.redefinitions) {
    if (first.start < restart.again.start) repeated.set(first.start, again);
  }
  const lastEnd = earlier.reduce((last, { end }) => Math.max(last, end), 0);
  const heading = directives.filter(({ start }) => start >= lastEnd && start < restart.again.start);
  const hasNewHeading = heading.some(({ directive }) => directive !== "asm");
  if (repeated.size < (hasNewHeading ? 1 : Math.max(2, repeatedShare * earlier.length))) return undefined;
  if (!hasNewHeading && !repeatsAFunction(module, repeated)) return undefined;

  const { start } =
    heading[0] ?? definitions.find(({ start, end }) => end > restart.again.start && start <= restart.again.start)!;
  const target = heading.find(({ directive }) => directive === "triple" || directive === "datalayout");
  const others = repeated.size > 1 ? `, like ${count(repeated.size - 1, "other name")}` : "";
  const fault: SyntaxFault = {
    start: restart.again.start,
    end: restart.again.end,
    message: `the module starts over: \`${restart.name}\` is already defined${others}`,
    related: [
      { span: restart.first, message: "first defined here" },
      ...(target ? [{ span: target, message: "this belongs at the start of a module" }] : []),
    ],
    note: "the rest of the file is not checked",
    help: "write over the output file instead of appending to it; `llvm-link` joins different modules",
    cutsShort: true,
    startsSecondModule: true,
  };
  return { start, fault };
}
