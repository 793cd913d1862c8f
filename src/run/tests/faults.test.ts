import { describe, expect, test } from "vitest";
import { check, format, listRules } from "../../index.js";
import { faultsOf, mainModule, runMain } from "../../testing/run-main.js";

const heap = "%p = call ptr @malloc(i64 8)\n";
const identity = "define i32 @same(i32 %x) {\nret i32 %x\n}";
const zero = "%zero = call i32 @same(i32 0)\n";
const overflow = `${zero}%max = add i32 %zero, 2147483647\n%bad = add nsw i32 %max, 1\n`;

// prettier-ignore
const goingOn = [
  [`${heap}%q = getelementptr i32, ptr %p, i32 2\nstore i32 1, ptr %q`, "4 out-of-bounds: the `store` writes 4 bytes at offset 8 of the memory from `malloc`, which has 8 bytes"],
  [`${heap}%q = getelementptr i8, ptr %p, i32 -1\nload i8, ptr %q`, "4 out-of-bounds: the `load` reads 1 byte at offset -1"],
  [`${heap}%i = ptrtoint ptr %p to i64\n%j = add i64 %i, 8\n%q = inttoptr i64 %j to ptr\nstore i8 0, ptr %q`, "6 out-of-bounds"],
  [`${heap}call void @free(ptr %p)\nload i8, ptr %p`, "4 use-after-free: the `load` reads 1 byte of the memory from `malloc` after it was freed"],
  ["%p = call ptr @slot()\nstore i32 1, ptr %p", "3 use-after-scope", "define ptr @slot() {\n%x = alloca i32\nret ptr %x\n}"],
  ["%x = alloca i32\ncall void @llvm.lifetime.start(ptr %x)\ncall void @llvm.lifetime.end(ptr %x)\nstore i32 1, ptr %x", "5 use-after-scope"],
  ["%s = call ptr @llvm.stacksave()\n%x = alloca i32, i32 2\ncall void @llvm.stackrestore(ptr %s)\nstore i32 1, ptr %x", "5 use-after-scope"],
  [`${heap}%v = load i1, ptr %p\nbr i1 %v, label %a, label %a\na:`, "4 uninitialized-load: the branch depends on a value that was never written"],
  ["%x = alloca i32\n%v = load i32, ptr %x\nswitch i32 %v, label %a []\na:", "4 uninitialized-load: the `switch` depends"],
  [`${heap}store i8 1, ptr %p\n%v = load i32, ptr %p\ncall i32 @same(i32 noundef %v)`, "5 uninitialized-load: argument 1 of `@same`, which is `noundef`, depends"],
  ["br i1 undef, label %a, label %a\na:", "2 undefined-branch: the branch depends on `undef`"],
  [`${overflow}%c = icmp eq i32 %bad, 0\nbr i1 %c, label %a, label %a\na:`, "6 poison-result: the branch depends on `poison`"],
  [`${overflow}%masked = and i32 %bad, 0\ncall i32 @same(i32 noundef %masked)`, "6 poison-result"],
  [`${zero}%by = add i32 %zero, 32\n%v = shl i32 1, %by\ncall i32 @same(i32 noundef %v)`, "5 oversized-shift"],
  ["%f = load ptr, ptr @f\ncall i32 %f()", "3 signature-mismatch: `@same` takes 1 argument, but the call passes 0", "@f = global ptr @same"],
  ["call i32 @same(double 1.0)", "2 signature-mismatch: `@same` takes `i32` as argument 1, but the call passes `double`"],
  ["call i64 @same(i32 1)", "2 signature-mismatch: `@same` returns `i32`, but the call expects `i64`"],
  ["call fastcc i32 @same(i32 1)", "2 convention-mismatch"],
  ["call double @sqrt(i32 4)", "2 signature-mismatch: the C library's `@sqrt` takes `double` as argument 1", "declare double @sqrt(i32)"],
  ["call void @take(ptr null)", "2 null-as-nonnull: argument 1 of `@take` is null", "define void @take(ptr noundef nonnull %p) {\nret void\n}"],
  [`${heap}%q = getelementptr i8, ptr %p, i32 2\nstore i32 1, ptr %q`, "4 misaligned-access: the `store` needs an alignment of 4, but offset 2"],
  ["call i32 (ptr, ...) @printf(ptr @text)", "2 unterminated-string", '@text = constant [1 x i8] c" "'],
  [`${heap}store ptr @decimal, ptr %p\ncall i64 @strlen(ptr %p)`, "4 access-type: `@strlen` reads a string from", "declare i64 @strlen(ptr)"],
  [`${heap}%q = getelementptr i8, ptr %p, i32 1\ncall void @llvm.memcpy(ptr %q, ptr %p, i64 4, i1 false)`, "4 memcpy-overlap"],
];

// prettier-ignore
const stopping = [
  ["%p = load ptr, ptr @none\nload i32, ptr %p", "3 null-dereference: the `load` reads 4 bytes through a null pointer", "@none = global ptr null"],
  ["%p = inttoptr i64 305419896 to ptr\nstore i8 0, ptr %p", "3 invalid-pointer: the `store` writes 1 byte at the address 0x12345678"],
  [`${heap}%i = ptrtoint ptr %p to i32\n%q = inttoptr i32 %i to ptr\nstore i8 0, ptr %q`, "5 invalid-pointer"],
  [`${heap}%q = load ptr, ptr %p\nload i8, ptr %q`, "4 uninitialized-load: the address of the `load` depends"],
  [`${heap}%q = getelementptr i8, ptr %p, i32 100000\nload i8, ptr %q`, "4 out-of-bounds"],
  ["store i8 0, ptr @decimal", "2 constant-write: the `store` writes 1 byte to the global `@decimal`, which is constant"],
  [`${heap}call void @free(ptr %p)\ncall void @free(ptr %p)`, "4 double-free"],
  ["%x = alloca i32\ncall void @free(ptr %x)", "3 invalid-free: `@free` gets the stack slot `%x`, which is not on the heap"],
  [`${zero}sdiv i32 1, %zero`, "3 division-by-zero: the `sdiv` divides by zero"],
  [`${zero}%m = add i32 %zero, -1\nsrem i32 -2147483648, %m`, "4 division-overflow"],
  ["unreachable\nafter:", "2 reached-unreachable"],
  ["call void @decimal()", "2 called-data: the call goes to the global `@decimal`, which is not a function"],
  ["call void @again()", "7 endless-recursion", "define void @again() {\ncall void @again()\nret void\n}"],
];

describe.each([
  ["goes on after", goingOn, /7 $/],
  ["stops at", stopping, /^$/],
])("the run %s", (_, cases, printed) => {
  test.each(cases.map(([body, expected, others = ""]) => [expected, body, others]))("%s", (expected, body, others) => {
    const result = runMain(`${body}\ncall void @print(i32 7)`, `${others}\n${identity}`);
    expect(faultsOf(result).map((fault) => fault.slice(0, expected.length))).toEqual([expected]);
    expect(result).toMatchObject({ outcome: "fault", exitCode: 123, stdout: expect.stringMatching(printed) });
  });
});

test("each fault has the id of a rule", () => {
  const ids = new Set(listRules().map(({ id }) => id));
  const rules = [...goingOn, ...stopping].map(([, expected]) => /^\d+ ([\w-]+)/.exec(expected)[1]);
  expect(rules.filter((rule) => !ids.has(rule))).toEqual([]);
});

test("a comment for a fault of a run is not unused in a check", () => {
  for (const [body, expected, others = ""] of [...goingOn, ...stopping]) {
    const [, line, rule] = /^(\d+) ([\w-]+)/.exec(expected);
    const lines = mainModule(`${body}\ncall void @print(i32 7)`, `${others}\n${identity}`).split("\n");
    lines[line - 1] += ` ; irsem-disable-line ${rule}`;
    expect(
      check(lines.join("\n")).diagnostics.map((it) => it.rule),
      expected,
    ).not.toContain("unused-suppression");
  }
});

test.each([
  ["on a line that cannot have the fault", mainModule("%sum = add i32 1, 2 ; irsem-disable-line out-of-bounds")],
  ["for a rule that no run reports", mainModule("call void @print(i32 1) ; irsem-disable-line abi-mismatch")],
  [
    "in a file that cannot be run",
    "define void @f(ptr %p) {\nload i8, ptr %p ; irsem-disable-line out-of-bounds\nret void\n}",
  ],
])("a comment %s is unused", (_, source) => {
  expect(check(source).diagnostics.map(({ rule }) => rule)).toEqual(["unused-suppression"]);
});

test("a report shows the object's life and the calls", () => {
  const result = runMain(
    `${heap}call void @free(ptr %p)\ncall i8 @read(ptr %p)`,
    "define i8 @read(ptr %p) {\n%v = load i8, ptr %p\nret i8 %v\n}",
    { path: "a.ll" },
  );
  const [fault] = result.files[0].diagnostics.filter(({ span }) => span.start.line === 8);
  expect(format({ ...result.files[0], diagnostics: [fault] })).toMatchInlineSnapshot(`
    "warning[use-after-free]: the \`load\` reads 1 byte of the memory from \`malloc\` after it was freed
     --> a.ll:8:1
      |
    2 | %p = call ptr @malloc(i64 8)
      | ---------------------------- the memory from \`malloc\` is allocated here, with 8 bytes
    3 | call void @free(ptr %p)
      | ----------------------- it is freed here
    4 | call i8 @read(ptr %p)
      | --------------------- called from here, in \`@main\`
    ...
    8 | %v = load i8, ptr %p
      | ^^^^^^^^^^^^^^^^^^^^
      = note: found while the program ran, in \`@read\`, called from \`@main\`

    checked 1 file: 1 warning
    for more about a rule, run \`irsem explain use-after-free\`
    "
  `);
});

test("poison is traced back through memory, with the values that made it", () => {
  const { files, stdout } = runMain(
    `${heap}${overflow}store i32 %bad, ptr %p\n%v = load i32, ptr %p\ncall void @print(i32 %v)`,
    identity,
  );
  expect(files[0].diagnostics.at(-1).related[0]).toMatchObject({
    span: { start: { line: 5 } },
    message: "this gives `poison`: `add i32 2147483647, 1` overflows, which `nsw` rules out",
  });
  expect(stdout).toBe("-2147483648 ");
});

test("a place is reported once, and an overrun harms no other object", () => {
  const result = runMain(`${heap}%other = call ptr @malloc(i64 8)
    store i32 5, ptr %other
    br label %loop
    loop:
    %i = phi i32 [0, %0], [%next, %loop]
    %q = getelementptr i32, ptr %p, i32 %i
    store i32 %i, ptr %q
    %next = add i32 %i, 1
    %more = icmp slt i32 %next, 50
    br i1 %more, label %loop, label %done
    done:
    %v = load i32, ptr %other
    call void @print(i32 %v)`);
  expect(faultsOf(result)).toHaveLength(1);
  expect(result.stdout).toBe("5 ");
});

test("a suppressed fault leaves the exit code alone, unless it stops the run", () => {
  const late = `${heap}call void @free(ptr %p)\nload i8, ptr %p`;
  expect(runMain(`${late} ; irsem-disable-line use-after-free`)).toMatchObject({
    exitCode: 0,
    files: [{ diagnostics: [] }],
  });
  expect(runMain(late, "", { rules: { "use-after-free": "off" } }).exitCode).toBe(0);
  expect(faultsOf(runMain("store i8 0, ptr null", "", { rules: { "null-dereference": "off" } }))).toHaveLength(1);
});

test("a fault replaces the check's warning about the same place", () => {
  expect(runMain("store i8 0, ptr null").files[0].diagnostics).toHaveLength(1);
});

test.each([
  ['call void asm "nop", ""()', "", "inline assembly"],
  ["call void @mystery()", "declare void @mystery()", "a call of `@mystery`"],
  ["load i32, ptr @elsewhere", "@elsewhere = external global i32", "an access to `@elsewhere`"],
  ["call i64 @llvm.readcyclecounter()", "", "the intrinsic `@llvm.readcyclecounter`"],
  [
    "call i32 @pthread_create(ptr null, ptr null, ptr null, ptr null)",
    "declare i32 @pthread_create(ptr, ptr, ptr, ptr)",
    "threads",
  ],
])("%s is not supported, which matters only when it is reached", (line, others, thing) => {
  const result = runMain(`call void @print(i32 1)\n${line}`, others);
  expect(result).toMatchObject({ outcome: "unsupported", exitCode: 125, stdout: "1 " });
  expect(faultsOf(result)).toEqual([expect.stringContaining(`3 not-supported: not supported: ${thing}`)]);
  expect(runMain(`ret i32 0\nnever:\n${line}`, others).outcome).toBe("exited");
});

test("the limits stop a run, and say where it was", () => {
  const looping = runMain("br label %loop\nloop:\nbr label %loop\nafter:", "", { maxSteps: 5000 });
  expect(looping.exitCode).toBe(124);
  expect(faultsOf(looping)).toEqual(["4 unfinished-run: the program is still running after 5,000 instructions"]);
  const greedy = runMain("call ptr @malloc(i64 3000000)", "", { maxMemory: 2 });
  expect(faultsOf(greedy)).toEqual(["2 unfinished-run: the program needs more than the 2 MB that it may use"]);
});

test("what the C library keeps for the program counts towards the limit on memory", () => {
  const outcomeOf = (body, others) => faultsOf(runMain(body, others, { maxMemory: 2, maxSteps: 1e6 })).join();
  const handlers = "br label %l\nl:\ncall i32 @atexit(ptr @main)\nbr label %l\nend:";
  expect(outcomeOf(handlers, "declare i32 @atexit(ptr)")).toContain("needs more than the 2 MB");
  const sort = "call void @qsort(ptr @bytes, i64 100000, i64 1, ptr @main)";
  const array = "@bytes = global [100000 x i8] zeroinitializer\ndeclare void @qsort(ptr, i64, i64, ptr)";
  expect(outcomeOf(sort, array)).toContain("needs more than the 2 MB");
});

test("only memory that nothing points to is a leak", () => {
  const body = `${heap}%kept = call ptr @malloc(i64 8)\n%inner = call ptr @malloc(i64 1)\nstore ptr %inner, ptr %kept\nstore ptr %kept, ptr @root`;
  const leaks = (rules) => runMain(body, "@root = global ptr null", { rules }).files[0].diagnostics;
  expect(leaks({})).toEqual([]);
  expect(check("; irsem-disable-file memory-leak", { rules: { "memory-leak": "warn" } }).diagnostics).toEqual([]);
  expect(leaks({ "memory-leak": "warn" })).toMatchObject([{ rule: "memory-leak", span: { start: { line: 2 } } }]);
});

test("a copy of unwritten bytes stays unwritten when there are too many to keep their origins", () => {
  const body = `%from = call ptr @malloc(i64 1024)
    %to = call ptr @malloc(i64 1126400)
    %block = load i8192, ptr %from, align 1
    br label %copy
  copy:
    %at = phi i32 [0, %0], [%next, %copy]
    %place = getelementptr i8192, ptr %to, i32 %at
    store i64 0, ptr %place
    store i8192 %block, ptr %place, align 1
    %next = add i32 %at, 1
    %more = icmp ult i32 %next, 1100
    br i1 %more, label %copy, label %done
  done:
    %last = load i32, ptr %place
    call void @print(i32 noundef %last)`;
  const result = runMain(body);
  expect(faultsOf(result)[0]).toContain("16 uninitialized-load");
  expect(format(result.files)).toContain("offset 1125376 of the memory from `malloc` is read here");
}, 60_000);

test("only a fault that is shown shortens the run", () => {
  const body = (comment) => `%p = call ptr @malloc(i64 1)
    load i16, ptr %p ${comment}
    br label %loop
  loop:
    %i = phi i32 [0, %0], [%next, %loop]
    %next = add i32 %i, 1
    %more = icmp ult i32 %next, 5100000
    br i1 %more, label %loop, label %done
  done:
    call void @print(i32 1)`;
  expect(runMain(body(""))).toMatchObject({ exitCode: 123, stdout: "" });
  expect(runMain(body("; irsem-disable-line out-of-bounds"))).toMatchObject({ exitCode: 0, stdout: "1 " });
}, 60_000);
