// Writes dist/.
//   --types    also writes the library's declarations, which takes longer than all the rest
//   --profile  keeps the names of functions, which makes profiles readable and the start a little slower
import { rmSync, writeFileSync } from "node:fs";
import "../generate.js";
import { bundleCommandLine, bundleLibrary } from "./bundles.js";
import { writeCodeCache } from "./code-cache.js";
import { bundleLanguageServer } from "./lsp-bundle.js";

// V8 would take an old cache for a new bundle of the same length.
rmSync("dist/cli.cache", { force: true });
await Promise.all([bundleCommandLine(process.argv.includes("--profile")), bundleLibrary(), bundleLanguageServer()]);
// Imported only now, since it may need what was generated.
const { jsonSchema } = await import("../../src/cli/config/schema.js");
writeFileSync("dist/irsemrc.schema.json", `${JSON.stringify(jsonSchema(), null, 2)}\n`);
writeCodeCache();
if (process.argv.includes("--types")) (await import("./declarations.js")).writeDeclarations();
