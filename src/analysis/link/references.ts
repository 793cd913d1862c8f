import type { Body } from "../../ir/functions.js";
import { operandsOf, type GlobalValue } from "../../ir/globals.js";
import type { Module } from "../../ir/module.js";
import { innerValues, type GlobalRef, type Value } from "../../ir/values.js";
import { isOnlyMentioned } from "../values/mentions.js";
import { Use } from "./summary.js";

/** The global that a constant address points into. */
export function baseGlobal(pointer: Value): GlobalValue | undefined {
  if (pointer.kind === "global") return pointer.target;
  if (pointer.kind !== "expression") return undefined;
  const { opcode, operands } = pointer.operation;
  const keepsObject = opcode === "getelementptr" || opcode === "bitcast" || opcode === "addrspacecast";
  return keepsObject ? baseGlobal(operands[0]!) : undefined;
}

/** Which globals of a module name which others, and what for. A position is one in `Module.globals`. */
export class GlobalReferences {
  private readonly positions: ReadonlyMap<GlobalValue, number>;
  private readonly uses = new Map<GlobalValue, number>();
  private readonly inBodies = new Map<GlobalValue, Set<GlobalValue>>();
  private readonly inMetadata = new Set<GlobalValue>();
  private readonly baseObjects = new Map<GlobalValue, GlobalValue | undefined>();

  constructor(readonly module: Module) {
    this.positions = new Map(module.globals.map((global, position) => [global, position]));
  }

  noteMention(mention: GlobalRef, body: Body | undefined): void {
    const { target, isCallee } = mention;
    if (!target) return;
    this.noteUse(target, Use.Mentioned | (isCallee ? Use.Called : 0));
    if (body) this.inBodies.set(body.function, (this.inBodies.get(body.function) ?? new Set()).add(target));
    else if (isOnlyMentioned(mention, this.module, undefined)) this.inMetadata.add(target);
  }

  noteUse(global: GlobalValue | undefined, use: number): void {
    if (global) this.uses.set(global, this.usesOf(global) | use);
  }

  /** Bits of `Use`. */
  usesOf(global: GlobalValue): number {
    return this.uses.get(global) ?? 0;
  }

  /** The positions of the globals in its body, initializer or aliasee. */
  namedBy(global: GlobalValue): number[] {
    const named = new Set(this.inBodies.get(global));
    const values = operandsOf(global);
    for (const value of values) {
      if (value.kind === "global" && value.target) named.add(value.target);
      for (const inner of innerValues(value)) values.push(inner);
    }
    return this.positionsOf(named);
  }

  /** The positions of the globals that metadata names. */
  roots(): number[] {
    return this.positionsOf(this.inMetadata);
  }

  /** The global itself, or the one that a chain of aliases points into. */
  baseObject(global: GlobalValue): GlobalValue | undefined {
    const chain: GlobalValue[] = [];
    let object: GlobalValue | undefined = global;
    for (; object?.kind === "alias" && !this.baseObjects.has(object); object = baseGlobal(object.aliasee)) {
      // Marked at once, so that a cycle ends.
      this.baseObjects.set(object, undefined);
      chain.push(object);
    }
    if (object?.kind === "alias") object = this.baseObjects.get(object);
    for (const alias of chain) this.baseObjects.set(alias, object);
    return object;
  }

  private positionsOf(globals: ReadonlySet<GlobalValue>): number[] {
    return [...globals].flatMap((global) => this.positions.get(global) ?? []);
  }
}
