import { aBlock, aGlobal, aModule, demand, either } from "../core/demands.js";
import { none } from "../core/none.js";
import type { ReadOnly } from "../core/read-only.js";
import type { Attachment, DebugField, DebugRecord } from "../metadata/nodes.js";
import type { Block } from "../structure/block.js";
import type { Global } from "../structure/globals.js";
import type { Module } from "../structure/module.js";
import type { Value } from "../values/value.js";
import { assertVisitor, type Part, type ReadOnlyVisitor, type Visitor } from "./visitor.js";

type Inner = Value | DebugField;

class Walk {
  private readonly seen = new Set<Inner>();
  /** Whether the visitor asks for what lies inside operands and metadata. */
  private readonly goesInside: boolean;

  constructor(private readonly visitor: Visitor) {
    this.goesInside = visitor.constant !== undefined || visitor.metadata !== undefined;
  }

  module(module: Module): void {
    for (const global of module.globals) if (global.module === module) this.global(global);
    if (this.goesInside) this.inside([...module.namedMetadata.values(), module.looseNodes].flat());
  }

  global(global: Global): void {
    this.visitor.global?.(global);
    this.visit(global);
    if (this.goesInside) this.inside(held(global.operands, global.attachments, none));
    if (global.kind !== "function") return;
    for (const parameter of global.parameters) this.visit(parameter);
    for (const block of global.blocks) if (block.function === global) this.block(block);
  }

  block(block: Block): void {
    this.visit(block);
    for (const instruction of block.instructions) {
      if (instruction.block) this.visitor.instruction?.(instruction);
      if (instruction.block) this.visit(instruction);
      if (instruction.block && this.goesInside)
        this.inside(held(instruction.operands, instruction.attachments, instruction.records));
    }
  }

  private visit(part: Part): void {
    (this.visitor[part.kind] as ((part: Part) => void) | undefined)?.call(this.visitor, part);
  }

  private inside(roots: readonly Inner[]): void {
    const pending = roots.toReversed();
    while (pending.length > 0) {
      const part = pending.pop();
      if (typeof part !== "object" || part === null || "ownName" in part || this.seen.has(part)) continue;
      this.seen.add(part);
      for (const inner of this.open(part).toReversed()) pending.push(inner);
    }
  }

  /** Visits a constant or a node, and gives what it holds. */
  private open(part: Exclude<Extract<Inner, object>, Part>): readonly Inner[] {
    if (!("kind" in part)) return part;
    switch (part.kind) {
      case "metadata":
        return [part.metadata];
      case "metadata-value":
        return [part.value];
      case "metadata-string":
      case "debug-words":
      case "asm":
        return none;
      case "metadata-tuple":
      case "debug-arguments":
      case "debug-expression":
      case "debug-node":
        this.visitor.metadata?.(part);
        return part.kind === "debug-node" ? Object.values(part.fields) : "items" in part ? part.items : none;
      default:
        this.visitor.constant?.(part);
        return "operands" in part ? part.operands : none;
    }
  }
}

function held(
  operands: readonly Value[],
  attachments: readonly Attachment[],
  records: readonly DebugRecord[],
): Inner[] {
  return [...records.flatMap((record) => record.operands), ...operands, ...attachments.map(({ node }) => node)];
}

/**
 * Calls the visitor for each part of a module, global or block, in order and outer parts first. Each constant and node
 * is visited once. The visitor may edit: what it removes is skipped, and what it adds to a list under way is not visited.
 */
export function walk(root: Module | Global | Block, visitor: Visitor): void;
export function walk(root: ReadOnly<Module | Global | Block>, visitor: ReadOnlyVisitor): void;
export function walk(root: ReadOnly<Module | Global | Block>, visitor: Visitor): void {
  const part = root as Module | Global | Block;
  demand(part, either(aModule, either(aGlobal, aBlock), "a module, a global or a block"), "what is walked");
  assertVisitor(visitor);
  const walker = new Walk(visitor);
  if (part.kind === "module") walker.module(part);
  else if (part.kind === "block") walker.block(part);
  else walker.global(part);
}
