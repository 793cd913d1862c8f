export { phiFirst } from "./phi-first.js";
export { syntax } from "./syntax.js";
