// Bodies that are read for the sake of another function. Those in recent use are kept, so that most are parsed once.
import type { Body } from "../../ir/functions.js";
import type { FunctionValue } from "../../ir/globals.js";
import type { Module } from "../../ir/module.js";
import { defineModuleAnalysis, forgetAnalyses } from "../analysis.js";

/** In instructions. Once so many have been used, the bodies that have not been used among them are dropped. */
const room = 20_000;

class Shelf {
  private recent = new Map<FunctionValue, Body>();
  private older = new Map<FunctionValue, Body>();
  private used = 0;
  /** The body that the rules are checking. */
  current: Body | undefined = undefined;

  find(definition: FunctionValue): Body | undefined {
    if (this.current?.function === definition) return this.current;
    return this.recent.get(definition) ?? this.older.get(definition);
  }

  keep(body: Body): void {
    if (this.recent.has(body.function)) return;
    this.recent.set(body.function, body);
    for (const { instructions } of body.blocks) this.used += instructions.length;
  }

  /** Only between two functions: while one is checked, each body stays the same object. */
  makeRoom(): void {
    if (this.used <= room) return;
    this.older = this.recent;
    this.recent = new Map();
    this.used = 0;
  }
}

const shelfOf = defineModuleAnalysis(() => new Shelf());

/** A body that will not be asked for again. */
export function bodyOf(module: Module, definition: FunctionValue): Body {
  return shelfOf(module).find(definition) ?? module.parseBody(definition);
}

export function keptBody(module: Module, definition: FunctionValue): Body {
  const body = bodyOf(module, definition);
  shelfOf(module).keep(body);
  return body;
}

/** Every body, for a question about the whole module. That is about as costly as a second run. */
export function* keptBodies(module: Module): Generator<Body> {
  for (const global of module.globals) if (global.kind === "function" && global.bodySpan) yield bodyOf(module, global);
}

/** Hands a body to the rules. What they work out about it is dropped afterwards, even if the body is kept. */
export function checkBody(module: Module, definition: FunctionValue, check: (body: Body) => void): void {
  const shelf = shelfOf(module);
  const body = (shelf.current = bodyOf(module, definition));
  check(body);
  forgetAnalyses(body);
  shelf.current = undefined;
  shelf.makeRoom();
}
