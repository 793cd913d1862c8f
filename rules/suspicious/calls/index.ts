export { abiMismatch } from "./abi-mismatch.js";
export { aliasedArguments } from "./aliased-arguments.js";
export { conventionMismatch } from "./convention-mismatch.js";
export { noreturnReturns } from "./noreturn-returns.js";
export { nullAsNonnull } from "./null-as-nonnull.js";
export { signatureMismatch } from "./signature-mismatch.js";
export { tailCallStack } from "./tail-call-stack.js";
export { variadicFloat } from "./variadic-float.js";
