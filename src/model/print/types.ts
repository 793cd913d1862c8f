import { partsOfType } from "../../ir/type-parts.js";
import { bottomUp } from "../core/bottom-up.js";
import { describe } from "../core/demands.js";
import { roundedNumberIn } from "../core/rounded.js";
import { UniqueNames } from "../core/unique-names.js";
import type { Attribute } from "../types/attributes.js";
import type { NamedStruct, StructType, Type } from "../types/type.js";
import { noteIfRounded, type NoteSlip } from "./slips.js";
import { quote, spellAddressSpace, spellName } from "./spelling.js";

/** Spells types and attributes, and notes the named structs that it meets. */
export class TypePrinter {
  private readonly spelt = new Map<Type, string>();
  private readonly structs: NamedStruct[] = [];
  private readonly takenNames = new Set<string>();
  private readonly freeNames = new UniqueNames(this.takenNames);
  private numbered = 0;

  constructor(private readonly note?: NoteSlip) {}

  readonly type = (type: Type): string =>
    this.spelt.get(type) ?? bottomUp(type, this.spelt, partsOfType, (part) => this.spell(part));

  /** A line for each named struct so far, and for those that their bodies mention. */
  *definitions(): Generator<[NamedStruct, string]> {
    for (const struct of this.structs) {
      yield [struct, `${this.type(struct)} = type ${struct.opaque ? "opaque" : this.body(struct)}\n`];
    }
  }

  /** Each with a space before it. In a group, the two alignments have a syntax of their own. */
  attributes(list: readonly Attribute[], inGroup = false): string {
    let text = "";
    for (const attribute of list) text += ` ${this.attribute(attribute, inGroup)}`;
    return text;
  }

  private attribute(attribute: Attribute, inGroup: boolean): string {
    if (typeof attribute === "string") return attribute;
    const { name } = attribute;
    if (this.note) noteIfRounded(this.note, roundedNumberIn(attribute));
    switch (attribute.kind) {
      case "string":
        return attribute.value ? `${quote(name)}=${quote(attribute.value)}` : quote(name);
      case "type":
        return `${name}(${this.type(attribute.type)})`;
      case "range":
        return `range(${this.type(attribute.type)} ${attribute.lower}, ${attribute.upper})`;
      case "words":
        if (name === "allockind") return `allockind(${quote(attribute.words.join())})`;
        return `${name}(${attribute.words.join(name === "nofpclass" ? " " : ", ")})`;
      case "integers": {
        const list = attribute.integers.join(", ");
        if (inGroup && (name === "align" || name === "alignstack")) return `${name}=${list}`;
        if (name === "align") return `align ${list}`;
        return `${name}(${name === "initializes" ? list.replace(/-?\d+, -?\d+/g, "($&)") : list})`;
      }
      default:
        throw new TypeError(`an attribute is a word or a result of \`attribute\`, not ${describe(attribute)}`);
    }
  }

  private spell(type: Type): string {
    switch (type.kind) {
      case "integer":
        return `i${type.bits}`;
      case "byte":
        return `b${type.bits}`;
      case "float":
        return type.format;
      case "pointer": {
        const space = spellAddressSpace(type.addressSpace);
        return type.pointee ? `${this.type(type.pointee)}${space}*` : `ptr${space}`;
      }
      case "vector":
        return `<${type.scalable ? "vscale x " : ""}${type.length} x ${this.type(type.element)}>`;
      case "array":
        if (this.note) noteIfRounded(this.note, roundedNumberIn(type));
        return `[${type.exactLength} x ${this.type(type.element)}]`;
      case "struct":
        return type.identified ? this.nameStruct(type) : this.body(type);
      case "function": {
        const rest = type.variadic ? (type.parameters.length > 0 ? ", ..." : "...") : "";
        return `${this.type(type.returnType)} (${this.list(type.parameters)}${rest})`;
      }
      case "target":
        return `target(${[quote(type.name), ...type.parameters.map(this.type), ...type.integers].join(", ")})`;
      default:
        return type.kind;
    }
  }

  /** Two structs with one name are still two types, so the later gets a suffix. */
  private nameStruct(struct: NamedStruct): string {
    this.structs.push(struct);
    if (struct.name === undefined) return `%${this.numbered++}`;
    const name = this.freeNames.like(struct.name);
    this.takenNames.add(name);
    return `%${spellName(name)}`;
  }

  private body({ members, packed }: StructType): string {
    const body = members.length === 0 ? "{}" : `{ ${this.list(members)} }`;
    return packed ? `<${body}>` : body;
  }

  /** Not by `join`, which would copy the text of a deep type once for each level. */
  private list(types: readonly Type[]): string {
    return types.reduce((text, type, index) => `${text}${index > 0 ? ", " : ""}${this.type(type)}`, "");
  }
}
