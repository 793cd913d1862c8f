import type { LibraryFunction } from "../library/interface.js";

/** A key lists the names of one function, with spaces between them. */
export type FunctionTable = Readonly<Record<string, LibraryFunction>>;
