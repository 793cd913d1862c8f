export { foreignIntrinsic } from "./foreign-intrinsic.js";
export { hugeValue } from "./huge-value.js";
export { layoutMismatch } from "./layout-mismatch.js";
export { missingConvergent } from "./missing-convergent.js";
export { symbolName } from "./symbol-name.js";
export { unsplitCoroutine } from "./unsplit-coroutine.js";
export { unsupportedConvention } from "./unsupported-convention.js";
