// Times the built irsem on extreme shapes of input, at full and at half size, within a 2 GB heap.
// usage: npm run bench:extremes [-- PART-OF-A-NAME]
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { irsemCheck, measure } from "./measure.js";

interface Extreme {
  readonly name: string;
  readonly size: number;
  readonly write: (size: number) => string;
  readonly exitCode?: number;
  readonly options?: readonly string[];
}

function repeat(times: number, part: (index: number) => string, separator = "\n"): string {
  return Array.from({ length: times }, (_, index) => part(index)).join(separator);
}

const define = (...lines: string[]): string =>
  `define i32 @f(i32 %n, i1 %c, ptr %p) {\nentry:\n${lines.join("\n")}\n}\n`;

/** Blocks that each use a stack slot and the value of the block before. */
function blocks(size: number, branch: (index: number) => string): string {
  return define(
    "%slot = alloca i32\n%v0 = add i32 %n, 1\nstore i32 0, ptr %slot\nbr label %b0",
    repeat(
      size,
      (i) =>
        `b${i}:\n%l${i} = load i32, ptr %slot\n%v${i + 1} = add i32 %v${i}, %l${i}\nstore i32 %v${i + 1}, ptr %slot\n${branch(i)}`,
    ),
    `b${size}:\nret i32 %v${size}`,
  );
}

const heap = "declare ptr @malloc(i64)\ndeclare ptr @realloc(ptr, i64)\ndeclare void @free(ptr)\n";

/** Many objects that all live through one long row of branches, and are each used on one side of it. */
function longLives(size: number, make: (name: string) => string, end: (name: string) => string): string {
  return define(
    repeat(size, (i) => make(`%o${i}`)),
    "br label %b0",
    repeat(
      size,
      (i) =>
        `b${i}:\nbr i1 %c, label %use${i}, label %end${i}\nuse${i}:\nstore i8 0, ptr %o${i}\nbr label %b${i + 1}\n` +
        `end${i}:\n${end(`%o${i}`)}\nbr label %b${i + 1}`,
    ),
    `b${size}:\nbr i1 %c, label %last, label %done\nlast:`,
    repeat(size, (i) => `store i8 1, ptr %o${i}`),
    "br label %done\ndone:\nret i32 0",
  );
}

const debugHeader = `!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, emissionKind: FullDebug)
!1 = !DIFile(filename: "a.c", directory: "")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "f", file: !1, spFlags: DISPFlagDefinition, unit: !0)
`;

/** Functions that each store their own address in a member, and call what that member of another struct holds. */
function closures(size: number, args: string): string {
  return repeat(
    size,
    (i) => `define void @f${i}(ptr %p, ptr %q) {
      %own = getelementptr { ptr, i32 }, ptr %p, i32 0, i32 0
      store ptr @f${i}, ptr %own
      %other = getelementptr { ptr, i32 }, ptr %q, i32 0, i32 0
      %code = load ptr, ptr %other
      call void %code(${args})
      ret void
    }`,
  );
}

const extremes: readonly Extreme[] = [
  { name: "a chain of blocks", size: 200_000, write: (size) => blocks(size, (i) => `br label %b${i + 1}`) },
  {
    name: "nested back edges",
    size: 200_000,
    write: (size) =>
      blocks(size, (i) =>
        i < size / 2 ? `br label %b${i + 1}` : `br i1 %c, label %b${size - 1 - i}, label %b${i + 1}`,
      ),
  },
  {
    name: "a switch and a phi",
    size: 200_000,
    write: (size) =>
      define(
        `switch i32 %n, label %join [\n${repeat(size, (i) => `i32 ${i}, label %b${i}`)}\n]`,
        repeat(size, (i) => `b${i}:\nbr label %join`),
        `join:\n%v = phi i32 [ -1, %entry ], ${repeat(size, (i) => `[ ${i}, %b${i} ]`, ", ")}\nret i32 %v`,
      ),
  },
  {
    name: "heap objects with long lives",
    size: 50_000,
    write: (size) =>
      heap +
      longLives(
        size,
        (name) => `${name} = call ptr @malloc(i64 1)`,
        (name) => `call void @free(ptr ${name})`,
      ),
  },
  {
    name: "slots with long lives",
    size: 50_000,
    write: (size) =>
      longLives(
        size,
        (name) => `${name} = alloca i8`,
        (name) => `call void @llvm.lifetime.end.p0(ptr ${name})`,
      ),
  },
  {
    name: "one pointer resized in nested loops",
    size: 50_000,
    write: (size) =>
      heap +
      define(
        "br label %b0",
        repeat(
          size,
          (i) =>
            `b${i}:\n%old${i} = load ptr, ptr %p\n%new${i} = call ptr @realloc(ptr %old${i}, i64 8)\nstore ptr %new${i}, ptr %p\n` +
            `%failed${i} = icmp eq ptr %new${i}, null\nbr i1 %failed${i}, label %b${Math.floor(i / 2)}, label %b${i + 1}`,
        ),
        `b${size}:\nret i32 0`,
      ),
  },
  {
    name: "one pointer freed in every case of a switch",
    size: 100_000,
    write: (size) =>
      heap +
      define(
        `switch i32 %n, label %join [\n${repeat(size, (i) => `i32 ${i}, label %b${i}`)}\n]`,
        repeat(size, (i) => `b${i}:\ncall void @free(ptr %p)\ncall i32 @unknown()\nbr label %join`),
        `join:\n${repeat(size, () => "store i8 0, ptr %p")}\nret i32 0`,
      ) +
      "declare i32 @unknown()\n",
  },
  {
    name: "a ring of calls that pass a slot on",
    size: 50_000,
    write: (size) =>
      repeat(
        size,
        (i) =>
          `define void @f${i}(ptr %p) {\n%slot = alloca i32\nstore i32 0, ptr %p\n` +
          `call void @f${(i + 1) % size}(ptr %p)\ncall void @f${(i + size - 1) % size}(ptr %slot)\nret void\n}`,
      ),
  },
  {
    name: "counted loops that allocate",
    size: 50_000,
    write: (size) =>
      define(
        "br label %b0\nb0:\nbr label %b1",
        repeat(
          size,
          (i) =>
            `b${i + 1}:\n%i${i} = phi i32 [ 0, %b${i} ], [ %next${i}, %b${i + 1} ]\nalloca i8\n%next${i} = add i32 %i${i}, 1\n` +
            `%more${i} = icmp ult i32 %next${i}, 200\nbr i1 %more${i}, label %b${i + 1}, label %b${i + 2}`,
        ),
        `b${size + 1}:\nret i32 0`,
      ),
  },
  {
    name: "a chain of tuples",
    size: 200_000,
    write: (size) => `!chain = !{!0}\n${repeat(size, (i) => `!${i} = !{!${i + 1}}`)}\n!${size} = !{}\n`,
  },
  {
    name: "a chain of scopes, each used",
    size: 200_000,
    write: (size) =>
      `define void @f(ptr %p) !dbg !3 {\n${repeat(size, (i) => `store i8 0, ptr %p, !dbg !DILocation(scope: !${i + 4})`)}\nret void\n}\n` +
      `${debugHeader}${repeat(size, (i) => `!${i + 4} = distinct !DILexicalBlock(scope: !${i + 3})`)}\n`,
  },
  {
    name: "a constant array",
    size: 2_000_000,
    write: (size) => `@table = constant [${size} x i32] [${repeat(size, (i) => `i32 ${i}`, ", ")}]\n`,
  },
  {
    name: "types that each hold the last twice",
    size: 50,
    write: (size) =>
      `%t0 = type { i8 }\n${repeat(size, (i) => `%t${i + 1} = type { %t${i}, %t${i} }`)}\n@g = global %t${size} zeroinitializer\n` +
      define(`%a = alloca %t${size}\n%v = load %t${size}, ptr @g\nstore %t${size} %v, ptr %a\nret i32 0`),
  },
  {
    name: "a nested constant that is used often",
    size: 1000,
    write: (size) =>
      "@g = global i8 0\n" +
      define(
        `%q = getelementptr i8, ptr @g, i64 ptrtoint (${"ptr getelementptr (i8, ".repeat(size)}ptr null${", i64 0)".repeat(size)} to i64)`,
        repeat(50 * size, () => "store i8 0, ptr %q"),
        "ret i32 0",
      ),
  },
  {
    name: "unclosed block comments",
    size: 100_000,
    exitCode: 1,
    write: (size) => repeat(size, (i) => `define void @f${i}() {\n/* * * * *\nret void\n}`),
  },
  {
    name: "functions and block comments on one line",
    size: 100_000,
    exitCode: 1,
    options: ["--llvm-version=18"],
    write: (size) => repeat(size, (i) => `define void @f${i}() { /* c */ ret void }`, " "),
  },
  {
    name: "a chain of lit substitutions",
    size: 200_000,
    options: ["--lit"],
    write: (size) => `${repeat(size, (i) => `; DEFINE: %{a${i}} = %{a${i + 1}}`)}\n; RUN: opt %{a0} %s\n`,
  },
  {
    name: "syntax errors",
    size: 200_000,
    exitCode: 1,
    write: (size) =>
      define(
        repeat(size, (i) => `%v${i} = ad i32 %n, 1`),
        "ret i32 0",
      ),
  },
  {
    name: "undefined names",
    size: 200_000,
    exitCode: 1,
    write: (size) =>
      define(
        repeat(size, (i) => `%value${i} = add i32 %valeu${i}, 1`),
        "ret i32 0",
      ),
  },
  {
    name: "dominance errors",
    size: 200_000,
    exitCode: 1,
    write: (size) =>
      define(
        "br label %b0",
        repeat(size, (i) => `b${i}:\n%v${i} = add i32 %v${i + 1}, 1\nbr label %b${i + 1}`),
        `b${size}:\n%v${size} = add i32 0, 0\nret i32 0`,
      ),
  },
  {
    name: "unclosed functions",
    size: 200_000,
    exitCode: 1,
    write: (size) => `${repeat(size, (i) => `define void @f${i}() {\nret void`)}\n`,
  },
  {
    name: "globals that each point to an allocation",
    size: 40_000,
    write: (size) =>
      heap +
      repeat(size, (i) => `@g${i} = internal global ptr null\n`, "") +
      define(
        repeat(size, (i) => `%o${i} = load ptr, ptr @g${i}\nstore i8 0, ptr %o${i}`),
        repeat(size, (i) => `%m${i} = call ptr @malloc(i64 8)\nstore ptr %m${i}, ptr @g${i}`),
        "ret i32 0",
      ),
  },
  {
    name: "tests of a phi that names itself on many edges",
    size: 20_000,
    write: (size) =>
      "declare i32 @putchar(i32)\n" +
      define(
        "%x = alloca i32\nbr label %head",
        `head:\n%s = phi i32 [%n, %entry], ${repeat(size, (i) => `[%s, %c${i}]`, ", ")}`,
        `%k = call i32 @putchar(i32 1)\nswitch i32 %k, label %test [${repeat(size, (i) => `i32 ${i}, label %c${i}`)}]`,
        repeat(size, (i) => `c${i}:\nbr label %head`),
        "test:\nswitch i32 %s, label %next [i32 0, label %set]",
        "next:\n%more = icmp sge i32 %s, 5\nbr i1 %more, label %set, label %rest",
        "set:\nstore i32 1, ptr %x\nbr label %join",
        "rest:\ncall i32 @putchar(i32 63)\nbr label %join",
        "join:\n%value = load i32, ptr %x\ncall i32 @putchar(i32 %value)\nret i32 0",
      ),
  },
  { name: "closures that share a struct", size: 50_000, write: (size) => closures(size, "ptr %p, ptr %q") },
  { name: "closures that are all called wrongly", size: 50_000, write: (size) => closures(size, "ptr %p") },
];

const folder = mkdtempSync(join(tmpdir(), "irsem-extremes-"));
console.log("| input | size | seconds | at half the size | peak MiB |\n| --- | --- | --- | --- | --- |");
try {
  for (const { name, size, write, exitCode, options = [] } of extremes.filter((extreme) =>
    extreme.name.includes(process.argv[2] ?? ""),
  )) {
    const [full, half] = [size, size / 2].map((scale) => {
      writeFileSync(join(folder, "extreme.ll"), write(scale));
      return measure([...irsemCheck("extreme.ll", "--max-old-space-size=2048"), ...options], folder, exitCode);
    });
    const cells = [
      name,
      size.toLocaleString("en"),
      full!.seconds.toFixed(1),
      half!.seconds.toFixed(1),
      full!.megabytes.toFixed(0),
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
