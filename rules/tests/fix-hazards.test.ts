// Modules on which a careless fix changes the program. .ci/checks/fix-hazards puts each `.fixed.ll` to the real tools.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { check, fix } from "../../src/index.js";

const folder = join(import.meta.dirname, "fix-hazards");
const names = readdirSync(folder).flatMap((file) => /^(.*)(?<!\.fixed)\.ll$/.exec(file)?.[1] ?? []);
const read = (name) => readFileSync(join(folder, `${name}.ll`), "utf8");
const remaining = { "c-library-on-gpu": ["unknown-intrinsic"], "i128-layout": ["layout-mismatch"] };
const rulesOf = ({ diagnostics }) => diagnostics.map(({ rule }) => rule);

test.each(names)("%s", async (name) => {
  const source = read(name);
  // Some of the modules read memory as another type on purpose.
  const rules = { "access-type": "off" };
  const result = fix(source, { llvmVersion: Number(/^; LLVM (\d+)/.exec(source)[1]), rules });
  expect(rulesOf(result)).toEqual(remaining[name] ?? []);
  await expect(result.output).toMatchFileSnapshot(join(folder, `${name}.fixed.ll`));
});

test.each([
  [17, ["layout-mismatch"]],
  [18, []],
])("LLVM %i is held to its own alignment of `i128`", (llvmVersion, rules) => {
  expect(rulesOf(fix(read("i128-layout"), { llvmVersion }))).toEqual(rules);
});

const inFunction = (...lines) => `define void @f(i32 %x, double %d, ptr %p) {\n${lines.join("\n")}\n  ret void\n}\n`;

describe("a call of the C library", () => {
  const tangent = "declare double @llvm.tan.f64(double)\n";

  test("keeps its flags, attributes and attachments, but is not `speculatable`", () => {
    const call = '%t = tail call fast double @llvm.tan.f64(double %d) speculatable "mine", !mine !{}';
    expect(fix(tangent + inFunction(call), { llvmVersion: 16 }).output).toContain(
      '%t = tail call fast double @tan(double %d) nounwind willreturn readnone "mine", !mine !{}',
    );
  });

  test("names no funclet after its handler has returned", () => {
    const source = read("funclet-libm").replace("done:\n", "done:\n  %u = call double @llvm.tan.f64(double %x)\n");
    expect(fix(source, { llvmVersion: 16 }).output).toMatch(/%u = call double @tan\(double %x\)[a-z ]*\n/);
  });

  test("is not written at all if one call cannot name its funclet", () => {
    const source = read("funclet-libm").replace("%pad = ", "").replaceAll("%pad", "%0");
    const { output, diagnostics } = fix(source, { llvmVersion: 18 });
    expect(output).toBe(source);
    expect(diagnostics[0].notes.join()).toContain("exception handler");
  });

  test.each([
    ["avr", "double @llvm.tan.f64(double)"],
    ["msp430", "double @llvm.ldexp.f64.i32(double, i32)"],
    ["x86_64-pc-windows-msvc", "x86_fp80 @llvm.tan.f80(x86_fp80)"],
  ])("is not written where the C types of %s differ", (triple, declaration) => {
    expect(fix(`target triple = "${triple}"\ndeclare ${declaration}`, { llvmVersion: 16 }).fixed).toBe(0);
  });
});

test("an address in another address space is not taken for the same, nor for one that is not null", () => {
  const cast = "ptr addrspace(1) addrspacecast (ptr @g to ptr addrspace(1))";
  const source = `@g = global i8 0\n${inFunction(`%z = zext i1 icmp eq (${cast}, ptr addrspace(1) null) to i8`)}`;
  expect(fix(source).output).toContain("%icmp = icmp eq");
});

test.each([
  ["<2 x float>", "", 1],
  ["<2 x float>", ", align 4", 0],
  ["<8 x float>", "", 0],
])("`elementwise` goes only if no lock is needed: %s%s", (type, align, fixed) => {
  const source = inFunction(`%r = atomicrmw elementwise fadd ptr %p, ${type} zeroinitializer acquire${align}`);
  expect(fix(source, { llvmVersion: 22 }).fixed).toBe(fixed);
});

test("near a coroutine, `memory(none)` does not become `readnone`", () => {
  const source = "declare i64 @self() memory(none)\ndefine void @f() presplitcoroutine {\n  ret void\n}";
  expect(fix(source, { llvmVersion: 15 }).output).toContain("declare i64 @self()\n");
});

test("a coroutine that ends with results keeps its `llvm.coro.end`", () => {
  const source = read("coro-end")
    .replace("%handle)", "%handle, token %results)")
    .replace("token none", "token %results");
  expect(fix(source, { llvmVersion: 16 }).output).toBe(source);
});

test.each([
  [14, '!llvm.module.flags = !{!0}\n!0 = !{i32 8, !"branch-target-enforcement", i32 1}'],
  [19, "@i = ifunc void (), ptr @r, !associated !{ptr @r}\ndefine ptr @r() {\n  ret ptr null\n}"],
])("what the linker reads changes only by an unsafe fix, for LLVM %i", (llvmVersion, source) => {
  expect(check(source, { llvmVersion }).diagnostics[0].fix).toMatchObject({ safe: false, kind: "behavior-change" });
});

test("a `blockaddress` follows its block to the new number", () => {
  const source =
    "@to = global ptr blockaddress(@f, %1)\ndefine void @f() {\n  %1 = add i8 1, 1\n  br label %1\n1:\n  ret void\n}";
  expect(fix(source).output).toContain("blockaddress(@f, %2)");
});

describe("comments", () => {
  test.each([
    [16, "@v = global <2 x i8> splat ( ; mine\n i8 1)"],
    [15, "declare void @f() memory(argmem: read, ; mine\n inaccessiblemem: write)"],
    [16, "declare void @f(i8 range(i8 0, /* mine */ 2))"],
    [19, '!named = !{!0}\n!0 = !DIFixedPointType(name: "q;", ; mine\n size: 16, kind: Binary)'],
    [16, `declare i8 @llvm.scmp.i8.i32(i32, ; mine\n i32)\n`],
    [22, "@n = global i8 mul (i8 2, ; mine\n i8 3)"],
    [22, 'deplibs = [ "m" ; mine\n ]\n'],
  ])("one inside what a fix for LLVM %i replaces stays: %s", (llvmVersion, source) => {
    const { output, diagnostics, fixed } = fix(source, { llvmVersion });
    expect([fixed > 0, diagnostics, output.match(/; mine/g)]).toEqual([true, [], ["; mine"]]);
  });

  const nextLine = "  ; irsem-disable-next-line division-by-zero";

  test("new instructions go above a suppression comment", () => {
    const source = inFunction(nextLine, "  %q = udiv i64 mul (i64 ptrtoint (ptr @f to i64), i64 3), 0");
    const { output, diagnostics } = fix(source);
    expect([output.includes(`${nextLine}\n  %q = udiv i64 %mul, 0`), diagnostics]).toEqual([true, []]);
  });

  test("a suppression comment moves with its `phi`, and stays with the instruction that the `phi` passes", () => {
    const division = `${nextLine}\n  %q = udiv i32 %x, 0`;
    const phi = "  ; irsem-disable-next-line literal-overflow\n  %i = phi i8 [ 300, %0 ]";
    const { output } = fix(inFunction("  br label %next", "next:", division, phi));
    expect(output).toBe(inFunction("  br label %next", "next:", phi, division));
  });

  test("a fix is held back if it would part a finding from its suppression comment", () => {
    const source = inFunction("  %q = udiv i32 %x, 0 /* why */ ret void ; irsem-disable-line division-by-zero", "b:");
    const { output, diagnostics } = fix(source, { llvmVersion: 16 });
    expect(output).toBe(source);
    expect(diagnostics[0].notes.join()).toContain("which findings a comment suppresses");
  });

  test("debug records become calls all together or not at all", () => {
    const record = "  #dbg_value(i32 %x, !0, !DIExpression(), !0)";
    const source = `${inFunction(record, `${record} ; irsem-disable-line unsupported-keyword`)}!0 = !{}`;
    const [first] = check(source, { llvmVersion: 16 }).diagnostics;
    expect([first.fix, first.notes.join()]).toEqual([undefined, expect.stringContaining("is suppressed")]);
  });
});
