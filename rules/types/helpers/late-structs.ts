import type { Type } from "../../../src/ir/types.js";

/** Whether a struct gets its members only further down. LLVM reads a file once, and until then takes it as opaque. */
export function isDefinedAfter(type: Type, offset: number): boolean {
  return type.kind === "struct" && type.state === "defined" && (type.definition?.end ?? 0) > offset;
}
