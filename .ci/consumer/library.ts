// Compiled against the installed package with no other types present, and run on a module with one fixable error.
import { check, fix, format, listRules, type Diagnostic } from "irsem";

declare const process: { argv: string[] };

const source = process.argv[2];
const result = check(source, { path: "bad.ll", llvmVersion: 19 });
const [first]: readonly Diagnostic[] = result.diagnostics;
const mended: string = fix(source).output;
fix(source as string | Uint8Array).output satisfies string | Uint8Array;

if (!listRules().some(({ id }) => id === first.rule)) throw new Error("the rule is not listed");
if (check(mended).diagnostics.length > 0) throw new Error("the fix left a problem");
// @ts-expect-error -- the types must be real ones, which `any` would not show
if (first.severity === "fatal") throw new Error("there is no such severity");
console.log(format(result));
