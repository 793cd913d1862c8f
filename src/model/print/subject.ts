import type { MetadataNode } from "../metadata/nodes.js";
import type { Global } from "../structure/globals.js";
import type { Module } from "../structure/module.js";
import type { NamedStruct } from "../types/type.js";
import type { Local } from "../values/value.js";

/** What a piece of a module's text stands for, and so what a diagnostic can be about. */
export type Subject = Module | Global | Local | NamedStruct | MetadataNode;
