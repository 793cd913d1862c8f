import { limitArguments } from "../core/argument-counts.js";
import {
  anInteger,
  anObject,
  aString,
  aValue,
  demand,
  either,
  listOf,
  someMetadata,
  someStrings,
} from "../core/demands.js";
import { readOptions } from "../core/options.js";
import { withText } from "../core/shown.js";
import { print } from "../print/print.js";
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

const someItems = listOf(
  { wanted: "", fits: (given) => given === null || someMetadata.fits(given) },
  "metadata, in which a value is wrapped with `metadata.value`",
);

const someOperations = listOf(either(aString, anInteger), "words and whole numbers");

function isDistinct(options: NodeOptions | undefined): boolean {
  return readOptions(options, ["distinct"]).distinct ?? false;
}

function metadataText(this: Metadata): string {
  return print(this);
}

function wordsText(this: DebugWords): string {
  return this.words.join(" | ");
}

/** @internal The list may be too long for the arguments of a call. */
export function debugWords(words: readonly string[]): DebugWords {
  return withText<DebugWords>({ kind: "debug-words", words }, wordsText);
}

/** Makes metadata. `DebugInfo` has typed constructors for the usual debug nodes. */
export const metadata = {
  string(text: string): MetadataString {
    demand(text, aString, "the text of `metadata.string`");
    return withText<MetadataString>({ kind: "metadata-string", text }, metadataText);
  },

  value(value: Value): ValueMetadata {
    demand(value, aValue, "what `metadata.value` wraps");
    if (value.mentions) return value.mentions[0]!;
    const made = withText<ValueMetadata>({ kind: "metadata-value", value }, metadataText);
    // A read-only value is never replaced, so there is nothing to follow.
    if (Object.isExtensible(value)) value.mention(made);
    return made;
  },

  tuple(items: readonly (Metadata | null)[], options?: NodeOptions): MetadataTuple {
    return new MetadataTuple([...demand(items, someItems, "the content of a tuple")], isDistinct(options));
  },

  /** Any specialized node: `metadata.node("DIFile", { filename: "a.c", directory: "/src" })`. */
  node<Name extends string>(
    name: Name,
    fields: Readonly<Record<string, DebugField>>,
    options?: NodeOptions,
  ): DebugNode<Name> {
    demand(name, aString, "the name of a node");
    return new DebugNode(
      name,
      { ...demand(fields, anObject, "the second argument of `metadata.node`") },
      isDistinct(options),
    );
  },

  words(...words: string[]): DebugWords {
    return debugWords(demand(words, someStrings, "what `metadata.words` takes"));
  },

  expression(operations: readonly (string | number | bigint)[] = [], options?: NodeOptions): DebugExpression {
    demand(operations, someOperations, "the content of an expression");
    return new DebugExpression([...operations], isDistinct(options));
  },

  arguments(items: readonly (Metadata | null)[]): DebugArguments {
    return new DebugArguments([...demand(items, someItems, "the content of an argument list")]);
  },
} as const;

limitArguments(metadata, { words: Infinity, expression: 2 });
