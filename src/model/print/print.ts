// Printing never asks for the class of an object, since a plugin may print with another copy of this code.
import { aModule, aType, aValue, someMetadata } from "../core/demands.js";
import type { ReadOnly } from "../core/read-only.js";
import type { Metadata } from "../metadata/nodes.js";
import type { Module } from "../structure/module.js";
import type { Type } from "../types/type.js";
import type { Value } from "../values/value.js";
import { ModulePrinter, type Write } from "./module.js";
import { TypePrinter } from "./types.js";

type Printable = Module | Value | Type | Metadata;

const piecesPerChunk = 4096;

/** Joins pieces as they come, since a string that is made of many parts takes many times the room of its text. */
class Output {
  private readonly chunks: string[] = [];
  private pieces: string[] = [];

  readonly write: Write = (_, text) => {
    if (this.pieces.push(text) < piecesPerChunk) return;
    this.chunks.push(this.pieces.join(""));
    this.pieces = [];
  };

  get text(): string {
    return this.chunks.join("") + this.pieces.join("");
  }
}

function printModule(module: Module): string {
  const [top, rest] = [new Output(), new Output()];
  new ModulePrinter(module, true).whole(module, top.write, rest.write);
  return (top.text + rest.text).trimStart();
}

/** @internal @param asOperand gives `i32 %x` also for what has a definition */
export function printValue(value: Value, asOperand = false): string {
  const owner = "ownName" in value && !("valueType" in value) ? value.function : undefined;
  const printer = new ModulePrinter("valueType" in value ? value.module : owner?.module, false);
  const { values } = printer;
  values.enter(owner);
  if (asOperand || !("ownName" in value) || value.kind === "parameter")
    return `${values.types.type(value.type)} ${values.value(value)}`;
  if ("isTerminator" in value) return printer.instructions.instruction(value);
  const output = new Output();
  if ("valueType" in value) printer.global(value, output.write);
  else printer.block(value, output.write);
  return output.text;
}

/** The text of a module, or of any part of one. It does not judge the module: `check` does. */
export function print(subject: ReadOnly<Printable>): string {
  const part = subject as Printable;
  if (![aValue, aType, aModule, someMetadata].some(({ fits }) => fits(part))) {
    throw new TypeError("`print` takes a module, a value, a type or metadata");
  }
  if ("firstUse" in part) return printValue(part);
  switch (part.kind) {
    case "module":
      return printModule(part);
    case "metadata-value":
      return printValue(part.value, true);
    case "metadata-string":
      return new ModulePrinter(undefined, false).values.metadata.item(part);
    case "metadata-tuple":
    case "debug-node":
    case "debug-expression":
    case "debug-arguments":
      return new ModulePrinter(undefined, false).values.metadata.definition(part);
    default:
      return new TypePrinter().type(part);
  }
}
