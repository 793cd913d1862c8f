export { addressSpace } from "./address-space.js";
export { alignment } from "./alignment.js";
export { atomicOperand } from "./atomic-operand.js";
export { atomicOrdering } from "./atomic-ordering.js";
export { logicalPointer } from "./logical-pointer.js";
