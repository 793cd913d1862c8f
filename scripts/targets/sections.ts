// Asks llc which sections it makes by itself, and which of their names a symbol cannot have.
import { lastAskedVersion } from "../../src/llvm/versions/targets.js";
import { ask, compiles, writeTable } from "./tools.js";

const triples = { elf: "x86_64-unknown-linux-gnu", coff: "x86_64-pc-windows-msvc" };

/** Something for each usual section. */
const sample = `
@zero = global i32 0
@one = global i32 1
@fixed = constant i32 1
@string = private unnamed_addr constant [2 x i8] c"a\\00"
@four = private unnamed_addr constant i32 1
@eight = private unnamed_addr constant i64 1
@sixteen = private unnamed_addr constant i128 1
@relocated = constant ptr @one
@threadZero = thread_local global i32 0
@threadOne = thread_local global i32 1
@llvm.global_ctors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 65535, ptr @f, ptr null }]
@llvm.global_dtors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 65535, ptr @f, ptr null }]
declare i32 @__gxx_personality_v0(...)
define void @f() personality ptr @__gxx_personality_v0 {
  invoke void @f() to label %done unwind label %pad
pad:
  landingpad { ptr, i32 } cleanup
  br label %done
done:
  ret void
}
!llvm.ident = !{!0}
!0 = !{!"sample"}
`;

/** Those of the object file's own tables do not show in assembly. */
const unlisted = [".symtab", ".strtab", ".eh_frame", ".comment", ".pdata"];

export function writeSections(): void {
  const rows = Object.entries(triples).map(([format, triple]) => {
    const assembly = ask(
      `llc-${lastAskedVersion}`,
      [`-mtriple=${triple}`, "-relocation-model=pic", "-o", "-"],
      sample,
    )!;
    const listed = [...assembly.matchAll(/^\t(?:\.section\t"?([^",\n]+)|(\.text|\.data|\.bss)$)/gm)];
    const names = new Set([...listed.map(([, named, builtIn]) => (named ?? builtIn)!), ...unlisted]);
    const refused = [...names].filter((name) => {
      const module = `${sample}@"${name}" = global i32 1`;
      return !compiles(lastAskedVersion, triple, module, ["-relocation-model=pic", "-filetype=obj"]);
    });
    return [format, ...refused.sort()].join(" ");
  });
  writeTable("sections", "object format, names of sections that no symbol can have ...", rows);
}
