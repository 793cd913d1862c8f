// The entry of dist/lsp.cjs: for `irsem lsp`, for an editor that runs the file itself, and for the server's worker.
import { parentPort } from "node:worker_threads";
import { work } from "../../lsp/checking/worker.js";
import { startServer } from "../../lsp/server.js";
import type { ConfigChoice } from "../config/resolver.js";
import { readConfiguration } from "./read-configuration.js";

export function serve(choice: ConfigChoice): void {
  startServer((file) => readConfiguration(choice, file), __filename);
}

if (parentPort) work(parentPort);
else if (require.main === module) serve({ config: undefined, flags: {} });
