import type { MetadataNode } from "./metadata.js";

/** Whether a `!tbaa` tuple is in the old form, a bare type, which LLVM wraps in an access tag as it reads. */
export function isScalarTbaaTag({ kind, operands }: MetadataNode): boolean {
  return kind === "tuple" && operands.length > 0 && (operands.length < 3 || operands[0]!.kind !== "node");
}
