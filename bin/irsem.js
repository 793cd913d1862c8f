#!/usr/bin/env node
const launcher = "../dist/launch.cjs";

function isBuilt() {
  try {
    require.resolve(launcher);
    return true;
  } catch {
    return false;
  }
}

// npm only warns of a Node that `engines` does not admit. Those that lack this function would crash on a large file.
if (!process.getBuiltinModule) {
  process.stderr.write(
    `error: irsem does not run on Node ${process.versions.node}, so nothing was checked\n` +
      "  = help: use Node 20.19 or a later Node 20, or Node 22.12 or later\n",
  );
  process.exitCode = 2;
} else if (isBuilt()) {
  require(launcher);
} else {
  process.stderr.write(
    "error: this copy of irsem has not been built, so nothing was checked\n" +
      "  = note: an install from git has to run irsem's `prepare` script, which bun and `--ignore-scripts` skip\n" +
      "  = help: in a clone of irsem, run `npm ci`; `npm pack` then writes a tarball that every installer takes\n",
  );
  process.exitCode = 2;
}
