// From the checker's tree to the model, through the constructors that users have.
import { mergeFindings, type Finding } from "../../engine/finding.js";
import { formatType } from "../../ir/format-type.js";
import { definitionSpan } from "../../ir/functions.js";
import { allBodies, type ModuleAssembly } from "../../ir/module.js";
import { formatName } from "../../ir/names.js";
import type { OldFormKind } from "../../llvm/versions/old-forms.js";
import { lastPassing } from "../../source/search.js";
import { sliceText } from "../../source/span.js";
import { decodeText } from "../core/text.js";
import type { Block } from "../structure/block.js";
import type { Func } from "../structure/function.js";
import type { Global } from "../structure/globals.js";
import { Module } from "../structure/module.js";
import type { NamedStruct } from "../types/type.js";
import type { Local, Value } from "../values/value.js";
import { Context, nameOf, textOf } from "./context.js";
import { GlobalReader } from "./globals.js";
import { makeInstruction } from "./instructions.js";
import type * as tree from "./tree.js";
import { ValueReader } from "./values.js";

export interface Conversion {
  /** Of no use if there are faults. */
  readonly module: Module;
  /** What keeps the text from becoming a model. A module without errors has none. */
  readonly faults: readonly Finding[];
}

/** Old syntax is read in its modern shape, except for these, which the tree does not hold. */
const formsLeftOut: ReadonlySet<OldFormKind> = new Set(["personality", "debug-info"]);

class Converter {
  private readonly context: Context;
  private readonly module: Module;
  private readonly reader: ValueReader;
  /** The labels of each function's blocks. */
  private readonly labels = new Map<Value, readonly tree.Name[]>();
  private readonly labelled = new Map<Value, ReadonlyMap<tree.Name, Block>>();
  private readonly orders: { scope: Func | Module; value: Global | Local; written: tree.UseListOrder }[] = [];

  constructor(private readonly parsed: tree.Module) {
    this.context = new Context(parsed);
    this.module = new Module({
      llvmVersion: parsed.version,
      typedPointers: parsed.types.typedPointers,
      triple: textOf(parsed.triple),
      dataLayout: textOf(parsed.dataLayout),
    });
    this.context.locate(this.module, { start: 0, end: parsed.source.length });
    this.reader = new ValueReader(this.context, this.module);
  }

  convert(): Conversion {
    const { parsed, context } = this;
    this.noteFaults(parsed);
    if (parsed.syntaxFaults.length === 0) this.readModule();
    else for (const body of allBodies(parsed)) this.noteFaults(body);
    // What follows from a syntax error would only hide it.
    const broken = context.faults.filter(({ rule }) => rule === "syntax" || rule === "removed-syntax");
    return { module: this.module, faults: mergeFindings(broken.length > 0 ? broken : context.faults) };
  }

  private readModule(): void {
    const { parsed, context, module, reader } = this;
    for (const { name, again } of parsed.redefinitions) context.redefinition(again, name);
    this.readTopLevel();
    for (const [written, made] of reader.globals) {
      if (written.kind === "function" && written.bodySpan) this.readBody(parsed.parseBody(written), made as Func);
    }
    reader.metadata.fillNumberedNodes();
    for (const { name, operands } of parsed.namedMetadata) {
      const nodes = operands.map(({ node, start, end }) => reader.metadata.node(node, start, end));
      module.addNamedMetadata(decodeText(name), nodes);
    }
    this.noteOrders(module, parsed.useListOrders);
    reader.resolveStandIns();
    for (const { made, label } of reader.blockAddresses) made.block = this.blockOf(made.function, label) ?? made.block;
    this.keepOrders();
    module.looseNodes = reader.metadata.unmentioned();
  }

  private noteFaults({ syntaxFaults, typeMentions, oldForms = [] }: tree.Region): void {
    for (const fault of syntaxFaults) this.context.fault("syntax", fault, fault.message, fault.help);
    for (const form of oldForms) {
      if (!formsLeftOut.has(form.kind)) continue;
      this.context.fault(
        "removed-syntax",
        form,
        "this is written as before LLVM 14",
        "`irsem check` says how to update it",
      );
    }
    for (const mention of typeMentions) {
      const { type } = mention;
      if (type.kind === "struct" && type.state === "undefined") this.context.undefinedName(mention, formatType(type));
    }
  }

  private readTopLevel(): void {
    const { parsed, module, reader } = this;
    for (const written of parsed.directives) {
      if (written.directive === "source_filename") module.sourceFilename = textOf(written.value);
      if (written.directive === "asm") this.readAssembly(written);
    }
    for (const { type, isAlias } of parsed.typeDefinitions) {
      if (isAlias || type.kind !== "struct") continue;
      const struct = reader.types.type(type) as NamedStruct;
      if (type.state === "defined") struct.setBody(type.members.map(reader.types.type), type);
      module.structs.push(struct);
    }
    module.summaries = parsed.summaries.map((entry) => decodeText(sliceText(parsed.source, entry)));
    const globals = new GlobalReader(reader);
    for (const written of parsed.globals) globals.declare(written);
    for (const [written, made] of reader.globals) globals.fill(written, made);
  }

  private readAssembly({ lines, properties }: ModuleAssembly): void {
    const { assembly, assemblyTargets } = this.module;
    const valueOf = (key: string): string | undefined =>
      textOf(properties.findLast(({ name }) => name.text === key)?.value);
    const target = { cpu: valueOf("target_cpu"), features: valueOf("target_features") };
    for (const { text } of lines) {
      if (properties.length > 0) assemblyTargets[assembly.length] = target;
      assembly.push(decodeText(text));
    }
  }

  private readBody(body: tree.Body, owner: Func): void {
    const { context, reader } = this;
    const { locals, metadata } = reader;
    this.noteFaults(body);
    if (body.syntaxFaults.length > 0) return;
    for (const { name, again } of body.redefinitions)
      context.redefinition(definitionSpan(again), formatName("%", name));
    if (body.blocks.length === 0) context.fault("syntax", body, "the body of a function has at least one block");
    for (const parameter of body.function.parameters) locals.set(parameter, owner.parameters[parameter.index]!);
    for (const block of body.blocks) {
      const span = { start: block.start, end: block.instructions.at(-1)?.end ?? block.end };
      locals.set(block, context.locate(owner.addBlock(nameOf(block.name)), span));
    }
    const { blocks } = owner;
    for (const { index, instructions } of body.blocks) {
      for (const written of instructions) {
        const made = makeInstruction(reader, written);
        made.name = nameOf(written.name);
        made.attachments = metadata.attachments(written.attachments);
        made.records = metadata.records(written.records);
        made.place(blocks[index], undefined);
        if (written.name || written.type.kind !== "void") locals.set(written, made);
      }
    }
    for (const record of body.strayRecords) {
      const block = blocks[lastPassing(0, blocks.length - 1, (index) => blocks[index]!.start < record.start)];
      if (block) block.trailingRecords = block.trailingRecords.concat(metadata.records([record]));
    }
    this.labels.set(
      owner,
      body.blocks.map(({ name }) => name),
    );
    this.noteOrders(owner, body.useListOrders);
    reader.resolveStandIns();
    locals.clear();
  }

  private blockOf(owner: Value, label: tree.NameUse): Block | undefined {
    if (!this.labelled.has(owner)) {
      const blocks = this.labels.get(owner)?.map((name, index) => [name, (owner as Func).blocks[index]!] as const);
      this.labelled.set(owner, new Map(blocks));
    }
    const block = this.labelled.get(owner)!.get(label.name);
    if (!block) this.context.undefinedName(label, formatName("%", label.name));
    return block;
  }

  /** Constants are not shared as they are in LLVM, so the order of their uses cannot be kept right, and is dropped. */
  private noteOrders(scope: Func | Module, orders: readonly tree.UseListOrder[]): void {
    const { globals, locals } = this.reader;
    for (const written of orders) {
      const named = written.value;
      if (named.kind !== "global" && named.kind !== "local") continue;
      const value = named.kind === "global" ? globals.get(named.target!) : locals.get(named.target!);
      if (value) this.orders.push({ scope, value, written });
      else if (!named.name.isReserved)
        this.context.undefinedName(named, formatName(named.kind === "global" ? "@" : "%", named.name));
    }
  }

  private keepOrders(): void {
    const { useListOrders } = this.module;
    for (const { scope, value: named, written } of this.orders) {
      const value = written.block ? this.blockOf(named, written.block) : named;
      if (!value) continue;
      if (!useListOrders.has(scope)) useListOrders.set(scope, []);
      const indices = written.indices.map(({ integer }) => integer);
      useListOrders.get(scope)!.push({ value, indices, useCount: value.uses.length });
    }
  }
}

/** Makes the model of a module that the checker has parsed. */
export function convert(parsed: tree.Module): Conversion {
  return new Converter(parsed).convert();
}
