// Runs three passes over a module, and prints the result.
// usage: npx tsx main.ts FILE.ll
import { readFileSync } from "node:fs";
import { parse, print } from "irsem/ir";
import { inlineCalls } from "./inline.js";
import { promoteSlots } from "./promote.js";
import { simplifyBlocks } from "./simplify.js";

const module = parse(readFileSync(process.argv[2]!));
for (const pass of [simplifyBlocks, promoteSlots, inlineCalls, simplifyBlocks]) {
  for (const func of module.functions) if (!func.isDeclaration) pass(func);
}
process.stdout.write(print(module));
