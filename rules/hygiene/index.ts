export { allocaOutsideEntry } from "./alloca-outside-entry.js";
export { unreachableBlock } from "./unreachable-block.js";
export { unusedSymbol } from "./unused-symbol.js";
export { unusedValue } from "./unused-value.js";
