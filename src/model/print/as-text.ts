// Lets the objects of the model show their text in a template string. It is added from here, so that they need not
// know the printer.
import { DebugArguments, DebugExpression, DebugNode, MetadataTuple, type MetadataNode } from "../metadata/nodes.js";
import { Module } from "../structure/module.js";
import { Use, ValueBase, type Value } from "../values/value.js";
import { print, printValue } from "./print.js";

type Shown = Value | Module | MetadataNode | Use;

function toString(this: Shown): string {
  return this.kind === "use" ? printValue(this.value, true) : print(this).trimEnd();
}

for (const { prototype } of [ValueBase, Use, Module, MetadataTuple, DebugNode, DebugExpression, DebugArguments]) {
  Object.defineProperty(prototype, "toString", { value: toString, writable: true, configurable: true });
}

// What `console.log` shows, in place of the links between objects.
Object.defineProperty(ValueBase.prototype, Symbol.for("nodejs.util.inspect.custom"), {
  value(this: Value): string {
    return `\`${toString.call(this)}\``;
  },
});
