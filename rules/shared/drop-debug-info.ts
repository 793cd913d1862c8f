// The fix for debug info that is too old to be brought up to date.
import type { Fix } from "../../src/engine/finding.js";
import { intrinsicName, type Instruction } from "../../src/ir/instructions.js";
import type { Attachment, Metadata, MetadataNode } from "../../src/ir/metadata.js";
import { allBodies, type Module } from "../../src/ir/module.js";
import { Byte } from "../../src/source/byte.js";
import { outermostEdits, removeStatement, type Edit } from "../../src/source/edits.js";
import { removeItems } from "../../src/source/list-edits.js";
import { isLineEnd, startOfBlanks } from "../../src/source/own-lines.js";
import type { Span } from "../../src/source/span.js";

/** Before LLVM 3.7 debug info was made of tuples, which only their users tell from other tuples. */
function isSpecialized(node: MetadataNode): boolean {
  return node.kind !== "tuple" && node.defined;
}

function nodesAmong(operands: readonly Metadata[]): MetadataNode[] {
  return operands.flatMap((operand) => (operand.kind === "node" ? operand.node : []));
}

function reachedFrom(roots: readonly MetadataNode[], enters: (node: MetadataNode) => boolean): Set<MetadataNode> {
  const reached = new Set(roots.filter(enters));
  for (const { operands } of reached) for (const node of nodesAmong(operands)) if (enters(node)) reached.add(node);
  return reached;
}

function isDebugName(name: string | undefined): boolean {
  return name?.startsWith("llvm.dbg.") ?? false;
}

class Removal {
  readonly edits: Edit[] = [];
  private readonly debugRoots: MetadataNode[];
  private readonly otherRoots: MetadataNode[] = [];

  constructor(private readonly module: Module) {
    this.debugRoots = module.nodes.filter(isSpecialized);
  }

  statement(statement: Span, operands: readonly Metadata[]): void {
    this.edits.push(removeStatement(this.module.source, statement));
    for (const node of nodesAmong(operands)) this.debugRoots.push(node);
  }

  attachments(attachments: readonly Attachment[]): void {
    const { source } = this.module;
    for (const { name, node, start, end } of attachments) {
      const isDebug = name === "dbg" || isSpecialized(node);
      (isDebug ? this.debugRoots : this.otherRoots).push(node);
      if (!isDebug) continue;
      let before = start;
      while (isLineEnd(source[(before = startOfBlanks(source, before)) - 1])) before--;
      const from = source[before - 1] === Byte.Comma ? before - 1 : startOfBlanks(source, start);
      this.edits.push({ start: from, end, text: "" });
    }
  }

  instruction(instruction: Instruction): void {
    const { call, records, attachments } = instruction;
    for (const record of records) this.statement(record, record.operands);
    this.attachments(attachments);
    if (!call) return;
    const operands = call.args.flatMap((argument) => (argument.kind === "metadata" ? argument.metadata : []));
    if (isDebugName(intrinsicName(call))) this.statement(instruction, operands);
    else for (const node of nodesAmong(operands)) this.otherRoots.push(node);
  }

  /** A list that stays, without the debug nodes in it, such as the locations of a loop. */
  list(operands: readonly Metadata[]): void {
    const goes = operands.map((operand) => operand.kind === "node" && isSpecialized(operand.node));
    for (const edit of removeItems(this.module.source, operands, (index) => goes[index]!)) this.edits.push(edit);
  }

  namedList(operands: readonly Metadata[]): void {
    this.list(operands);
    for (const node of nodesAmong(operands)) this.otherRoots.push(node);
  }

  /** Removes the nodes that only debug info reaches. */
  nodes(): void {
    const { nodes } = this.module;
    const debug = reachedFrom(this.debugRoots, () => true);
    const others = this.otherRoots.concat(nodes.filter((node) => !debug.has(node)));
    const kept = reachedFrom(others, (node) => !isSpecialized(node));
    for (const node of kept) this.list(node.operands);
    for (const node of nodes) if (!kept.has(node)) this.statement(node, []);
  }
}

/** Undefined for a file with syntax errors, where not every use of a node is known. It parses every body again. */
export function dropDebugInfo(module: Module): Fix | undefined {
  if (module.syntaxFaults.length > 0) return undefined;
  const removal = new Removal(module);
  for (const global of module.globals) {
    removal.attachments(global.attachments);
    if (global.kind === "function" && !global.bodySpan && isDebugName(global.name.text)) removal.statement(global, []);
  }
  for (const list of module.namedMetadata) {
    if (isDebugName(list.name)) removal.statement(list, list.operands);
    else removal.namedList(list.operands);
  }
  for (const body of allBodies(module)) {
    if (body.syntaxFaults.length > 0) return undefined;
    for (const { instructions } of body.blocks)
      for (const instruction of instructions) removal.instruction(instruction);
  }
  removal.nodes();
  return { description: "remove all debug info", kind: "guess", edits: outermostEdits(removal.edits) };
}
