// The types, static variables and imports of a function. Older versions list them in the compile unit, and newer ones
// in the `retainedNodes` of the subprogram.
import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { makeFix, type Fix } from "../../../src/engine/finding.js";
import type { Metadata, MetadataNode } from "../../../src/ir/metadata.js";
import type { Module } from "../../../src/ir/module.js";
import { aLocalScope } from "../../../src/llvm/debug/debug-nodes.js";
import { insert, replace, type Edit } from "../../../src/source/edits.js";
import { sliceText } from "../../../src/source/span.js";
import { outermostScope } from "./chains.js";
import { refersTo } from "./field-forms.js";
import { itemsOf, tagOf } from "./field-values.js";
import { schemaOf, typesOfField } from "./schema.js";

/** The lists of a compile unit that cannot hold local entities in newer versions. */
export const globalLists = ["enums", "globals", "imports"];

export function scopeOfEntity(entity: MetadataNode): MetadataNode | undefined {
  const described = entity.kind === "DIGlobalVariableExpression" ? entity.fieldNode("var") : entity;
  return described?.fieldNode("scope");
}

export function isLocalEntity(entity: MetadataNode): boolean {
  return aLocalScope.kinds.has(scopeOfEntity(entity)?.kind ?? "");
}

/** Whether only later versions take an item in `retainedNodes`. */
export function isRetainedLater(item: Metadata, { version }: Module): boolean {
  const wanted = schemaOf("DISubprogram", version)!.fields.get("retainedNodes")!.type.referent!.items!;
  const newest = typesOfField("DISubprogram", "retainedNodes").at(-1)!.referent!.items!;
  return item.kind === "node" && !refersTo(item, wanted, version) && newest.kinds.has(item.node.kind);
}

/** Changes the lists that nodes hold. Each is written anew in its field, because other nodes may share the old tuple. */
class ListChanges {
  private readonly lists = new Map<MetadataNode, Map<string, Set<Metadata>>>();

  itemsOf(node: MetadataNode, field: string): Set<Metadata> {
    if (!this.lists.has(node)) this.lists.set(node, new Map());
    const fields = this.lists.get(node)!;
    if (!fields.has(field)) fields.set(field, new Set(itemsOf(node, field)));
    return fields.get(field)!;
  }

  edits({ source }: Module): Edit[] {
    return [...this.lists].flatMap(([node, fields]) => {
      const added: string[] = [];
      const edits = [...fields].flatMap(([name, items]) => {
        const text = `!{${[...new Set([...items].map((item) => sliceText(source, item)))].join(", ")}}`;
        const field = node.field(name);
        if (!field) added.push(`, ${name}: ${text}`);
        return field ? replace(field, text) : [];
      });
      return added.length > 0 ? [...edits, insert(node.operands.at(-1)!.end, added.join(""))] : edits;
    });
  }
}

function listOfUnit(entity: MetadataNode): string {
  if (entity.kind === "DIGlobalVariableExpression") return "globals";
  if (entity.kind === "DIImportedEntity") return "imports";
  return entity.kind === "DICompositeType" && tagOf(entity) === "DW_TAG_enumeration_type" ? "enums" : "retainedTypes";
}

/** One fix for the whole module, since all its subprograms add to the same few lists. */
export const movingToUnits = defineModuleAnalysis((module): Fix => {
  const changes = new ListChanges();
  const kinds = new Map<string, boolean>();
  const moves = ({ kind }: MetadataNode, item: Metadata): boolean =>
    kinds.get(kind) ?? kinds.set(kind, isRetainedLater(item, module)).get(kind)!;
  for (const subprogram of module.nodes.filter(({ kind }) => kind === "DISubprogram")) {
    const unit = subprogram.fieldNode("unit");
    for (const item of itemsOf(subprogram, "retainedNodes")) {
      if (item.kind !== "node" || !moves(item.node, item)) continue;
      changes.itemsOf(subprogram, "retainedNodes").delete(item);
      if (unit?.kind === "DICompileUnit") changes.itemsOf(unit, listOfUnit(item.node)).add(item);
    }
  }
  return makeFix("hint-loss", "list such nodes in the compile unit instead", changes.edits(module))!;
});

export const movingToSubprograms = defineModuleAnalysis((module): Fix => {
  const changes = new ListChanges();
  for (const unit of module.nodes.filter(({ kind }) => kind === "DICompileUnit")) {
    for (const list of globalLists) {
      for (const item of itemsOf(unit, list)) {
        if (item.kind !== "node" || !isLocalEntity(item.node)) continue;
        changes.itemsOf(unit, list).delete(item);
        const owner = outermostScope(scopeOfEntity(item.node)!, module);
        if (owner?.kind === "DISubprogram") changes.itemsOf(owner, "retainedNodes").add(item);
      }
    }
  }
  return makeFix("hint-loss", "list each in the `retainedNodes` of its subprogram instead", changes.edits(module))!;
});
