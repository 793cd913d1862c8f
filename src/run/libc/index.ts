import type { Library } from "../library/interface.js";
import { byteFunctions } from "./mem-functions.js";
import { ctypeFunctions } from "./ctype.js";
import { errnoFunctions } from "./errno.js";
import { heapFunctions } from "./heap.js";
import { mathFunctions } from "./math/functions.js";
import { numberFunctions } from "./numbers.js";
import { processFunctions, processVariables } from "./process.js";
import { randomFunctions } from "./random.js";
import { sortingFunctions } from "./sorting.js";
import { fileFunctions, fileVariables } from "./stdio/files.js";
import { inputFunctions } from "./stdio/input.js";
import { outputFunctions } from "./stdio/output.js";
import { printfFunctions } from "./stdio/printf.js";
import { scanfFunctions } from "./stdio/scanf.js";
import { stringFunctions } from "./strings.js";
import { timeFunctions } from "./time.js";

function byName<Entry>(...tables: readonly Readonly<Record<string, Entry>>[]): Map<string, Entry> {
  const rows = tables.flatMap((table) => Object.entries(table));
  return new Map(rows.flatMap(([names, entry]) => names.split(" ").map((name) => [name, entry] as const)));
}

/** The C library for console programs. It behaves as glibc does in the "C" locale. */
export const libc: Library = {
  functions: byName(
    byteFunctions,
    ctypeFunctions,
    errnoFunctions,
    fileFunctions,
    heapFunctions,
    inputFunctions,
    mathFunctions,
    numberFunctions,
    outputFunctions,
    printfFunctions,
    processFunctions,
    randomFunctions,
    scanfFunctions,
    sortingFunctions,
    stringFunctions,
    timeFunctions,
  ),
  variables: byName(fileVariables, processVariables),
};
