// Checks irsem's SARIF for some files against the OASIS schema.
// usage: tsx scripts/validate-sarif.ts SCHEMA PATH...
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import draft04 from "ajv-draft-04";
import formats from "ajv-formats";

const [schemaPath, ...paths] = process.argv.slice(2);
if (schemaPath === undefined) throw new Error("usage: validate-sarif.ts SCHEMA PATH...");

const ajv = new draft04.default({ strict: false, unicodeRegExp: false });
formats.default(ajv);
const meetsSchema = ajv.compile(JSON.parse(readFileSync(schemaPath, "utf8")) as object);

function validate(options: readonly string[], parts: readonly string[]): void {
  // The missing file puts a failure in the log as well, and the example has debug info.
  const files = ["no-such-file.ll", "docs/examples/inlined.ll", ...paths];
  const args = ["bin/irsem.js", "check", "--no-config", "--format", "sarif", ...options, ...files];
  const { stdout } = spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: Infinity });
  if (!meetsSchema(JSON.parse(stdout))) throw new Error(ajv.errorsText(meetsSchema.errors));
  for (const part of parts) {
    if (!stdout.includes(part)) throw new Error(`the log has no ${part}, so that part went unchecked`);
  }
}

const lists = ["relatedLocations", "logicalLocations", "fixes", "toolExecutionNotifications"];
validate([], [...lists.map((name) => `"${name}":[{`), "[inlined at "]);
validate(["--source-first"], ["[in the IR at "]);
console.log("the SARIF log meets the schema");
