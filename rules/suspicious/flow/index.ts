export { afterTerminator } from "./after-terminator.js";
export { blockAddressMisuse } from "./block-address-misuse.js";
export { endlessLoop } from "./endless-loop.js";
export { reachedUnreachable } from "./reached-unreachable.js";
export { undefinedBranch } from "./undefined-branch.js";
