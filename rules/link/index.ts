export { conflictingFlags } from "./conflicting-flags.js";
export { conflictingTargets } from "./conflicting-targets.js";
export { declarationMismatch } from "./declaration-mismatch.js";
export { duplicateSymbol } from "./duplicate-symbol.js";
export { internalSymbol } from "./internal-symbol.js";
export { undefinedSymbol } from "./undefined-symbol.js";
export { unfitArgument } from "./unfit-argument.js";
