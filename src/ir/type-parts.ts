import type { Type as TreeType } from "./types.js";

/** What the types of the checker's tree and those of the model have in common. Only the model has `identified`. */
type Shape<Part> =
  | { readonly kind: "pointer"; readonly pointee?: Part | undefined }
  | { readonly kind: "array" | "vector"; readonly element: Part }
  | {
      readonly kind: "struct";
      readonly name?: unknown;
      readonly identified?: boolean;
      readonly members: readonly Part[];
    }
  | { readonly kind: "function"; readonly returnType: Part; readonly parameters: readonly Part[] }
  | { readonly kind: "target"; readonly parameters: readonly Part[] }
  | { readonly kind: Exclude<TreeType["kind"], "pointer" | "array" | "vector" | "struct" | "function" | "target"> };

const none: readonly never[] = [];

/** The types that are written inside a type. A named struct is written as its name, and so has none. */
export function partsOfType<Type extends Shape<Type>>(whole: Type): readonly Type[] {
  const type: Shape<Type> = whole;
  switch (type.kind) {
    case "pointer":
      return type.pointee ? [type.pointee] : none;
    case "array":
    case "vector":
      return [type.element];
    case "struct":
      return (type.identified ?? type.name) ? none : type.members;
    case "function":
      return [type.returnType, ...type.parameters];
    case "target":
      return type.parameters;
    default:
      return none;
  }
}
