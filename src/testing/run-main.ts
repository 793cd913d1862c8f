import { run, type RunOptions, type RunResult } from "../index.js";

const declarations = `declare i32 @printf(ptr, ...)
declare ptr @malloc(i64)
declare void @free(ptr)
@decimal = constant [4 x i8] c"%d \\00"
define void @print(i32 %number) {
  call i32 (ptr, ...) @printf(ptr @decimal, i32 %number)
  ret void
}`;

/** Has lines as the body of `main`, which may call `@print`, `@malloc` and `@free`. The body starts on line 2. */
export function mainModule(body: string, others = ""): string {
  return `define i32 @main() {\n${body}\nret i32 0\n}\n${others}\n${declarations}\n`;
}

export function runMain(body: string, others = "", options: RunOptions = {}): RunResult {
  return run(mainModule(body, others), options);
}

/** What the run found, and not the check, each as `line rule: message`. */
export function faultsOf({ files }: RunResult): string[] {
  return files
    .flatMap(({ diagnostics }) => diagnostics)
    .filter(({ notes }) => notes.some((note) => note.startsWith("found while the program ran")))
    .map(({ span, rule, message }) => `${span.start.line} ${rule}: ${message}`);
}
