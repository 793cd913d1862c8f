export { byteType } from "./byte-type.js";
export { obsoleteDebugInfo } from "./obsolete-debug-info.js";
export { oldCallType } from "./old-call-type.js";
export { oldSyntax } from "./old-syntax.js";
export { removedSyntax } from "./removed-syntax.js";
export { unsupportedKeyword } from "./unsupported-keyword.js";
