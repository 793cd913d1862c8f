import { none } from "../core/none.js";
import type { Block } from "../structure/block.js";
import type { Func } from "../structure/function.js";
import type { Alias, Global, Variable } from "../structure/globals.js";
import type { AssemblyTarget, Module } from "../structure/module.js";
import type { Attribute } from "../types/attributes.js";
import { InstructionPrinter, spellAlignment } from "./instructions.js";
import type { NoteSlip } from "./slips.js";
import { quote, spaced, spellAddressSpace, spellMetadataName, spellName } from "./spelling.js";
import type { Subject } from "./subject.js";
import { inPrintingOrder, ValuePrinter } from "./values.js";

export type Write = (subject: Subject, text: string) => void;

/** Longer lists of function attributes go into groups. */
const mostAttributesInPlace = 3;

function qualifiers({ linkage, dsoLocal, visibility, dllStorage }: Global, writesExternal = false): string {
  return (
    spaced((linkage !== "external" || writesExternal) && linkage) +
    spaced(dsoLocal && "dso_local") +
    spaced(visibility !== "default" && visibility) +
    spaced(dllStorage)
  );
}

function property(separator: string, keyword: string, text: string | undefined): string {
  return text === undefined ? "" : `${separator}${keyword} ${quote(text)}`;
}

function spellAssemblyTarget({ features, cpu }: AssemblyTarget = {}): string {
  const properties = [property("", "target_features:", features), property("", "target_cpu:", cpu)].filter(Boolean);
  return properties.length > 0 ? `(${properties.join(", ")})` : "";
}

/** Prints the parts of one module. */
export class ModulePrinter {
  readonly values: ValuePrinter;
  readonly instructions: InstructionPrinter;
  private readonly groups = new Map<string, number>();
  private readonly comdats = new Set<string>();

  /** @param makesGroups false keeps each attribute on the line of what it belongs to */
  constructor(
    private readonly module: Module | undefined,
    private readonly makesGroups: boolean,
    note?: NoteSlip,
  ) {
    this.values = new ValuePrinter(module, note);
    this.instructions = new InstructionPrinter(this.values, (list) => this.functionAttributes(list));
  }

  /** The top is printed last, since only then is it known which structs and comdats are used. */
  whole(module: Module, writeTop: Write, write: Write): void {
    const { types, metadata } = this.values;
    for (const struct of module.structs) types.type(struct);
    let previous: Global | undefined;
    for (const global of inPrintingOrder(module)) {
      if (global.kind === "function" && global.implicit && global.isDeclaration) continue;
      if (global.kind === "function" || global.kind !== previous?.kind) write(module, "\n");
      this.global((previous = global), write);
    }
    this.useListOrders(module, write);
    if (this.groups.size > 0) write(module, "\n");
    for (const [text, number] of this.groups) write(module, `attributes #${number} = {${text} }\n`);
    if (module.namedMetadata.size > 0) write(module, "\n");
    for (const [name, nodes] of module.namedMetadata) {
      write(module, `${spellMetadataName(name)} = !{${metadata.list(nodes)}}\n`);
    }
    for (const node of module.looseNodes) metadata.reference(node);
    section(metadata.definitions(), write);
    section(
      module.summaries.map((entry) => [module, `${entry}\n`]),
      write,
    );

    const { sourceFilename, dataLayout, triple, assembly, assemblyTargets } = module;
    const directives = [
      property("", "source_filename =", sourceFilename),
      property("", "target datalayout =", dataLayout),
      property("", "target triple =", triple),
      ...assembly.map((line, index) => property("", `module asm${spellAssemblyTarget(assemblyTargets[index])}`, line)),
    ];
    section(
      directives.filter(Boolean).map((line) => [module, `${line}\n`]),
      writeTop,
    );
    section(types.definitions(), writeTop);
    section(
      [...this.comdats].map((line) => [module, line]),
      writeTop,
    );
  }

  global(global: Global, write: Write): void {
    if (global.kind === "function") this.function(global, write);
    else write(global, this.variableOrAlias(global));
  }

  block(block: Block, write: Write): void {
    const { values, instructions } = this;
    const isImplied = block.name === undefined && !block.previous && block.first;
    if (!isImplied) write(block, `${values.label(block)}:\n`);
    for (let at = block.first; at; at = at.next) {
      write(at, `${values.metadata.records(at.records)}  ${instructions.instruction(at)}\n`);
    }
    if (block.trailingRecords.length > 0) write(block, values.metadata.records(block.trailingRecords));
  }

  private functionAttributes(list: readonly Attribute[]): string {
    const { types } = this.values;
    if (!this.makesGroups || list.length <= mostAttributesInPlace) return types.attributes(list);
    const text = types.attributes(list, true);
    if (!this.groups.has(text)) this.groups.set(text, this.groups.size);
    return ` #${this.groups.get(text)}`;
  }

  /** The properties that all globals have, in the order that a function needs. */
  private placement(global: Global, separator: string): string {
    const { section, partition, comdat, align } = global;
    let text = property(separator, "section", section) + property(separator, "partition", partition);
    if (comdat) {
      const name = `$${spellName(comdat.name)}`;
      this.comdats.add(`${name} = comdat ${comdat.selection}\n`);
      text += `${separator}comdat${comdat.name === global.name ? "" : `(${name})`}`;
    }
    return text + spellAlignment(align, separator);
  }

  private variableOrAlias(global: Variable | Alias): string {
    const { values } = this;
    const { threadLocal, slots } = global;
    const type = values.types.type(global.valueType);
    let text = `${values.value(global)} =${qualifiers(global, !slots[0])}`;
    if (threadLocal) text += threadLocal === "generaldynamic" ? " thread_local" : ` thread_local(${threadLocal})`;
    text += spaced(global.unnamedAddr);
    if (global.kind === "variable") {
      const { initializer, externallyInitialized, constant, codeModel, sanitizerFlags } = global;
      text += spellAddressSpace(global.type.addressSpace) + spaced(externallyInitialized && "externally_initialized");
      text += ` ${constant ? "constant" : "global"} ${type}${spaced(initializer && values.inPlace(initializer, global.valueType))}`;
      text += property(", ", "code_model", codeModel) + sanitizerFlags.map((flag) => `, ${flag}`).join("");
    } else {
      text += ` ${global.kind} ${type}, ${values.typed(slots[0])}`;
    }
    text += this.placement(global, ", ") + values.metadata.attachments(global.attachments, ", ");
    return `${text}${this.functionAttributes(global.attributes)}\n`;
  }

  private function(owner: Func, write: Write): void {
    const { values } = this;
    const { types } = values;
    const { isDeclaration, parameters, valueType } = owner;
    values.enter(owner);
    const attachments = values.metadata.attachments(owner.attachments, " ");
    const head = `${isDeclaration ? `declare${attachments}` : "define"}${qualifiers(owner)}${spaced(owner.convention)}`;
    write(
      owner,
      `${head}${types.attributes(owner.returnAttributes)} ${types.type(valueType.returnType)} ${values.value(owner)}(`,
    );
    for (const parameter of parameters) {
      const name = isDeclaration && parameter.name === undefined ? "" : ` %${values.label(parameter)}`;
      const separator = parameter.index > 0 ? ", " : "";
      write(parameter, `${separator}${types.type(parameter.type)}${types.attributes(parameter.attributes)}${name}`);
    }
    let tail = valueType.variadic ? (parameters.length > 0 ? ", ...)" : "...)") : ")";
    tail += spaced(owner.unnamedAddr) + this.instructions.codeSpace(owner.type.addressSpace);
    tail += this.functionAttributes(owner.attributes) + this.placement(owner, " ");
    if (owner.preferredAlign !== undefined) tail += ` prefalign(${owner.preferredAlign})`;
    tail += property(" ", "gc", owner.gc);
    ["prefix", "prologue", "personality"].forEach((keyword, index) => {
      if (owner.slots[index]) tail += ` ${keyword} ${values.typed(owner.slots[index])}`;
    });
    write(owner, isDeclaration ? `${tail}\n` : `${tail}${attachments} {\n`);
    for (const block of owner.blocks) {
      if (block.previous) write(block.previous, "\n");
      this.block(block, write);
    }
    this.useListOrders(owner, write);
    if (!isDeclaration) write(owner, "}\n");
    values.enter(undefined);
  }

  private useListOrders(scope: Func | Module, write: Write): void {
    const { values } = this;
    for (const { value, indices, useCount } of this.module?.useListOrders.get(scope) ?? none) {
      const order = `{ ${indices.join(", ")} }\n`;
      if (value.uses.length !== useCount) continue;
      if ("valueType" in value ? value.module === this.module : value.function === scope) {
        write(scope, `  uselistorder ${values.types.type(value.type)} ${values.value(value)}, ${order}`);
      } else if (scope.kind === "module" && value.kind === "block" && value.name && value.function?.module === scope) {
        write(scope, `uselistorder_bb ${values.value(value.function)}, %${spellName(value.name)}, ${order}`);
      }
    }
  }
}

/** Writes lines, after an empty one if there are any. */
function section(lines: Iterable<readonly [Subject, string]>, write: Write): void {
  let isFirst = true;
  for (const [subject, line] of lines) {
    write(subject, isFirst ? `\n${line}` : line);
    isFirst = false;
  }
}
