// The built `irsem/ir`, with the types of its sources.
import type * as model from "../../src/model/index.js";

const entry = new URL("../../dist/ir.js", import.meta.url).href;

export const { constant, layoutOf, Module, parse, print, types } = (await import(entry)) as typeof model;
