// Prepares the process for a long check. Import it before any other code of irsem.
import { putMainThreadFirst } from "./helper-threads.js";
import { bytesWorthTuning, expectedBytes, tuneV8 } from "./v8-flags.js";

// A worker has no arguments, and shares the flags of its process.
const bytes = expectedBytes(process.argv.slice(2));
export const isLong = bytes >= bytesWorthTuning;
if (isLong) {
  putMainThreadFirst();
  tuneV8(bytes);
}
