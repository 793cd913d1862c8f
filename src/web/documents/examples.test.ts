import { expect, test } from "vitest";
import { check, fix, run } from "../../index.js";
import { examples } from "./examples.js";

const programs = Object.fromEntries(examples.map(({ program }) => [program.name, program]));

test("each example has the findings that it is about", () => {
  const found = examples.map(({ program }) => [program.name, check(program.text).diagnostics.map(({ rule }) => rule)]);
  expect(Object.fromEntries(found)).toEqual({
    "absolute.ll": ["dominance"],
    "greeting.ll": ["string-length", "phi-first", "value-numbering"],
    "free-list.ll": ["use-after-free"],
    "scores.ll": [],
    "llvm-3.ll": ["removed-syntax"],
    "collatz.ll": [],
  });
});

test("what their comments promise is true", () => {
  const mended = programs["absolute.ll"].text
    .replace("; %result", "%result")
    .replace("ret i32 %flipped", "ret i32 %result");
  expect(run(mended).stdout).toBe("42\n");
  expect(run(fix(programs["greeting.ll"].text).output).stdout).toBe("Hello, world\n".repeat(3));
  expect(run(fix(programs["llvm-3.ll"].text).output).stdout).toBe("hello\n");
  expect(run(programs["scores.ll"].text, { stdin: programs["scores.ll"].stdin }).outcome).toBe("fault");
  expect(run(programs["collatz.ll"].text).stdout).toBe("111 steps\n");
});
