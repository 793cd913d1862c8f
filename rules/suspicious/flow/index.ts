export { afterTerminator } from "./after-terminator.js";
export { blockAddressMisuse } from "./block-address-misuse.js";
export { undefinedBranch } from "./undefined-branch.js";
