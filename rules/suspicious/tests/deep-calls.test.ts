// What a callee always does is known however far down it lies, and however long the callee is.
import { describe, expect, test } from "vitest";
import { analyze } from "../../../src/engine/traversal/analyze.js";
import { Listeners } from "../../../src/engine/traversal/listeners.js";
import { defaultVersion } from "../../../src/llvm/version.js";
import * as suspicious from "../index.js";

const listeners = new Listeners(Object.values(suspicious));
const repeat = (times, part) => Array.from({ length: times }, (_, at) => part(at));

/** `@f0` comes to `last` through a chain of calls. The caller is the first line, or the last. */
function rulesFor(caller, last, { depth, length, isReversed }, linkage = "") {
  const functions = [
    `define void @caller(ptr %given) { ${caller} ret void }`,
    ...repeat(depth, (at) => `define void @f${at}(ptr %p, i1 %c) { call void @f${at + 1}(ptr %p, i1 %c) ret void }`),
    `define ${linkage} void @f${depth}(ptr %p, i1 %c) personality ptr @ask { ${repeat(length, () => "add i32 1, 1").join(" ")} ${last} ret void }`,
  ];
  const text = [
    ...(isReversed ? functions.toReversed() : functions),
    "declare void @free(ptr)  declare ptr @malloc(i64)  declare void @check(ptr)  declare i1 @ask()",
    "declare i8 @pick(i8)  @text = constant i64 0",
  ].join("\n");
  return analyze(Buffer.from(text), defaultVersion, listeners).map(({ rule }) => rule);
}

const pass = (pointer) => `%c = call i1 @ask()  call void @f0(ptr ${pointer}, i1 %c)`;
const frees = "call void @free(ptr %p)";
const writes = "store i64 0, ptr %p";
const sometimes = (deed) => `br i1 %c, label %do, label %done  do: ${deed}  br label %done  done: call i1 @ask()`;
const onEither = (deed) =>
  `br i1 %c, label %do, label %or  or: %d = call i1 @ask()  br i1 %d, label %do, label %done  do: ${deed}  done:`;
const inTwoCases = (deed) =>
  `%n = zext i1 %c to i8  %d = call i8 @pick(i8 %n)  switch i8 %d, label %done [i8 1, label %one  i8 2, label %do]
  one: br label %do  do: ${deed}  br label %done  done: call i1 @ask()`;
const afterSearch = (deed) =>
  `br label %test  test: %more = call i1 @ask()  br i1 %more, label %turn, label %do
  turn: br i1 %c, label %done, label %test  do: ${deed}  br label %done  done: call i1 @ask()`;
const onUnwinding = (deed) =>
  `invoke i1 @ask() to label %next unwind label %pad  next: invoke i1 @ask() to label %done unwind label %pad
  pad: %e = landingpad i8 cleanup  ${deed}  resume i8 %e  done:`;

describe.each([
  { depth: 1, length: 0, isReversed: false },
  { depth: 100, length: 0, isReversed: false },
  { depth: 100, length: 0, isReversed: true },
  { depth: 0, length: 2000, isReversed: false },
])("%j", (shape) => {
  test.each([
    ["use-after-free", `${pass("%given")}  store i8 0, ptr %given`, frees],
    ["use-after-free", `call void @free(ptr %given)  ${pass("%given")}`, writes],
    ["double-free", `${pass("%given")}  call void @free(ptr %given)`, frees],
    ["double-free", `call void @free(ptr %given)  ${pass("%given")}`, frees],
    ["invalid-free", `%slot = alloca i64  ${pass("%slot")}`, frees],
    ["out-of-bounds", `%slot = alloca i32, align 8  ${pass("%slot")}`, writes],
    ["null-dereference", pass("null"), writes],
    ["constant-write", pass("@text"), `${onEither("br label %done")}  ${writes}`],
    ["constant-write", pass("@text"), writes],
  ])("finds %s in %s", (rule, caller, last) => {
    expect(rulesFor(caller, last, shape)).toEqual([rule]);
  });

  test.each([
    ["a release on one path", `${pass("%given")}  store i8 0, ptr %given`, sometimes(frees)],
    ["a write on one path", pass("null"), sometimes(writes)],
    [
      "a release on either of two tests",
      `${pass("%given")}  store i8 0, ptr %given`,
      onEither(`${frees}  unreachable`),
    ],
    ["a write on either of two tests", pass("null"), onEither(`${writes}  br label %done`)],
    ["a write that does not fit, in two cases", `%slot = alloca i32, align 8  ${pass("%slot")}`, inTwoCases(writes)],
    ["a release in a shared landing pad", `${pass("%given")}  store i8 0, ptr %given`, onUnwinding(frees)],
    ["a release after a loop with an early return", `${pass("%given")}  store i8 0, ptr %given`, afterSearch(frees)],
    ["a write after a check", pass("null"), `call void @check(ptr %p)  ${writes}`],
    ["a write that fits", `%slot = alloca i64  ${pass("%slot")}`, writes],
    ["the release of null", pass("null"), frees],
    ["a callee that the linker may replace", `${pass("%given")}  store i8 0, ptr %given`, frees, "weak"],
  ])("is silent on %s", (_, caller, last, linkage = "") => {
    expect(rulesFor(caller, last, shape, linkage)).toEqual([]);
  });
});

test.each([
  [3, ["out-of-bounds"]],
  [4, []],
])("a long wrapper of malloc gives an object of known size: %i words", (words, expected) => {
  const text = `define void @caller() {
      %array = call ptr @words(i64 ${words})
      %fourth = getelementptr i32, ptr %array, i64 3
      store i32 0, ptr %fourth
      ret void
    }
    define ptr @words(i64 %count) {
      ${repeat(2000, () => "add i32 1, 1").join(" ")}
      %bytes = mul i64 %count, 4
      %array = call ptr @malloc(i64 %bytes)
      ret ptr %array
    }
    declare ptr @malloc(i64)`;
  expect(analyze(Buffer.from(text), defaultVersion, listeners).map(({ rule }) => rule)).toEqual(expected);
});
