// https://llvm.org/docs/LangRef.html#metadata. Nodes may be changed in place, and may form cycles.
import { Located } from "../core/origin.js";
import type { Value } from "../values/value.js";

/** `!"text"`: https://llvm.org/docs/LangRef.html#metadata-strings-mdstring */
export interface MetadataString {
  readonly kind: "metadata-string";
  readonly text: string;
}

/** `i32 1` or `ptr %x` as metadata. It follows `replaceAllUsesWith`, and is printed as poison once its value is removed. */
export interface ValueMetadata {
  readonly kind: "metadata-value";
  readonly value: Value;
}

/** `!{...}`: https://llvm.org/docs/LangRef.html#metadata-nodes-mdnode */
export class MetadataTuple extends Located {
  readonly kind = "metadata-tuple";

  constructor(
    public items: (Metadata | null)[],
    public distinct: boolean,
  ) {
    super();
  }
}

/** `DW_TAG_member`, or `DIFlagPublic | DIFlagArtificial`. */
export interface DebugWords {
  readonly kind: "debug-words";
  readonly words: readonly string[];
}

/** A string is written `"text"`, and a list `{...}`. A field that is undefined is left out. */
export type DebugField =
  Metadata | DebugWords | string | number | bigint | boolean | null | undefined | readonly (Metadata | null)[];

/** `!DILocation(line: 3, ...)` and its kin: https://llvm.org/docs/LangRef.html#specialized-metadata-nodes */
export class DebugNode<Name extends string = string> extends Located {
  readonly kind = "debug-node";

  constructor(
    readonly name: Name,
    /** A parsed integer is a number where that is exact, and otherwise a bigint. */
    readonly fields: Record<string, DebugField>,
    public distinct: boolean,
  ) {
    super();
  }
}

/** `!DIExpression(DW_OP_plus_uconst, 8)`: https://llvm.org/docs/LangRef.html#diexpression */
export class DebugExpression extends Located {
  readonly kind = "debug-expression";

  constructor(
    public operations: (string | number | bigint)[],
    public distinct: boolean,
  ) {
    super();
  }
}

/** `!DIArgList(i32 %a, i32 %b)`: https://llvm.org/docs/LangRef.html#diarglist */
export class DebugArguments extends Located {
  readonly kind = "debug-arguments";

  constructor(public items: (Metadata | null)[]) {
    super();
  }
}

export type MetadataNode = MetadataTuple | DebugNode | DebugExpression | DebugArguments;

export type Metadata = MetadataNode | MetadataString | ValueMetadata;

/** `!dbg !7` on an instruction or a global. */
export interface Attachment {
  readonly name: string;
  readonly node: MetadataNode;
}

/** `#dbg_value(...)` has the name `dbg_value`: https://llvm.org/docs/LangRef.html#debug-records */
export interface DebugRecord {
  readonly name: string;
  readonly operands: readonly Metadata[];
}
