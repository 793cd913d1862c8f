// How names are written, and how a name that the user has typed is read.
import { escapeMetadataName, formatName, type Name } from "../../ir/names.js";
import type { LocalDefinition } from "../../ir/values.js";
import { fromUtf8, latin1Of, spellBytes } from "../../source/bytes.js";
import { insert, replace, type Edit } from "../../source/edits.js";
import { lineEndAt, startOfOwnLine } from "../../source/own-lines.js";
import { unescape } from "../../syntax/lex/characters.js";
import type { Namespace } from "./name-index.js";

export type BareName = Pick<Name, "text" | "number">;

const sigils = {
  local: "%",
  type: "%",
  global: "@",
  comdat: "$",
  group: "#",
  node: "!",
  list: "!",
  summary: "^",
} as const satisfies Record<Namespace, string>;

export function numbered(number: number): BareName {
  return { text: String(number), number };
}

/** With its sigil, and in quotes where it needs them. */
export function spell(namespace: Namespace, name: BareName): string {
  return sigils[namespace] + (namespace === "list" ? escapeMetadataName(name.text) : formatName("", name));
}

/** The sigil is optional. Escapes count between quotes, as they do in IR. */
export function readName(namespace: Namespace, typed: string): BareName {
  const trimmed = typed.trim();
  const bare = trimmed.startsWith(sigils[namespace]) ? trimmed.slice(1) : trimmed;
  if (/^\d+$/.test(bare)) return numbered(Number(bare));
  const bytes = fromUtf8(bare);
  if (/^".*"$/s.test(bare)) return { text: unescape(bytes, 1, bytes.length - 1), number: -1 };
  return { text: namespace === "list" ? unescape(bytes, 0, bytes.length) : latin1Of(bytes), number: -1 };
}

/** The insertion that gives a name to a parameter, result or block that has none written. */
export function namingEdit(source: Uint8Array, definition: LocalDefinition, name: BareName): Edit {
  const insertion = (offset: number, text: string): Edit => insert(offset, spellBytes(text));
  if (definition.kind === "parameter") return insertion(definition.end, ` ${spell("local", name)}`);
  if (definition.kind === "instruction") return insertion(definition.start, `${spell("local", name)} = `);
  const label = formatName("", name);
  // An empty label, `"":`, takes a number too.
  if (definition.labelled) return replace(definition, spellBytes(label));
  const { start } = definition.instructions[0]?.records[0] ?? definition;
  const lineStart = startOfOwnLine(source, start);
  return insertion(lineStart ?? start, `${label}:${lineStart === undefined ? " " : lineEndAt(source, start)}`);
}
