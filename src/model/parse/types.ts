import { partsOfType } from "../../ir/type-parts.js";
import { bottomUp } from "../core/bottom-up.js";
import { none } from "../core/none.js";
import { decodeText } from "../core/text.js";
import type { Attribute } from "../types/attributes.js";
import { attribute, integersAttribute, wordsAttribute } from "../types/make-attributes.js";
import { types } from "../types/make.js";
import type { Type } from "../types/type.js";
import { nameOf } from "./context.js";
import type * as tree from "./tree.js";

/** Reads types, and the attributes that hold them. A named struct comes without its body. */
export class TypeReader {
  /** The types that have been read, to which a caller may add. */
  readonly known = new Map<tree.Type, Type>();
  private readonly lists = new WeakMap<tree.AttributeList, readonly Attribute[]>();

  readonly type = (type: tree.Type): Type =>
    this.known.get(type) ?? bottomUp(type, this.known, partsOfType, (part) => this.make(part));

  /** Calls that name the same group share one list. */
  readonly attributes = (list: tree.AttributeList): readonly Attribute[] => {
    if (list.length === 0) return none;
    if (list.length === 1) return [this.attribute(list[0]!)];
    let read = this.lists.get(list);
    if (!read) this.lists.set(list, (read = list.map((item) => this.attribute(item))));
    return read;
  };

  private make(type: tree.Type): Type {
    switch (type.kind) {
      case "integer":
        return types.integer(type.bits);
      case "byte":
        return types.byte(type.bits);
      case "float":
        return types[type.format];
      case "pointer":
        return type.pointee
          ? types.typedPointer(this.type(type.pointee), type.addressSpace)
          : types.pointer(type.addressSpace);
      case "array":
        return types.array(type.exactLength, this.type(type.element));
      case "vector":
        return types.vector(type.length, this.type(type.element), type);
      case "struct":
        return type.name ? types.namedStruct(nameOf(type.name)) : types.struct(type.members.map(this.type), type);
      case "function":
        return types.function(this.type(type.returnType), type.parameters.map(this.type), type);
      case "target":
        return types.target(decodeText(type.targetName), type.parameters.map(this.type), type.integers);
      case "unknown":
        return types.ptr;
      default:
        return types[type.kind];
    }
  }

  private attribute({ name, isString, text, type, args }: tree.Attribute): Attribute {
    if (isString) return attribute.string(decodeText(name), decodeText(text));
    if (name === "allockind") return wordsAttribute(name, decodeText(text).split(","));
    if (type && name === "range") return attribute.range(this.type(type), args[0]!.integer!, args[1]!.integer!);
    if (type) return attribute.type(name, this.type(type));
    if (args.length === 0) return name;
    if (args[0]!.word === "")
      return integersAttribute(
        name,
        args.map(({ integer }) => integer!),
      );
    return wordsAttribute(
      name,
      args.map(({ label, word }) => (label ? `${label}: ${word}` : word)),
    );
  }
}
