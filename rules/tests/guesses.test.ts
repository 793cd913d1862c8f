// Where a help spells out a change, an unsafe fix makes it, and a safe one does not.
import { expect, test } from "vitest";
import { check, fix } from "../../src/index.js";

const inBody = (text: string) => `%Pair = type { i32, i32 }
@total = global i32 0
declare i32 @printf(ptr, ...)
declare void @take(i32)
define void @f(i32 %count, ptr %p, double %d, float %ratio) {
entry:
  ${text}
  ret void
}
`;
const textOf = (output: string | Uint8Array) => Buffer.from(output).toString();

function expectGuess(before: string, after: string): void {
  expect(check(before).diagnostics.map((diagnostic) => diagnostic.fix?.kind)).toContain("guess");
  expect(textOf(fix(before).output)).toBe(before);
  expect(textOf(fix(before, { unsafe: true }).output)).toBe(after);
  expect(check(after).diagnostics).toEqual([]);
}

test.each([
  ["add i32 %cuont, %cuont", "add i32 %count, %count"],
  ["load i32, ptr %total", "load i32, ptr @total"],
  ["alloca %Pari", "alloca %Pair"],
  ["add i32 count, count", "add i32 %count, %count"],
  ["laod i32, ptr %p", "load i32, ptr %p"],
  ["div int %count, 2", "sdiv i32 %count, 2"],
  ["icmp <= i32 %count, 2", "icmp sle i32 %count, 2"],
  ["icmp slt double %d, 2", "fcmp olt double %d, 2.0"],
  ["add nsw double %d, .5", "fadd double %d, 0.5"],
  ["fneg double 1e5", "fneg double 1.0e5"],
  ["alloca i8[4]", "alloca [4 x i8]"],
  ["load i32 %p", "load i32, ptr %p"],
  ["load i32, ptr %p, align 3", "load i32, ptr %p, align 2"],
  ["load atomic i32, ptr %p, align 4", "load atomic i32, ptr %p seq_cst, align 4"],
  ["load atomic i32, ptr %p seq_cst", "load atomic i32, ptr %p seq_cst, align 4"],
  ["store %count, %p", "store i32 %count, ptr %p"],
  ["store ptr %p, i32 1", "store i32 1, ptr %p"],
  ["store ptr 0, ptr %p", "store ptr null, ptr %p"],
  ["%x = store i32 1, ptr %p", "store i32 1, ptr %p"],
  ["%x = tail call void @take(i32 1)", "tail call void @take(i32 1)"],
  ["x = add i32 1, 1 // one", "%x = add i32 1, 1 ; one"],
  ["@take(i32 1)", "call void @take(i32 1)"],
  ["zext ptr %p to i64", "ptrtoint ptr %p to i64"],
  ["getelementptr %Pair, ptr %p, i64 0, i64 1", "getelementptr %Pair, ptr %p, i64 0, i32 1"],
  ["%x = add i64 %count, 1", "%sext = sext i32 %count to i64\n  %x = add i64 %sext, 1"],
  [
    "call i32 (ptr, ...) @printf(ptr %p, float %ratio)",
    "%fpext = fpext float %ratio to double\n  call i32 (ptr, ...) @printf(ptr %p, double %fpext)",
  ],
  ["br next\nnext:", "br label %next\nnext:"],
  ["call void @take(i32 1) ; last\nnext:", "call void @take(i32 1) ; last\n  br label %next\nnext:"],
  [
    "br i32 %count, label %next, label %next\nnext:",
    "%icmp = icmp ne i32 %count, 0\n  br i1 %icmp, label %next, label %next\nnext:",
  ],
])("in a function, %s", (before, after) => {
  expectGuess(inBody(before), inBody(after));
  expectGuess(inBody(before).replaceAll("\n", "\r\n"), inBody(after).replaceAll("\n", "\r\n"));
});

test.each([
  ["call i32 @puts(ptr %p)", "declare i32 @puts(ptr)"],
  ['call void @"größe"(%Pair zeroinitializer)', 'declare void @"größe"(%Pair)'],
  ["load i64, ptr @elsewhere", "@elsewhere = external global i64"],
])("%s gets its declaration", (use, declaration) => expectGuess(inBody(use), `${inBody(use)}\n${declaration}\n`));

test.each([
  ["@g = global i32\n@h = global i8 0", "@g = global i32 zeroinitializer\n@h = global i8 0"],
  ["@g = global private i32 0", "@g = private global i32 0"],
  ["@g = internal hidden global i32 0", "@g = internal global i32 0"],
  ["@g = global [2 x i8] [i8 1]", "@g = global [1 x i8] [i8 1]"],
  ['@g = constant [4 x i8] "a\\nb"', '@g = constant [3 x i8] c"a\\0Ab"'],
  ["@g = global <{ i8 }> { i8 1 }", "@g = global <{ i8 }> <{ i8 1 }>"],
  ['target datalayout = "e--i64:64"', 'target datalayout = "e-i64:64"'],
  ["declare void @f()\ndefine void @f() {\n  ret void\n}", "define void @f() {\n  ret void\n}"],
  ["@p = global ptr @q ; irsem-disable-line undefined-nmae", "@p = global ptr @q ; irsem-disable-line undefined-name"],
  ["@p = global ptr @q ; irsem-disabel-line", "@p = global ptr @q ; irsem-disable-line"],
  ["@g = global i8 0 ; irsem-disable-line syntax dominance", "@g = global i8 0"],
  ["; irsem-disable-file syntax\n@g = global i8 0", "@g = global i8 0"],
  ["%T = { i8 }", "%T = type { i8 }"],
  ["declare i32 @f(void)", "declare i32 @f()"],
  ["declare void @f() memory(raed)", "declare void @f() memory(read)"],
  ["declare void @f() {\n  ret void\n}", "define void @f() {\n  ret void\n}"],
  ["define void @f() {\n  ret void", "define void @f() {\n  ret void\n}"],
  ["define void @f() {\n  ret i32 0\n}", "define void @f() {\n  ret void\n}"],
  ['!0 = !DIFile(filname: "a", directory: "")', '!0 = !DIFile(filename: "a", directory: "")'],
  ['@g = global i8 0\nsource_filename = "a.c"', 'source_filename = "a.c"\n@g = global i8 0'],
])("at the top level, %s", (before, after) => expectGuess(`${before}\n`, `${after}\n`));

test.each([
  ["constant i8", "global i8", "@g = constant i8 0\ndefine void @f() {\n  store i8 1, ptr @g\n  ret void\n}\n"],
  [
    "sqtr",
    "sqrt",
    "declare double @llvm.sqtr.f64(double)\ndefine double @f(double %x) {\n  %y = call double @llvm.sqtr.f64(double %x)\n  ret double %y\n}\n",
  ],
  [
    "@f() {",
    "@f() personality ptr @my_personality {",
    "declare i32 @my_personality(...)\ndefine void @f() {\n  resume i8 0\n}\n",
  ],
])("%s becomes %s", (slip, mended, text) => expectGuess(text, text.replaceAll(slip, mended)));

test("a guess that would cause another error is not offered, and leaves no note", () => {
  const [finding] = check(inBody("alloca %Unheard")).diagnostics;
  expect([finding!.rule, finding!.fix, finding!.notes]).toEqual(["undefined-name", undefined, []]);
});

const mended = (text: string) => textOf(fix(text, { unsafe: true }).output);
const times = (count: number, line: (index: number) => string) => Array.from({ length: count }, (_, at) => line(at));

test("one guess mends every use of a misspelt name", () => {
  const text = inBody(times(40, (index) => `%v${index} = add i32 %cuont, 1`).join("\n"));
  expect(check(text).diagnostics.map(({ fix }) => fix?.edits.length)).toEqual([40]);
  expectGuess(text, text.replaceAll("cuont", "count"));
});

test.each([
  [40, "float 1.0"],
  [100, "float 1.0f"],
])("%i slips in one statement are all mended or all left, and cost no other fix", (count, element) => {
  const table = (each: string) => `@a = global [${count} x float] [${times(count, () => each).join(", ")}]\n`;
  const string = (length: number) => `@s = constant [${length} x i8] c"ab\\00"\n`;
  expect(mended(table("float 1.0f") + string(2))).toBe(table(element) + string(3));
});

const long = `%${"long_".repeat(12)}name`;

test.each([
  [`declare void @f(${long}: i32)`, `declare void @f(i32 ${long})`],
  ['declare void @f(%"a\\5Cö": i32)', 'declare void @f(i32 %"a\\5Cö")'],
  [
    `${long} = type { i8 }\n@g = external global ${long}[3]`,
    `${long} = type { i8 }\n@g = external global [3 x ${long}]`,
  ],
  [
    `${long} = type { i8 }\n@g = external global [${long} x 3]`,
    `${long} = type { i8 }\n@g = external global [3 x ${long}]`,
  ],
])("a name that a guess moves stays as it was written: %s", (before, after) =>
  expectGuess(`${before}\n`, `${after}\n`),
);

test.each([
  "declare void @f(%x: [4 x i32])",
  "declare void @f(%x: i8*)",
  "@g = external global i8*[4]",
  "@g = external global i32[4][5]",
])("no guess tears a type apart: %s", (line) => {
  expect(check(`${line}\n`).diagnostics.map(({ fix }) => fix)).toEqual([undefined]);
});

test("a line that guesses cannot make readable stays as it was, though an editor may take the first step", () => {
  const text = inBody("x = count + 1\n  y = add i32 1, 1");
  expect(check(text).diagnostics[0]!.fix?.description).toBe("add `%`");
  expect(mended(text)).toBe(text.replace("y =", "%y ="));
});

const printing = (format: string, before: string, argument: string) =>
  `@format = constant [${format.length + 1} x i8] c"${format}\\00"\n` +
  inBody(`%flag = icmp eq i32 %count, 0${before}\n  call i32 (ptr, ...) @printf(ptr @format, ${argument})`);

test.each([
  ["%d", "i1 %flag", "\n  %zext = zext i1 %flag to i32", "i32 %zext"],
  ["%d", "i1 true", "", "i32 1"],
  ["%lld", "i32 %count", "\n  %sext = sext i32 %count to i64", "i64 %sext"],
  ["%llu", "i32 %count", "\n  %zext = zext i32 %count to i64", "i64 %zext"],
  ["%lld", "i32 noundef %count", "\n  %sext = sext i32 %count to i64", "i64 noundef %sext"],
  ["%lld", "i32 noundef 1", "", "i64 noundef 1"],
  ["%lld", "i32 -1", "", "i64 -1"],
  ["%llx", "i32 -1", "", "i64 4294967295"],
])("for the format %s, %s is extended", (format, argument, cast, extended) =>
  expectGuess(printing(format, "", argument), printing(format, cast, extended)),
);

test.each([
  ["load i32, i64* %p", "load i32, ptr %p"],
  ["load i32, i64* @total", "load i32, i32* @total"],
  [
    "%a = alloca [9 x i32]\n  %e = getelementptr [9 x i32], ptr %a, i32 %count\n  store i32 1, ptr %e",
    "%a = alloca [9 x i32]\n  %e = getelementptr [9 x i32], ptr %a, i32 0, i32 %count\n  store i32 1, ptr %e",
  ],
  [
    "%s = alloca ptr\n  store ptr %p, ptr %s\n  %e = getelementptr i32, ptr %s, i32 %count\n  store i32 1, ptr %e",
    "%s = alloca ptr\n  store ptr %p, ptr %s\n  %load = load ptr, ptr %s\n  %e = getelementptr i32, ptr %load, i32 %count\n  store i32 1, ptr %e",
  ],
  ["call void @take(i32 cold 1)", "call void @take(i32 1) cold"],
  ["call void @take(i32 1) noundef", "call void @take(i32 noundef 1)"],
  ["call ptr %p(ptr %p) align 4", "call align 4 ptr %p(ptr %p)"],
])("a pointer or an attribute is put right in %s", (before, after) => expectGuess(inBody(before), inBody(after)));

test.each([
  ["declare ptr @f(i64) nonnull", "declare nonnull ptr @f(i64)"],
  ["declare void @f(i64, ptr %p) dereferenceable(8)", "declare void @f(i64, ptr dereferenceable(8) %p)"],
  ["declare void @f(ptr) nonnull", "declare void @f(ptr nonnull)"],
  ["declare void @f(i32 noinline, ...)", "declare void @f(i32, ...) noinline"],
  ["declare cold void @f() unnamed_addr", "declare void @f() unnamed_addr cold"],
  ["declare void fastcc @f()", "declare fastcc void @f()"],
  ["declare double @llvm.sqroot.f64(double)", "declare double @llvm.sqrt.f64(double)"],
  ["declare float @llvm.sqrt.f32(float)\ndeclare float @llvm.sqtr.f32(float)", "declare float @llvm.sqrt.f32(float)"],
])("the declaration %s", (before, after) => expectGuess(`${before}\n`, `${after}\n`));

test.each([
  ["declare ptr @f(ptr) nonnull", "it belongs"],
  ["declare i8 @llvm.sqtr.f64(ptr, ptr)", "did you mean `@llvm.sqrt.f64`?"],
  ["declare i32 @llvm.trap.i32(i32)", "`llvm.trap` takes no type suffix"],
  [inBody("load i64, i64* @total").replace("@total = global i32", "@total = global i128"), "correct the type"],
])("no one change is known to fit %s", (text, help) => {
  // In a file this large, no review takes away a guess that causes an error.
  const found = check(`${text}\n`.padEnd(2 ** 19)).diagnostics.filter((it) => it.help?.startsWith(help));
  expect(found.map(({ fix }) => fix)).toEqual([undefined]);
});

const unwinding = (first: string, entries: string) => `declare void @llvm.debugtrap()
declare i32 @my_personality(...)
define i32 @f() personality ptr @my_personality {
entry:
  ${first}
next:
  invoke i32 (...) @my_personality() to label %done unwind label %pad
done:
  ret i32 0
pad:
  %from = phi i32 ${entries}
  landingpad i8 cleanup
  ret i32 %from
}
!0 = !{}
`;

test.each([
  [" to label %next unwind label %pad", "", "[ 1, %entry ], [ 2, %next ]"],
  ["\n      to label %next unwind label %pad, !note !0", ", !note !0", "[ 2, %next ], [ 1, %entry ]"],
  [" ; why\n  to label %next unwind label %pad, !note !0", " ; why\n  , !note !0", "[ 2, %next ], [ 1, %entry ]"],
])("an `invoke` becomes a `call` and a branch: %j", (labels, rest, entries) =>
  expectGuess(
    unwinding(`invoke void @llvm.debugtrap()${labels}`, entries),
    unwinding(`call void @llvm.debugtrap()${rest}\n  br label %next`, "[ 2, %next ]"),
  ),
);

test("many declarations that would do harm do not hold back the other guesses", () => {
  const calls = times(150, (index) => `alloca %Unheard${index}\n  call void @absent${index}()`).join("\n");
  expect(mended(inBody(calls)).match(/^declare void @absent/gm)).toHaveLength(150);
});
