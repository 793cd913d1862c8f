export { formatMismatch } from "./format-mismatch.js";
export { libraryDeclaration } from "./library-declaration.js";
export { lostAtLongjmp } from "./lost-at-longjmp.js";
export { mainSignature } from "./main-signature.js";
export { memcpyOverlap } from "./memcpy-overlap.js";
export { missingReturnsTwice } from "./missing-returns-twice.js";
export { nounwindThrows } from "./nounwind-throws.js";
export { unterminatedString } from "./unterminated-string.js";
