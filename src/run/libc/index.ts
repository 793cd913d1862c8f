import type { Library } from "../library/interface.js";

/** The C library for console programs. */
export const libc: Library = { functions: new Map(), variables: new Map() };
