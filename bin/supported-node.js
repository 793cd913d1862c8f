// npm only warns of a Node that `engines` does not admit. Those that lack this function would crash on a large file.
if (!process.getBuiltinModule) {
  require("fs").writeSync(
    2,
    `error: irsem does not run on Node ${process.versions.node}, so nothing was checked\n` +
      "  = help: use Node 20.19 or a later Node 20, or Node 22.12 or later\n",
  );
  process.exit(2);
}
