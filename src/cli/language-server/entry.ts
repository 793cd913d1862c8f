// The entry of dist/lsp.cjs: for `irsem lsp`, for an editor that runs the file itself, and for the server's workers.
import { parentPort } from "node:worker_threads";
import { serve as serveOn } from "../../lsp/server.js";
import type { ConfigChoice } from "../config/resolver.js";
import { configurationSources } from "./configuration-source.js";
import { connectStandardStreams, watchClient } from "./stdio.js";
import { threadsOf, workOn } from "./threads.js";

/** Speaks the protocol on standard input and output, and ends the process when the client has gone. */
export function serve(choice: ConfigChoice): void {
  const { connection, exit } = connectStandardStreams();
  const startWorker = threadsOf(__filename);
  serveOn(connection, { startWorker, configurationOf: configurationSources(choice, startWorker), watchClient, exit });
}

if (parentPort) workOn(parentPort);
else if (require.main === module) serve({ config: undefined, flags: {} });
