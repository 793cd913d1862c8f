// The values that only a call can have as operands.
import { assertArgumentCount } from "../core/argument-counts.js";
import { aFunctionType, aString, demand, someMetadata, someStrings } from "../core/demands.js";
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
    assertArgumentCount(this, arguments.length, 4);
    demand(functionType, aFunctionType, "the type of inline assembly");
    demand(template, aString, "the template of inline assembly");
    demand(constraints, aString, "the third argument of `new InlineAsm`");
    demand(flags, someStrings, "the fourth argument of `new InlineAsm`");
  }
}

/** An argument of the type `metadata`: https://llvm.org/docs/LangRef.html#metadata-type */
export class MetadataArgument extends ValueBase {
  readonly kind = "metadata";
  readonly type: Type = types.metadata;

  constructor(readonly metadata: Metadata) {
    super();
    assertArgumentCount(this, arguments.length, 1);
    if (metadata !== null) demand(metadata, someMetadata, "an argument of the type `metadata`");
  }
}
