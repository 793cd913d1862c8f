import type { CallInstruction } from "../../../src/ir/instructions.js";
import type { Metadata } from "../../../src/ir/metadata.js";

export const scopeDeclaration = "llvm.experimental.noalias.scope.decl";

/** The one metadata argument of a call of that intrinsic. Other arguments are a fault of its signature. */
export function declaredScopes({ call: { args } }: CallInstruction): Metadata | undefined {
  return args.length === 1 && args[0]!.kind === "metadata" ? args[0]!.metadata : undefined;
}
