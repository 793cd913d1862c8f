export { formatMismatch } from "./format-mismatch.js";
export { memcpyOverlap } from "./memcpy-overlap.js";
export { unterminatedString } from "./unterminated-string.js";
