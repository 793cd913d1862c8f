#!/usr/bin/env node
require("./supported-node.js");

const launcher = "../dist/launch.cjs";

function isBuilt() {
  try {
    require.resolve(launcher);
    return true;
  } catch {
    return false;
  }
}

if (isBuilt()) {
  require(launcher);
} else {
  process.stderr.write(
    "error: this copy of irsem has not been built, so nothing was checked\n" +
      "  = note: an install from git has to run irsem's `prepare` script, which bun and `--ignore-scripts` skip\n" +
      "  = help: in a clone of irsem, run `npm ci`; `npm pack` then writes a tarball that every installer takes\n",
  );
  process.exitCode = 2;
}
