import { closest, didYouMean } from "../../source/suggest.js";
import {
  aFlag,
  aFunctionType,
  aList,
  anInteger,
  anObject,
  aNode,
  anything,
  aSize,
  aString,
  aWholeNumber,
  demand,
  describe,
  either,
  listOf,
  nothing,
  recordOf,
  someAttributes,
  someStrings,
  type Demand,
} from "./demands.js";

/** Some properties of an object, each of which may be left out. */
export type Options<Target, Key extends keyof Target> = { readonly [Name in Key]?: Target[Name] | undefined };

function each(demanded: Demand, names: string): [string, Demand][] {
  return names.split(" ").map((name) => [name, demanded]);
}

/** Every option of the model. A name means one kind of thing wherever it is used. */
const demands: ReadonlyMap<string, Demand> = new Map([
  ...each(aFlag, "packed scalable variadic distinct typedPointers recordCallers optimized implicit dsoLocal constant"),
  ...each(aFlag, "externallyInitialized inalloca swifterror volatile weak elementwise cleanup forwardsVarargs"),
  ...each(aString, "path sourceFilename triple dataLayout filename directory producer language convention gc tail"),
  ...each(aString, "linkage visibility dllStorage threadLocal unnamedAddr section partition codeModel syncScope"),
  ...each(aString, "ordering failureOrdering predicate operation"),
  ...each(aSize, "align preferredAlign line argument"),
  ...each(aWholeNumber, "addressSpace"),
  ...each(someStrings, "flags sanitizerFlags assembly summaries"),
  ...each(someAttributes, "attributes returnAttributes"),
  ...each(listOf(either(someAttributes, nothing), "lists of attributes"), "argumentAttributes"),
  ...each(
    aList,
    "parameterNames parameterTypes bundles clauses attachments records structs looseNodes assemblyTargets",
  ),
  ...each(aFunctionType, "functionType"),
  ...each(recordOf({ name: aString, selection: aString }), "comdat"),
  ...each(either(aWholeNumber, recordOf({ lower: anInteger, upper: anInteger })), "inRange"),
  ...each(aNode, "file"),
  // Whoever takes these looks at them.
  ...each(anything, "name llvmVersion initializer count prefix prologue personality caller"),
]);

function unknownOption(key: string, known: readonly string[]): TypeError {
  const help = didYouMean(key, known) ?? `the options are ${known.join(", ")}`;
  return new TypeError(`there is no option \`${key}\`; ${help}`);
}

function checkOption(key: string, value: unknown): void {
  const demanded = demands.get(key);
  if (demanded && !demanded.fits(value)) demand(value, demanded, `the option \`${key}\``);
}

/** @throws TypeError for what is no object of options, such as a flag, a list or a value */
export function bagOf<Given extends object>(options: Given | undefined): Partial<Given> {
  if (options === undefined || options === null) return {};
  if (anObject.fits(options) && !("kind" in options)) return options;
  throw new TypeError(`the options are an object with a key for each, not ${describe(options)}`);
}

/** Copies the options that are given to the properties of their names, so that `undefined` leaves a default in place. */
export function applyOptions(target: object, options: object | undefined): void {
  if (options === undefined) return;
  for (const key in bagOf(options)) {
    const value: unknown = options[key as keyof object];
    if (value === undefined || value === null) continue;
    if (!(key in target) || !demands.has(key)) {
      throw unknownOption(
        key,
        [...demands.keys()].filter((name) => name in target),
      );
    }
    checkOption(key, value);
    (target as Record<string, unknown>)[key] = value;
  }
}

/**
 * Checks options that are not properties. They may be part of a wider object, such as a program's own settings or a node
 * of its syntax tree. So another key is refused only if it looks like a slip for an option, or there is no option beside it.
 */
export function readOptions<Given extends object>(
  options: Given | undefined,
  known: readonly string[],
): Partial<Given> {
  const hasOption = anObject.fits(options) && known.some((key) => key in options!);
  const given = (hasOption ? options : bagOf(options)) as Record<string, unknown>;
  const isGiven = (key: string): boolean => given[key] !== undefined && given[key] !== null;
  for (const key of known) if (isGiven(key)) checkOption(key, given[key]);
  // An object with a life of its own, such as a type or a module, has no slips.
  if (hasOption && ("kind" in given || given.constructor?.name !== "Object")) return given as Given;
  for (const key in given) {
    if (known.includes(key) || !isGiven(key)) continue;
    const meant = closest(key, known);
    if (!hasOption || (meant && !isGiven(meant))) throw unknownOption(key, known);
  }
  return given as Given;
}
