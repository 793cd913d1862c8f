// Lets the objects of the model show their text. It is added from here, so that they need not know the printer.
import { ValueBase, type Value } from "../values/value.js";
import { print } from "./print.js";

Object.defineProperty(ValueBase.prototype, Symbol.for("nodejs.util.inspect.custom"), {
  value(this: Value): string {
    return `\`${print(this).trimEnd()}\``;
  },
});
