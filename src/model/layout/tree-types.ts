import { partsOfType } from "../../ir/type-parts.js";
import { fromUtf8 } from "../../source/bytes.js";
import { parseModule } from "../../syntax/parse-module.js";
import { bottomUp } from "../core/bottom-up.js";
import { encodeText } from "../core/text.js";
import type * as tree from "../parse/tree.js";
import { TypeReader } from "../parse/types.js";
import { quote } from "../print/spelling.js";
import type { Module } from "../structure/module.js";
import type { NamedStruct, Type } from "../types/type.js";

/** Turns the model's types into the checker's and back, so that what the checker knows of types serves both. */
export class TreeTypes {
  /** An empty module, which holds the types. */
  readonly parsed: tree.Module;
  private readonly written = new Map<Type, tree.Type>();
  private readonly reader = new TypeReader();
  private readonly bodiless: NamedStruct[] = [];

  constructor({
    llvmVersion,
    typedPointers,
    dataLayout = "",
  }: Pick<Module, "llvmVersion" | "typedPointers" | "dataLayout">) {
    // For LLVM 15, a first `*` chooses typed pointers.
    const text = `target datalayout = ${quote(dataLayout)}\n${typedPointers ? "@0 = external global i8*" : ""}`;
    this.parsed = parseModule(fromUtf8(text), llvmVersion);
  }

  readonly fromTree = this.reader.type;

  readonly toTree = (type: Type): tree.Type => {
    const made = this.convert(type);
    for (let struct = this.bodiless.pop(); struct; struct = this.bodiless.pop()) {
      const { opaque, members, packed } = struct;
      Object.assign(this.convert(struct), {
        state: opaque ? "opaque" : "defined",
        members: members.map(this.convert),
        packed,
      });
    }
    return made;
  };

  private readonly convert = (type: Type): tree.Type =>
    this.written.get(type) ?? bottomUp(type, this.written, this.partsOf, (part) => this.make(part));

  /** Where the checker's pointers are opaque, a pointee is not looked at. */
  private readonly partsOf = (type: Type): readonly Type[] =>
    type.kind === "pointer" && !this.parsed.types.typedPointers ? [] : partsOfType(type);

  private make(type: Type): tree.Type {
    const { types } = this.parsed;
    const { convert } = this;
    switch (type.kind) {
      case "integer":
        return types.integer(type.bits);
      case "byte":
        return types.byte(type.bits);
      case "float":
        return types.float(type.format);
      case "pointer":
        return type.pointee && types.typedPointers
          ? types.pointerTo(convert(type.pointee), type.addressSpace)
          : types.opaquePointer(type.addressSpace);
      case "array":
        return types.array(convert(type.element), type.exactLength);
      case "vector":
        return types.vector(convert(type.element), type.length, type.scalable);
      case "function":
        return types.function(convert(type.returnType), type.parameters.map(convert), type.variadic);
      case "target":
        return types.target(encodeText(type.name), type.parameters.map(convert), type.integers);
      case "struct": {
        if (!type.identified) return types.struct(type.members.map(convert), type.packed);
        const made = types.named({ text: encodeText(type.name ?? ""), number: -1, isReserved: false });
        this.reader.known.set(made, type);
        this.bodiless.push(type);
        return made;
      }
      default:
        return types.simple(type.kind);
    }
  }
}
