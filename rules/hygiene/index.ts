export { allocaOutsideEntry } from "./alloca-outside-entry.js";
export { overstatedAlignment } from "./overstated-alignment.js";
export { redundantTerminator } from "./redundant-terminator.js";
export { unportableCall } from "./unportable-call.js";
export { unreachableBlock } from "./unreachable-block.js";
export { unusedSymbol } from "./unused-symbol.js";
export { unusedValue } from "./unused-value.js";
