// The entry of dist/lsp.cjs: for `irsem lsp`, for an editor that runs the file itself, and for the server's workers.
import { parentPort } from "node:worker_threads";
import { serve } from "./serve.js";
import { workOn } from "./threads.js";

export { serve };

if (parentPort) workOn(parentPort);
else if (require.main === module) serve({ config: undefined, flags: {} });
