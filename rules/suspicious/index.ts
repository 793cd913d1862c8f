export * from "./calls/index.js";
export * from "./flow/index.js";
export * from "./library/index.js";
export * from "./lifetime/index.js";
export * from "./memory/index.js";
export * from "./target/index.js";
export * from "./values/index.js";
