import { serve as serveOn } from "../../lsp/server.js";
import type { ConfigChoice } from "../config/resolver.js";
import { configurationSources } from "./configuration-source.js";
import { connectStandardStreams, watchClient } from "./stdio.js";
import { threadsOf } from "./threads.js";

/** Speaks the protocol on standard input and output, and ends the process when the client has gone. */
export function serve(choice: ConfigChoice): void {
  const { connection, exit } = connectStandardStreams();
  const startWorker = threadsOf(__filename);
  serveOn(connection, { startWorker, configurationOf: configurationSources(choice, startWorker), watchClient, exit });
}
