// Writes dist/.
import { buildSync } from "esbuild";
import "./generate.js";

buildSync({
  entryPoints: ["src/cli/main.ts"],
  outfile: "dist/cli.cjs",
  bundle: true,
  platform: "node",
  target: "node20",
});
