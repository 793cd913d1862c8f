import type { Value } from "../values/value.js";
import {
  DebugArguments,
  DebugExpression,
  DebugNode,
  MetadataTuple,
  type DebugField,
  type DebugWords,
  type Metadata,
  type MetadataString,
  type ValueMetadata,
} from "./nodes.js";

export interface NodeOptions {
  readonly distinct?: boolean | undefined;
}

/** Makes metadata. `DebugInfo` has typed constructors for the usual debug nodes. */
export const metadata = {
  string(text: string): MetadataString {
    return { kind: "metadata-string", text };
  },

  value(value: Value): ValueMetadata {
    if (!value.mentions) value.mention({ kind: "metadata-value", value });
    return value.mentions![0]!;
  },

  tuple(items: readonly (Metadata | null)[], options?: NodeOptions): MetadataTuple {
    return new MetadataTuple([...items], options?.distinct ?? false);
  },

  /** Any specialized node: `metadata.node("DIFile", { filename: "a.c", directory: "/src" })`. */
  node<Name extends string>(
    name: Name,
    fields: Readonly<Record<string, DebugField>>,
    options?: NodeOptions,
  ): DebugNode<Name> {
    return new DebugNode(name, { ...fields }, options?.distinct ?? false);
  },

  words(...words: string[]): DebugWords {
    return { kind: "debug-words", words };
  },

  expression(operations: readonly (string | number | bigint)[] = [], options?: NodeOptions): DebugExpression {
    return new DebugExpression([...operations], options?.distinct ?? false);
  },

  arguments(items: readonly (Metadata | null)[]): DebugArguments {
    return new DebugArguments([...items]);
  },
} as const;
