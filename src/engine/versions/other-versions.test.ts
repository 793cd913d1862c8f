import { expect, test } from "vitest";
import { check } from "../../index.js";

const notesOf = (text, llvmVersion) => check(text, { llvmVersion }).diagnostics.map(({ notes }) => notes);

test("a rule names the versions that accept its construct", () => {
  expect(notesOf("@mode = constant i32 or (i32 64, i32 3)", 22)).toEqual([
    ["LLVM 14 to 17 accept this; check against one with `--llvm-version 17`"],
  ]);
});

test("other errors name the versions that accept the file", () => {
  expect(notesOf("define i8 @peek(i32* %word) {\n  %byte = load i8, i8* %word\n  ret i8 %byte\n}", 14)).toEqual([
    ["LLVM 16 and later accept this file; check against one with `--llvm-version 22`"],
  ]);
});

test("a file that only the versions around the default accept names them", () => {
  const [notes] = notesOf("declare i8 @llvm.ctpop.i32(i32)\ndeclare void @keep(ptr captures(none))", 23);
  expect(notes).toContain("LLVM 20 to 22 accept this file; check against one with `--llvm-version 22`");
});

test("an error in every version names none", () => {
  expect(notesOf("@count = global i32 1.5", 22)).toEqual([[]]);
});
