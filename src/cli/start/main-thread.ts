import { commandLine } from "../files/names.js";
import { main } from "../main.js";
import { guardEnding } from "./ending.js";

export async function runMainThread(): Promise<void> {
  const args = commandLine();
  // The language server ends the process itself.
  const end = args[0] === "lsp" ? (code: number) => process.exit(code) : guardEnding();
  const code = await main(args);
  // A promise that a plugin has left to fail is heard of only in the next turn.
  await new Promise(setImmediate);
  // `main` has waited for all its output, and leaving at once spares taking the heap apart.
  end(code);
}
