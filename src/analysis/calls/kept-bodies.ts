// Bodies that an analysis of one function reads for the sake of another. The latest are kept, up to a total size.
import type { Body } from "../../ir/functions.js";
import type { FunctionValue } from "../../ir/globals.js";
import type { Module } from "../../ir/module.js";
import { defineModuleAnalysis } from "../analysis.js";

/** In bytes of text. */
const room = 1 << 20;

const shelfOf = defineModuleAnalysis(() => ({ bodies: new Map<FunctionValue, Body>(), used: 0 }));

export function keptBody(module: Module, definition: FunctionValue): Body {
  const shelf = shelfOf(module);
  let body = shelf.bodies.get(definition);
  if (!body) {
    body = module.parseBody(definition);
    if (shelf.used > room) shelf.bodies.clear();
    shelf.used = (shelf.bodies.size === 0 ? 0 : shelf.used) + body.end - body.start;
    shelf.bodies.set(definition, body);
  }
  return body;
}

export function* keptBodies(module: Module): Generator<Body> {
  for (const global of module.globals)
    if (global.kind === "function" && global.bodySpan) yield keptBody(module, global);
}
