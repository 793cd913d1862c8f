import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { isVerifiedNode } from "../../../src/analysis/metadata/metadata-reach.js";
import type { Context, Report } from "../../../src/engine/rule.js";
import type { Metadata, MetadataNode } from "../../../src/ir/metadata.js";
import type { Module } from "../../../src/ir/module.js";
import type { Referent } from "../../../src/llvm/debug/debug-fields.js";
import { isInDoubt, misfit, refersTo } from "./field-forms.js";
import { firstItem } from "./tuple-search.js";
import { schemaOf, type Field, type Schema } from "./schema.js";

export type FieldFault =
  | { readonly problem: "unknown"; readonly operand: Metadata; readonly schema: Schema }
  | { readonly problem: "missing"; readonly field: Field }
  | { readonly problem: "repeated" | "value" | "referent"; readonly field: Field; readonly operand: Metadata }
  | { readonly problem: "item"; readonly field: Field; readonly operand: Metadata; readonly item: Metadata };

const noFaults: readonly FieldFault[] = [];

function isWrongItem(item: Metadata, wanted: Referent, { version }: Module): boolean {
  return !refersTo(item, wanted, version);
}

/** Compares nodes with the table of fields in one pass, whose result the rules for fields share. */
class Inspector {
  private readonly schemas = new Map<string, Schema | null>();
  private lastNode: MetadataNode | undefined = undefined;
  private lastFaults = noFaults;

  constructor(private readonly module: Module) {}

  faultsOf(node: MetadataNode): readonly FieldFault[] {
    if (node !== this.lastNode) {
      const schema = this.schema(node.kind);
      this.lastFaults = schema ? this.inspect(node, schema) : noFaults;
      this.lastNode = node;
    }
    return this.lastFaults;
  }

  private schema(kind: string): Schema | null {
    let schema = this.schemas.get(kind);
    if (schema === undefined) this.schemas.set(kind, (schema = schemaOf(kind, this.module.version) ?? null));
    return schema;
  }

  private inspect(node: MetadataNode, schema: Schema): readonly FieldFault[] {
    let faults: FieldFault[] | undefined;
    let seen = 0;
    let place = 0;
    const { inOrder } = schema;
    for (const operand of node.operands) {
      // Compilers write the fields in order, and looking ahead is quicker than looking up.
      while (place < inOrder.length && inOrder[place]!.name !== operand.field) place++;
      const field = place < inOrder.length ? inOrder[place] : schema.fields.get(operand.field);
      if (field === undefined) {
        (faults ??= []).push({ problem: "unknown", operand, schema });
        continue;
      }
      const fault: FieldFault | undefined =
        seen & field.bit ? { problem: "repeated", field, operand } : this.inspectValue(operand, field);
      if (fault) (faults ??= []).push(fault);
      seen |= field.bit;
    }
    const missing = schema.essential & ~seen;
    // A field that is misspelt is not missing as well.
    if (missing !== 0 && !faults?.some(({ problem }) => problem === "unknown")) {
      for (const field of inOrder) {
        if (missing & field.bit) (faults ??= []).push({ problem: "missing", field });
      }
    }
    return faults ?? noFaults;
  }

  private inspectValue(operand: Metadata, field: Field): FieldFault | undefined {
    const wrong = misfit(operand, field.type, this.module);
    if (wrong) return { problem: "value", field, operand: wrong };
    const { referent } = field.type;
    if (referent === undefined) return undefined;
    if (!refersTo(operand, referent, this.module.version)) return { problem: "referent", field, operand };
    if (referent.items === undefined || operand.kind !== "node") return undefined;
    const item = firstItem(operand.node, isWrongItem, referent.items, this.module);
    return item && { problem: "item", field, operand, item };
  }
}

const inspectorOf = defineModuleAnalysis((module) => new Inspector(module));

export function fieldFaults(node: MetadataNode, module: Module): readonly FieldFault[] {
  return inspectorOf(module).faultsOf(node);
}

export function hasFieldFaults(node: MetadataNode, { module }: Context): boolean {
  return fieldFaults(node, module).length > 0;
}

/** Whether a node's fields can be taken at their word, so that a report about them is no echo. */
export function hasValidFields(node: MetadataNode, module: Module): boolean {
  return fieldFaults(node, module).length === 0 && !isInDoubt(node.kind, module.version);
}

/** Like `hasValidFields`, for what LLVM's parser checks: it does not look at what the fields refer to. */
export function isParsed(node: MetadataNode, module: Module): boolean {
  return fieldFaults(node, module).every(({ problem }) => problem === "referent" || problem === "item");
}

/** Reports what LLVM's verifier has against a node, if it looks at the node and the node's fields are in order. */
export function reportVerified(node: MetadataNode, { module, report }: Context, finding: Report): void {
  if (hasValidFields(node, module) && isVerifiedNode(node, module)) report(finding);
}
