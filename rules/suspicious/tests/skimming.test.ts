// The conditional code of an optimized function is passed over, unless it may hold one of the faults that count there.
import { describe, expect, test } from "vitest";
import { analyze } from "../../../src/engine/traversal/analyze.js";
import { Listeners } from "../../../src/engine/traversal/listeners.js";
import { defaultVersion } from "../../../src/llvm/version.js";
import * as suspicious from "../index.js";

const listeners = new Listeners(Object.values(suspicious));

const prelude = `
  declare void @free(ptr)  declare ptr @malloc(i64)  declare void @use(ptr)  declare void @abort()
  declare i32 @printf(ptr, ...)  declare i32 @puts(ptr)  declare void @llvm.lifetime.end.p0(ptr)
  define void @drop(ptr %p) { call void @free(ptr %p)  ret void }
  define void @fill(ptr %p) { store i64 0, ptr %p  ret void }
  define void @peek(ptr %p) { load volatile i8, ptr %p  ret void }
  @format = constant [3 x i8] c"%s\\00"  @open = constant [2 x i8] c"ab"  @count = global i32 0`;

function rulesOf(code) {
  const text = code + prelude;
  return analyze(Buffer.from(text), defaultVersion, listeners).map(({ rule }) => rule);
}

/** `guarded` stands behind a branch, and `after` behind none. */
function rulesFor(guarded, { after = "", result = "ptr", parameter = "ptr", attributes = "" } = {}) {
  return rulesOf(`define ${result} @f(${parameter} %p, i1 %c, i1 %d) local_unnamed_addr ${attributes} {
    entry:  %slot = alloca i64  %cell = alloca ptr  store ptr null, ptr %cell  br i1 %c, label %then, label %join
    then:  ${guarded}  br label %join
    join:  ${after}  ret ptr %p
  }`);
}

describe("behind a branch of an optimized function", () => {
  const inside = (base) => `%in = getelementptr i8, ptr ${base}, i64 4`;
  test.each([
    ["use-after-free", `call void @free(ptr %p)  ${inside("%p")}  store i8 0, ptr %in`],
    ["use-after-free", "call void @free(ptr %p)", { after: "store i8 0, ptr %p" }],
    ["use-after-free", "call void @drop(ptr %p)  call void @use(ptr %p)"],
    ["use-after-free", "%a = load ptr, ptr %p  call void @free(ptr %a)  %b = load ptr, ptr %p  store i8 0, ptr %b"],
    ["use-after-free", "call void @free(ptr %p)  br label %next  next: %q = phi ptr [%p, %then]  store i8 0, ptr %q"],
    ["double-free", "call void @free(ptr %p)  call void @free(ptr %p)"],
    ["use-after-scope", "call void @llvm.lifetime.end.p0(ptr %slot)  store i8 0, ptr %slot"],
    ["format-mismatch", "call i32 (ptr, ...) @printf(ptr @format, double 1.0)"],
    ["unterminated-string", "call i32 @puts(ptr @open)"],
    ["tail-call-stack", `${inside("%slot")}  tail call void @use(ptr %in)`],
    ["returned-stack-address", `${inside("%slot")}  ret ptr %in  never:`],
    ["null-as-nonnull", "ret ptr null  never:", { result: "nonnull ptr" }],
    ["forbidden-write", `${inside("%p")}  store i8 0, ptr %in`, { parameter: "ptr readonly" }],
    ["forbidden-write", "store i32 1, ptr @count", { attributes: "memory(argmem: readwrite)" }],
    ["block-address-misuse", "%byte = load i8, ptr blockaddress(@f, %join)"],
    ["reached-unreachable", `${inside("%p")}  unreachable  never:`],
  ])("%s is found in %s", (rule, guarded, options = {}) => {
    expect(rulesFor(guarded, options)).toContain(rule);
  });

  test("a fault after the paths have met is found", () => {
    const loop = "br label %loop  loop: call void @use(ptr %p)  br i1 %d, label %loop, label %done  done:";
    expect(rulesFor(loop, { after: "%q = load ptr, ptr %cell  store i8 0, ptr %q" })).toEqual(["null-dereference"]);
  });

  test.each([
    ["a store", "store ptr %p, ptr %cell"],
    ["a call", "call void @use(ptr %cell)"],
    [
      "a later turn of a loop",
      `br label %loop
       loop: %to = phi ptr [%p, %then], [%cell, %loop]  store ptr %p, ptr %to  br i1 %d, label %loop, label %done  done:`,
    ],
  ])("%s may change a slot", (_, guarded) => {
    expect(rulesFor(guarded, { after: "%q = load ptr, ptr %cell  store i8 0, ptr %q" })).toEqual([]);
  });

  test("paths that meet while another goes past them are still behind the branch", () => {
    const either = "br i1 %d, label %join, label %other  other: ret ptr %p  never:";
    expect(rulesFor(either, { after: "%q = load ptr, ptr %cell  store i8 0, ptr %q" })).toEqual([]);
  });

  test("a path that stops does not meet the other", () => {
    expect(rulesFor("call void @abort()", { after: "store i8 0, ptr null" })).toEqual([]);
  });
});

test.each([
  ["out-of-bounds", "%slot = alloca i32, align 8  call void @fill(ptr %slot)"],
  ["use-after-free", "call void @drop(ptr %p)  store i8 0, ptr %p"],
  ["use-after-free", "call void @free(ptr %p)  call void @peek(ptr null)  call void @peek(ptr %p)"],
])("a copy of an inline function has %s through the summary of a callee", (rule, body) => {
  expect(rulesOf(`define linkonce_odr void @f(ptr %p) { ${body}  ret void }`)).toEqual([rule]);
});
