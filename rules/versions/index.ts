export { oldSyntax } from "./old-syntax.js";
export { unsupportedKeyword } from "./unsupported-keyword.js";
