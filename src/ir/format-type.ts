import { spellBytes } from "../source/bytes.js";
import { formatName, formatText } from "./names.js";
import type { Type } from "./types.js";

const longestText = 120;

/** A type as it is spelt in IR. Parts of a very long one are left out. */
export function formatType(type: Type): string {
  return format(type, longestText);
}

const longestSpelling = 1 << 16;

/** A type as a fix writes it: whole, and one character per byte. Undefined for one that aliases have made huge. */
export function spellType(type: Type): string | undefined {
  const text = format(type, longestSpelling);
  return text.includes("…") ? undefined : spellBytes(text);
}

function format(type: Type, room: number): string {
  if (room <= 0) return "…";
  switch (type.kind) {
    case "integer":
      return `i${type.bits}`;
    case "byte":
      return `b${type.bits}`;
    case "float":
      return type.format;
    case "pointer": {
      const space = type.addressSpace === 0 ? "" : ` addrspace(${type.addressSpace})`;
      return type.pointee ? `${format(type.pointee, room - 1)}${space}*` : `ptr${space}`;
    }
    case "vector":
      return `<${type.scalable ? "vscale x " : ""}${type.length} x ${format(type.element, room - 6)}>`;
    case "array":
      return `[${type.exactLength} x ${format(type.element, room - 6)}]`;
    case "struct": {
      if (type.name) return formatName("%", type.name);
      const body = type.members.length === 0 ? "{}" : `{ ${formatList(type.members, room - 4).join(", ")} }`;
      return type.packed ? `<${body}>` : body;
    }
    case "function": {
      const parameters = [...formatList(type.parameters, room - 8), ...(type.variadic ? ["..."] : [])];
      return `${format(type.returnType, room - 3)} (${parameters.join(", ")})`;
    }
    case "target": {
      const parts = [`"${formatText(type.targetName)}"`, ...formatList(type.parameters, room - 12), ...type.integers];
      return `target(${parts.join(", ")})`;
    }
    default:
      return type.kind;
  }
}

function formatList(types: readonly Type[], room: number): string[] {
  const parts: string[] = [];
  for (const type of types) {
    const part = format(type, room);
    parts.push(part);
    if (room <= 0) break;
    room -= part.length + 2;
  }
  return parts;
}
