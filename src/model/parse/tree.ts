// The types of the checker's tree under one name, since the model has its own for most of them.
export type * from "../../ir/attributes.js";
export type * from "../../ir/functions.js";
export type * from "../../ir/globals.js";
export type * from "../../ir/instructions.js";
export type * from "../../ir/metadata.js";
export type * from "../../ir/module.js";
export type * from "../../ir/names.js";
export type * from "../../ir/types.js";
export type * from "../../ir/values.js";
