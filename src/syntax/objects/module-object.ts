import type { AttributeGroup } from "../../ir/attributes.js";
import type { Body } from "../../ir/functions.js";
import type { Comdat, FunctionValue, GlobalValue } from "../../ir/globals.js";
import type { MetadataNode, NamedMetadata } from "../../ir/metadata.js";
import type { Directive, Module, Redefinition, SummaryEntry, UseListOrder } from "../../ir/module.js";
import { formatName, type Text } from "../../ir/names.js";
import type { StructType, TypeDefinition } from "../../ir/types.js";
import type { Span } from "../../source/span.js";
import { withGroups } from "../build/attributes.js";
import type { Entity, TypeBody } from "../build/entities.js";
import type { BuildState } from "../build/builders.js";
import { isDamagedMention, ownerAt, resolveGlobal } from "../faults/damage.js";
import type { BoundName } from "../lex/interner.js";
import { none } from "../lists.js";
import { findUsersOfVariables } from "../named-variables.js";
import { NodeObject } from "./metadata-objects.js";
import type { GlobalObject, Mutable } from "./objects.js";
import { OperandStore } from "./operand-store.js";
import { noteOldDebugInfo } from "../old/old-debug-info.js";
import { readBody } from "../old/old-readings.js";
import { BodyParser } from "../parse-body.js";
import type { OpenRegion } from "../parse-state.js";
import { parser } from "../parser.js";
import type { BodyExtent } from "../body-finder.js";

/** Takes in top-level entities one by one, and resolves their names once all are known. */
export class ModuleObject implements Module {
  readonly source;
  readonly version;
  readonly types;
  readonly isFragment;
  readonly syntaxFaults;
  readonly typeMentions;
  readonly addressSpaces;
  readonly foreignWords;
  readonly oldForms;
  readonly directives: Directive[] = [];
  readonly typeDefinitions: TypeDefinition[] = [];
  readonly comdats: Comdat[] = [];
  readonly globals: GlobalValue[] = [];
  readonly attributeGroups: AttributeGroup[] = [];
  readonly namedMetadata: NamedMetadata[] = [];
  readonly nodes: MetadataNode[] = [];
  readonly useListOrders: UseListOrder[] = [];
  readonly summaries: SummaryEntry[] = [];
  readonly redefinitions: Redefinition[] = [];
  readonly analyses: unknown[] = [];
  triple: Text | undefined = undefined;
  dataLayout: Text | undefined = undefined;
  private readonly region: OpenRegion;
  private readonly operandStore: OperandStore;
  private nextGlobalNumber = 0;

  constructor(private readonly state: BuildState) {
    ({ source: this.source, version: this.version, types: this.types } = state);
    this.isFragment = state.fragment !== undefined;
    const region = (this.region = state.openRegion());
    this.operandStore = new OperandStore(state.source, state.nodes);
    this.syntaxFaults = region.syntaxFaults;
    this.typeMentions = region.typeMentions;
    this.addressSpaces = region.addressSpaces;
    this.foreignWords = region.foreignWords;
    this.oldForms = region.oldForms;
    const { triple, dataLayout } = state.givenTarget;
    if (triple !== undefined) this.triple = { start: 0, end: 0, text: triple };
    if (dataLayout !== undefined) this.setDataLayout({ start: 0, end: 0, text: dataLayout });
  }

  findGlobal(name: string): GlobalValue | undefined {
    const { names } = this.state;
    return names.named[names.idOfText(name)]!.global;
  }

  parseBody(definition: FunctionValue): Body {
    parser.attach(this.state.tokens, this.state.builders);
    const extent = definition.bodySpan as BodyExtent;
    const parse = (): Body => new BodyParser(this.state, definition, extent).parse();
    // The old readings go by undefined names and by numbers, which tell nothing in a part of a body.
    return extent.isPartial ? parse() : readBody(this.state, this.oldForms.length > 0, parse);
  }

  findUsersOfVariables(): ReadonlyMap<GlobalValue, readonly FunctionValue[]> {
    return findUsersOfVariables(this.state, this.globals);
  }

  /** @param next the token after the entity */
  add(parsed: Entity, next: number): void {
    const end = this.state.tokens.endBefore(next);
    switch (parsed.entity) {
      case "node":
        return this.addNode(parsed.name, parsed.distinct, parsed.node, end);
      case "global":
      case "definition":
        return this.addGlobal(parsed.global);
      case "type":
        if (parsed.body.form === "alias") this.state.builders.old.pointees.noteAlias(parsed.name, next);
        return this.addType(parsed.name, parsed.body, end);
      case "comdat":
        return this.addComdat(parsed.comdat);
      case "group":
        return this.addGroup(parsed.group);
      case "directive":
        return this.addDirective(parsed.directive);
      case "named-metadata":
        return void this.namedMetadata.push(parsed.list);
      case "use-list-order":
        return void this.useListOrders.push(parsed.order);
      case "summary":
        return void this.summaries.push(parsed.entry);
      case "ignored":
        return;
    }
  }

  resolve(): void {
    const globals = this.globals as GlobalObject[];
    const damage = (offset: number): void => {
      const owner = ownerAt(globals, offset);
      if (owner && owner.start <= offset) owner.damaged = true;
    };
    for (const global of globals) {
      global.attributes = withGroups(this.state, global.attributes, global.groups);
      if (global.comdat) global.comdat.target = global.comdat.name.comdat;
    }
    for (let reference = this.region.lastReference; reference; reference = reference.earlier) {
      if (reference.kind === "local" || !resolveGlobal(reference, this.isFragment)) damage(reference.start);
    }
    for (const mention of this.typeMentions) if (isDamagedMention(mention, this.isFragment)) damage(mention.start);
    noteOldDebugInfo(this.nodes as NodeObject[], this.operandStore, this.oldForms);
  }

  private redefine(name: string, first: Span, again: Span): void {
    this.redefinitions.push({ name, first, again });
  }

  private addNode(token: number, distinct: boolean, written: NodeObject | undefined, end: number): void {
    const { tokens, nodes } = this.state;
    let node = nodes.get(tokens.id(token));
    if (node.defined) {
      const name = `!${node.id}`;
      this.redefine(name, { start: node.start, end: node.start + name.length }, tokens.span(token));
      node = new NodeObject(node.id);
    }
    node.distinct = distinct;
    node.start = tokens.start(token);
    node.end = end;
    if (written) {
      node.kind = written.kind;
      node.kindStart = written.kindStart;
      this.operandStore.keep(node, written.operands);
    }
    this.nodes.push(node);
  }

  private addGlobal(global: GlobalObject): void {
    if (global.name.text === "") global.name = this.state.names.numbered.get(this.nextGlobalNumber);
    const { name } = global;
    if (name.number >= 0) this.nextGlobalNumber = name.number + 1;
    if (name.global === undefined || name.global.kind === "unknown") name.global = global as GlobalValue;
    else if (global.kind !== "unknown") this.redefine(formatName("@", name), name.global.nameSpan, global.nameSpan);
    this.globals.push(global as GlobalValue);
  }

  private addType(token: number, body: TypeBody, end: number): void {
    const name = this.state.tokens.name(token);
    const nameSpan = this.state.tokens.span(token);
    const struct: Mutable<StructType> = this.types.named(name);
    const isAlias = body.form === "alias";
    const members = body.form === "struct" ? body.members : none;
    const definition = {
      start: nameSpan.start,
      end,
      name,
      nameSpan,
      type: isAlias ? body.aliased.type : struct,
      isAlias,
      members,
    };
    this.typeDefinitions.push(definition);
    if (name.type) return this.redefine(formatName("%", name), name.type.nameSpan, nameSpan);
    name.type = struct.definition = definition;
    if (body.form === "alias") return;
    struct.state = body.form === "struct" ? "defined" : body.form;
    struct.members = members.map(({ type }) => type);
    struct.packed = body.form === "struct" && body.packed;
  }

  private addComdat(comdat: Comdat): void {
    const name = comdat.name as BoundName;
    if (name.comdat) this.redefine(formatName("$", name), name.comdat.nameSpan, comdat.nameSpan);
    else name.comdat = comdat;
    this.comdats.push(comdat);
  }

  /** LLVM joins the definitions of a group. */
  private addGroup(group: AttributeGroup): void {
    const { groups } = this.state;
    groups.set(group.id, groups.get(group.id)?.concat(group.attributes) ?? group.attributes);
    this.attributeGroups.push(group);
  }

  private addDirective(written: Directive): void {
    const { directive, value } = written;
    this.directives.push(written);
    const { givenTarget } = this.state;
    if (directive === "triple" && givenTarget.triple === undefined) this.triple = value;
    if (directive === "datalayout" && givenTarget.dataLayout === undefined) this.setDataLayout(value);
  }

  private setDataLayout(value: Text): void {
    this.dataLayout = value;
    const { layoutSpaces } = this.state;
    layoutSpaces.clear();
    for (const [, symbol, space] of value.text.matchAll(/(?:^|-)([AGP])(\d+)/g))
      layoutSpaces.set(symbol!, Number(space));
    for (const [, space, symbol] of value.text.matchAll(/(?:^|-)p[a-z]*(\d*)\(([^)]+)\)/g))
      layoutSpaces.set(symbol!, Number(space));
  }
}
