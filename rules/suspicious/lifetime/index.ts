export { doubleFree } from "./double-free.js";
export { invalidFree } from "./invalid-free.js";
export { useAfterFree } from "./use-after-free.js";
export { useAfterScope } from "./use-after-scope.js";
