import { expect, test, vi } from "vitest";
import { run } from "../../index.js";
import { Builder, Module, types } from "../../model/index.js";
import { faultsOf, runMain } from "../../testing/run-main.js";

const print = "call void @print(i32 %v)";
const sum = `define i32 @sum(i32 %count, ...) {
  %list = alloca [32 x i8], align 8
  call void @llvm.va_start(ptr %list)
  %a = va_arg ptr %list, i32
  %f = va_arg ptr %list, double
  call void @llvm.va_end(ptr %list)
  %b = fptosi double %f to i32
  %sum = add i32 %a, %b
  ret i32 %sum
}`;
const countdown = (call) => `define i32 @down(i32 %n) {
  %done = icmp eq i32 %n, 0
  br i1 %done, label %end, label %more
end:
  ret i32 9
more:
  %m = sub i32 %n, 1
  %r = ${call} i32 @down(i32 %m)
  ret i32 %r
}`;

// prettier-ignore
test.each([
  ["padding and bit fields may stay unwritten", `%x = alloca i64\n%old = load i8, ptr %x\n%kept = and i8 %old, -16\n%new = or i8 %kept, 5\nstore i8 %new, ptr %x\n%all = load i64, ptr %x\n%low = trunc i64 %all to i4\n%v = zext i4 %low to i32\n${print}`, "", "5 "],
  ["poison may be frozen or not chosen", `%s = select i1 true, i32 3, i32 poison\n%f = freeze i32 poison\n%z = and i32 %f, 0\n%v = add i32 %s, %z\n${print}`, "", "3 "],
  ["phis change all at once", `br label %l\nl:\n%a = phi i32 [1, %0], [%v, %l]\n%v = phi i32 [2, %0], [%a, %l]\n${print}\n%c = icmp eq i32 %v, 2\nbr i1 %c, label %l, label %e\ne:`, "", "2 1 "],
  ["a loaded value outlasts a store to its slot", `%x = alloca i32\nstore i32 1, ptr %x\n%v = load i32, ptr %x\n%w = add i32 %v, 1\nstore i32 %w, ptr %x\n${print}\n%u = load i32, ptr %x\ncall void @print(i32 %u)`, "", "1 2 "],
  ["a pointer survives a copy of its bytes", `%p = alloca ptr\n%q = alloca ptr\nstore ptr @g, ptr %p\n%bits = load <8 x i8>, ptr %p\nstore <8 x i8> %bits, ptr %q\n%g = load ptr, ptr %q\n%v = load i32, ptr %g\n${print}`, "@g = global i32 6", "6 "],
  ["a NaN keeps its payload", `%p = alloca [1 x double]\n%f = bitcast i64 -2251799813685241 to double\nstore double %f, ptr %p\n%g = load double, ptr %p\n%i = bitcast double %g to i64\n%v = trunc i64 %i to i32\n${print}`, "", "7 "],
  ["constant expressions and aliases", `%p = load ptr, ptr @last\n%v = load i32, ptr %p\n${print}\ncall void @print(i32 ptrtoint (ptr getelementptr ({i8, double}, ptr null, i32 1) to i32))`, "@list = global [2 x i32] [i32 1, i32 4]\n@other = alias i32, ptr @list\n@last = global ptr getelementptr (i32, ptr @other, i32 1)", "4 16 "],
  ["aggregates are values", `%a = insertvalue {i8, [2 x i32]} undef, i32 8, 1, 1\n%p = alloca {i8, [2 x i32]}\nstore {i8, [2 x i32]} %a, ptr %p\n%b = load {i8, [2 x i32]}, ptr %p\n%v = extractvalue {i8, [2 x i32]} %b, 1, 1\n${print}`, "", "8 "],
  ["vectors", `%s = shufflevector <2 x i32> <i32 1, i32 2>, <2 x i32> splat (i32 10), <4 x i32> <i32 1, i32 2, i32 3, i32 0>\n%v = call i32 @llvm.vector.reduce.add(<4 x i32> %s)\n${print}`, "", "23 "],
  ["a mask keeps a lane from being touched", `call void @llvm.masked.store(<2 x i32> <i32 4, i32 5>, ptr @g, <2 x i1> <i1 true, i1 false>)\n%l = call <2 x i32> @llvm.masked.load(ptr @g, <2 x i1> <i1 true, i1 false>, <2 x i32> splat (i32 30))\n%v = call i32 @llvm.vector.reduce.add(<2 x i32> %l)\n${print}`, "@g = global i32 0, align 8", "34 "],
  ["float intrinsics", `%p = call double @llvm.powi(double 2.0, i32 -2)\n%s = call double @llvm.ldexp(double %p, i32 5)\n%q = call double @llvm.pow(double %s, double 2.0)\n%m = call double @llvm.maxnum(double %q, double 0x7FF8000000000000)\n%f = call double @llvm.fmuladd(double %m, double 2.0, double 0.5)\n%v = call i32 @llvm.lround(double %f)\n${print}`, "", "129 "],
  ["a computed jump", `%to = select i1 true, ptr blockaddress(@main, %b), ptr null\nindirectbr ptr %to, [label %a, label %b]\na:\nbr label %b\nb:\n%v = phi i32 [1, %0], [2, %a]\n${print}`, "", "1 "],
  ["an invoke that does not throw", `%v = call i32 @guarded()\n${print}`, "declare i32 @abs(i32)\ndeclare i32 @__gxx_personality_v0(...)\ndefine i32 @guarded() personality ptr @__gxx_personality_v0 {\n%r = invoke i32 @abs(i32 -4) to label %ok unwind label %pad\nok:\nret i32 %r\npad:\n%e = landingpad {ptr, i32} cleanup\nresume {ptr, i32} %e\n}", "4 "],
  ["a member of a packed struct may be used through its address", `%p = getelementptr i8, ptr @g, i32 1\n%v = load i32, ptr %p, align 4\n${print}`, "@g = global <{i8, i32}> <{i8 1, i32 2}>", "2 "],
  ["byval passes a copy", `%p = alloca i32\nstore i32 1, ptr %p\ncall void @change(ptr byval(i32) %p)\n%v = load i32, ptr %p\n${print}`, "define void @change(ptr byval(i32) %p) {\nstore i32 2, ptr %p\nret void\n}", "1 "],
  ["atomics", `atomicrmw max ptr @g, i32 5 seq_cst\n%r = cmpxchg ptr @g, i32 5, i32 6 seq_cst seq_cst\nfence seq_cst\n%v = load atomic i32, ptr @g seq_cst, align 4\n${print}`, "@g = global i32 -1", "6 "],
  ["variadic arguments", `%v = call i32 (i32, ...) @sum(i32 2, i32 3, double 4.5)\n${print}`, sum, "7 "],
  ["deep recursion", `%v = call i32 @down(i32 100000)\n${print}`, countdown("call"), "9 "],
  ["musttail needs no stack", `%v = call i32 @down(i32 600000)\n${print}`, countdown("musttail call"), "9 "],
  ["nor does a plain tail call, which code generators make a jump", `%v = call i32 @down(i32 600000)\n${print}`, countdown("tail call"), "9 "],
  ["a mask for each of several pointers", `%m = call <2 x ptr> @llvm.ptrmask(<2 x ptr> <ptr @g, ptr @g>, <2 x i64> splat (i64 -4))\n%p = extractelement <2 x ptr> %m, i32 1\n%v = load i32, ptr %p\n${print}`, "@g = global i32 6", "6 "],
  ["a new NaN has the sign that x86 gives it", "%s = call double @llvm.sqrt(double -1.0)\n%l = call float @llvm.log(float -1.0)\n%w = fpext float %l to double\ncall i32 (ptr, ...) @printf(ptr @two, double %s, double %w)", '@two = constant [6 x i8] c"%f %f\\00"', "-nan -nan"],
  ["a byte order mark is output too", "call i32 (ptr, ...) @printf(ptr @mark)", '@mark = constant [4 x i8] c"\\EF\\BB\\BF\\00"', "\uFEFF"],
  ["setjmp", `%b = alloca [200 x i8], align 8\n%v = call i32 @_setjmp(ptr %b)\n${print}\n%c = icmp eq i32 %v, 0\nbr i1 %c, label %j, label %e\nj:\ncall void @longjmp(ptr %b, i32 4)\nunreachable\ne:`, "declare i32 @_setjmp(ptr) returns_twice\ndeclare void @longjmp(ptr, i32)", "0 4 "],
  ["a huge array is cleared", `%p = call ptr @malloc(i64 40000000)\nstore [10000000 x i32] zeroinitializer, ptr %p\n%v = load i32, ptr %p\n${print}`, "", "0 "],
  ["a struct is passed to `printf` as its members", "call i32 (ptr, ...) @printf(ptr @decimal, {i32} {i32 3})", "", "3 "],
  ["loose declarations", `%p = call ptr @calloc(i32 1, i8 4)\n%w = call i16 (...) @strlen(ptr %p)\n%v = zext i16 %w to i32\n${print}`, "declare ptr @calloc(i32, i8)\ndeclare i16 @strlen(...)", "0 "],
  ["constructors and destructors", "call void @print(i32 0)", `@llvm.global_ctors = appending global [2 x {i32, ptr, ptr}] [{i32, ptr, ptr} {i32 9, ptr @two, ptr null}, {i32, ptr, ptr} {i32 1, ptr @one, ptr null}]\n@llvm.global_dtors = appending global [1 x {i32, ptr, ptr}] [{i32, ptr, ptr} {i32 9, ptr @one, ptr null}]\ndefine void @one() {\ncall void @print(i32 1)\nret void\n}\ndefine void @two() {\ncall void @print(i32 2)\nret void\n}`, "1 2 0 1 "],
])("%s", (_, body, others, stdout) => {
  const result = runMain(body, others);
  expect(faultsOf(result)).toEqual([]);
  expect(result).toMatchObject({ outcome: "exited", exitCode: 0, stdout });
});

test("the data layout decides sizes and the order of bytes", () => {
  const program = (layout) => `target datalayout = "${layout}"
    @word = global i32 16909060
    define i32 @main() {
      %first = load i8, ptr @word
      %wide = zext i8 %first to i32
      %sum = add i32 %wide, ptrtoint (ptr getelementptr (ptr, ptr null, i32 10) to i32)
      ret i32 %sum
    }`;
  expect(["e", "E-p:32:32"].map((layout) => run(program(layout)).exitCode)).toEqual([84, 41]);
});

test("typed pointers", () => {
  const typed =
    "@g = global i32 5\ndefine i32 @main() {\n%p = bitcast i32* @g to i8*\n%v = load i8, i8* %p\n%w = zext i8 %v to i32\nret i32 %w\n}";
  expect(run(typed, { llvmVersion: 14 }).exitCode).toBe(5);
});

const caller = {
  path: "a.ll",
  source:
    "declare i32 @value(ptr)\n@own = internal global i32 1\ndefine i32 @main() {\n%v = call i32 @value(ptr @own)\nret i32 %v\n}",
};
const provider = (path, linkage, type = "i32") => ({
  path,
  source: `@own = internal global i32 ${linkage ? 10 : 20}\ndefine ${linkage} i32 @value(ptr %p) {\nload ${type}, ptr %p\n%v = load i32, ptr @own\nret i32 %v\n}`,
});

test("files are linked as a linker would", () => {
  expect(run([caller, provider("weak.ll", "weak"), provider("strong.ll", "")]).exitCode).toBe(20);
  const twice = run([caller, provider("b.ll", ""), provider("c.ll", "")]);
  expect(twice.outcome).toBe("rejected");
  expect(twice.files[2].diagnostics).toMatchObject([
    { rule: "duplicate-symbol", severity: "error", related: [{ path: "b.ll" }] },
  ]);
  const [fault] = run([caller, provider("b.ll", "", "i64")]).files[1].diagnostics;
  expect(fault).toMatchObject({ rule: "out-of-bounds", related: [{ path: "a.ll" }, { path: "a.ll" }] });
});

test("a file with errors does not run, even if they are switched off", () => {
  for (const rules of [{}, { "undefined-name": "off" }]) {
    const result = runMain("call void @print(i32 1)\ncall void @print(i32 %missing)", "", { rules });
    expect(result).toMatchObject({
      outcome: "rejected",
      exitCode: 1,
      stdout: "",
      files: [{ diagnostics: [{ rule: "undefined-name" }] }],
    });
  }
  expect(run("").files[0].diagnostics[0].message).toContain("`@main`");
});

test("host functions get plain values, and their accesses are checked", () => {
  const show = vi.fn((text, flag, wide, real) => `${text.readString()} ${flag} ${wide} ${real}`);
  const declared =
    '@word = constant [3 x i8] c"hi\\00"\ndeclare ptr @show(ptr, i1, i64, float)\ndeclare i32 @puts(ptr)';
  const body = "%s = call ptr @show(ptr @word, i1 true, i64 -1, float 1.5)\ncall i32 @puts(ptr %s)";
  expect(runMain(body, declared, { functions: { show } }).stdout).toBe("hi true -1 1.5\n");
  expect(show.mock.calls[0].slice(1)).toEqual([true, -1n, 1.5]);
  const greedy = runMain(body, declared, { functions: { show: (text) => String(text.read(4)) } });
  expect(faultsOf(greedy)).toEqual([expect.stringContaining("2 out-of-bounds: `@show` reads 4 bytes")]);
  expect(() => runMain(body, declared, { functions: { show: () => 1 } })).toThrow(
    "returned 1, where the call expects `ptr`",
  );
});

test("a host function gets a widened `i1` as a boolean, and does not replace the intrinsic of its name", () => {
  const log = vi.fn();
  const body = "%x = call double @llvm.log(double 1.0)\ncall void @log(i1 zeroext true, double %x)";
  runMain(body, "declare void @log(i1 zeroext, double)", { functions: { log } });
  expect(log.mock.calls).toEqual([[true, 0]]);
});

test("the search for leaks passes over the floats of the calls that `exit` ends", () => {
  const options = { rules: { "memory-leak": "warn" } };
  const body = "%x = fadd double -1.5, 0.25\ncall void @exit(i32 3)";
  expect(runMain(body, "declare void @exit(i32)", options).exitCode).toBe(3);
});

// prettier-ignore
test.each([
  ["the section `.init_array`", "", '@early = global ptr @print, section ".init_array"'],
  ["the shadow stack", "call void @rooted()", '@llvm_gc_root_chain = global ptr null\ndefine void @rooted() gc "shadow-stack" {\n%x = alloca ptr\ncall void @llvm.gcroot(ptr %x, ptr null)\nret void\n}'],
  ["a single value of", "extractelement <1000000000 x i8> zeroinitializer, i32 0", ""],
])("%s is not supported, and not passed over", (thing, body, others) => {
  const result = runMain(body, others);
  expect(result.outcome).toBe("unsupported");
  expect(faultsOf(result)).toEqual([expect.stringContaining(thing)]);
});

test("the caller supplies the streams", () => {
  const parts = ["A", "B", ""];
  const stdout = vi.fn();
  const echo = "%a = call i32 @getchar()\n%v = call i32 @getchar()\ncall void @print(i32 %v)";
  const result = runMain(echo, "declare i32 @getchar()", { stdin: () => parts.shift(), stdout });
  expect(stdout.mock.calls.map(([bytes]) => String.fromCharCode(...bytes)).join("")).toBe("66 ");
  expect(result.stdout).toBe("");
});

test("a module of `irsem/ir` runs, and wrong arguments are named", () => {
  const module = new Module();
  new Builder(module.addFunction("main", types.function(types.i32)).addBlock()).ret(42);
  expect(run(module).exitCode).toBe(42);
  expect(() => run(module, { maxSteps: -1 })).toThrow("the option `maxSteps` is a number above 0");
  expect(() => run(["a.ll"])).toThrow("a list of `{ path, source }`");
});
