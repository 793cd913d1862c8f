import type { VersionRange } from "../version.js";

/** The result, or a parameter. Negative numbers count from the last. */
export type Place = "result" | number;

/** A test of the result or of a parameter, by the way its type is spelt in a mangled name. */
export type TypeTest = readonly [place: Place, spelling: RegExp];

/** An old form of some intrinsics, which the versions in the range rewrite as they read a module. */
export interface Upgrade extends VersionRange {
  /** What follows the first part of the name and its dot. `*` stands for any text and `{a,b}` for a choice. */
  readonly names: string;
  /** The numbers of parameters that mark the old form. */
  readonly arity?: readonly number[];
  readonly when?: TypeTest;
  readonly unless?: TypeTest;
  /** Only the name changed: this takes the place of the part that `replaces` matches. */
  readonly rename?: { readonly replaces: RegExp; readonly by: string };
  /** The places of a renamed declaration that its overloads are taken from, where they are known. */
  readonly overloadsFrom?: readonly Place[];
  /** What the old form must look like, where a wrong one is not lost in the rewriting. */
  readonly signature?: string;
  /** A call may leave out the dropped parameter although the declaration has it. */
  readonly takesCurrentCalls?: boolean;
  /** The new call keeps the attributes of the old one, but for those of this parameter, which is dropped. */
  readonly keepsAttributesExcept?: number;
  /** The new call takes its types from the old call alone, and none from the declaration. */
  readonly ignoresDeclaration?: boolean;
  /** What to do about it, as help. A rename needs none. */
  readonly advice?: string;
}

export const useInstructions = "use ordinary instructions or a generic intrinsic in its place";

export const useCurrentTypes = "declare it with the types that it has now";

export function use(name: string): string {
  return `use \`llvm.${name}\``;
}
