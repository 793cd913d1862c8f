import type { MetadataNode } from "./metadata.js";
import type { Module } from "./module.js";
import type { NamedStruct } from "./types.js";
import type { Global } from "./values/globals.js";
import type { Local } from "./values/value.js";

/** What a piece of a module's text stands for, and so what a diagnostic can be about. */
export type Subject = Module | Global | Local | NamedStruct | MetadataNode;
