// usage: tsx main.ts primes.tiny | lli
import { readFileSync } from "node:fs";
import { check, format } from "irsem";
import { print } from "irsem/ir";
import { compile } from "./compile.js";
import { read } from "./read.js";

const path = process.argv[2]!;
const module = compile(read(readFileSync(path, "utf8")), path);

const result = check(module);
if (result.diagnostics.length > 0) console.error(format(result));
if (result.diagnostics.some(({ severity }) => severity === "error")) process.exit(1);

process.stdout.write(print(module));
