// Preloaded into one run of the bundle, to keep what V8 compiled for it.
process.on("exit", () => {
  const { renameSync, writeFileSync } = require("node:fs");
  const { script, cachePath } = require("../../dist/launch.cjs");
  writeFileSync(`${cachePath}.new`, script.createCachedData());
  renameSync(`${cachePath}.new`, cachePath);
});
