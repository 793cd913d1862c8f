import type { Type, TypeMention } from "./types.js";

/** A type that no version of LLVM lets one write. `part` is the type that cannot stand where it does. */
export type TypeFault =
  | { readonly fault: "width" | "empty-vector" | "long-vector" | "long-array" }
  | { readonly fault: "element" | "member" | "pointee" | "result" | "parameter"; readonly part: Type };

export const maxIntegerBits = 1 << 23;

function hasNoStorage({ kind }: Type): boolean {
  return kind === "void" || kind === "label" || kind === "metadata" || kind === "function" || kind === "token";
}

export function canBeMember(type: Type): boolean {
  return !hasNoStorage(type);
}

export function canBeResult({ kind }: Type): boolean {
  return kind !== "function" && kind !== "label" && kind !== "metadata";
}

function faultIn(
  fault: "element" | "member" | "pointee" | "result" | "parameter",
  part: Type | undefined,
): TypeFault | undefined {
  return part && { fault, part };
}

export function typeFault({
  type,
  writtenPointee,
}: Pick<TypeMention, "type" | "writtenPointee">): TypeFault | undefined {
  switch (type.kind) {
    case "integer":
    case "byte":
      return type.bits < 1 || type.bits > maxIntegerBits ? { fault: "width" } : undefined;
    case "pointer": {
      if (!writtenPointee || writtenPointee.kind === "function") return undefined;
      return hasNoStorage(writtenPointee) || writtenPointee.kind === "x86_amx"
        ? faultIn("pointee", writtenPointee)
        : undefined;
    }
    case "vector": {
      if (type.length === 0) return { fault: "empty-vector" };
      if (type.length >= 2 ** 32) return { fault: "long-vector" };
      const { kind } = type.element;
      return kind === "integer" || kind === "byte" || kind === "float" || kind === "pointer" || kind === "target"
        ? undefined
        : faultIn("element", type.element);
    }
    case "array":
      if (type.exactLength >= 2n ** 64n) return { fault: "long-array" };
      return hasNoStorage(type.element) || type.element.kind === "x86_amx"
        ? faultIn("element", type.element)
        : undefined;
    case "struct":
      return type.name ? undefined : faultIn("member", type.members.find(hasNoStorage));
    case "function":
      if (!canBeResult(type.returnType)) return faultIn("result", type.returnType);
      return faultIn(
        "parameter",
        type.parameters.find(({ kind }) => kind === "void" || kind === "function"),
      );
    default:
      return undefined;
  }
}
