// The values that only a call can have as operands.
import type { Metadata } from "../metadata/nodes.js";
import { types } from "../types/make.js";
import type { FunctionType, Type } from "../types/type.js";
import { ValueBase } from "./value.js";

/** The callee of a call to assembly code: https://llvm.org/docs/LangRef.html#inline-assembler-expressions */
export class InlineAsm extends ValueBase {
  readonly kind = "asm";
  readonly type: Type = types.ptr;

  constructor(
    readonly functionType: FunctionType,
    readonly template: string,
    readonly constraints: string,
    readonly flags: readonly ("sideeffect" | "alignstack" | "inteldialect" | "unwind")[] = [],
  ) {
    super();
  }
}

/** An argument of the type `metadata`: https://llvm.org/docs/LangRef.html#metadata-type */
export class MetadataArgument extends ValueBase {
  readonly kind = "metadata";
  readonly type: Type = types.metadata;

  constructor(readonly metadata: Metadata) {
    super();
  }
}
