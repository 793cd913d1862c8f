// Writes dist/.
//   --types    also writes the library's declarations, which takes longer than all the rest
//   --profile  keeps the names of functions, which makes profiles readable and the start a little slower
import { writeFileSync } from "node:fs";
import "../generate.js";
import { bundleCommandLine, bundleLibrary } from "./bundles.js";
import { bundleLanguageServer } from "./lsp-bundle.js";
import { buildPage } from "./page.js";

await Promise.all([
  bundleCommandLine(process.argv.includes("--profile")),
  bundleLibrary(),
  bundleLanguageServer(),
  buildPage(),
]);
// Imported only now, since it may need what was generated.
const { jsonSchema } = await import("../../src/cli/config/schema.js");
writeFileSync("dist/irsemrc.schema.json", `${JSON.stringify(jsonSchema(), null, 2)}\n`);
if (process.argv.includes("--types")) (await import("./declarations.js")).writeDeclarations();
