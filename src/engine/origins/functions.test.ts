import { describe, expect, it } from "vitest";
import { check, defineRule, run } from "../../index.js";

const named = (text: string, options = {}) =>
  check(text, options).diagnostics.map((found) => `${found.rule} ${found.function ?? "-"}`);

describe("the function of a diagnostic", () => {
  it("is the one whose header or body holds it", () => {
    const text = `@g = global i32 1.5
define void @first(void %x) {
  ret void
}
@h = global ptr @missing
define i32 @"two words"() { ret i64 0 } define i32 @0() { ret i8 0 }
declare void @declared(i32 nonnull %x)
!0 = !{!9}
`;
    expect(check(text).diagnostics.map((found) => found.function)).toEqual([
      undefined,
      "@first",
      undefined,
      '@"two words"',
      "@0",
      "@declared",
      undefined,
    ]);
  });

  it.each([
    ["in a body", "define void @f() {\n  stor i32 1\n  ret void\n}\n", "@f"],
    ["in a header", "define void @f(i32 %a %b) {\n  ret void\n}\n", "@f"],
    ["before the name", "define fast void @f() {\n  ret void\n}\n", "@f"],
    ["in a name without its sigil", "define void f() {\n  ret void\n}\n", "@f"],
    ["in a header that is not closed", "define void @f(i32 %a {\n  ret void\n}\n", "@f"],
    ["in a body that is not closed", "define void @f() {\n  ret void\ndefine void @g() {\n  ret void\n}\n", "@f"],
    ["where the file ends", "define void @f() {\n  %x = add i32 1,", "@f"],
    ["in a header with no name", "define void () {\n  call void @g()\n  ret void\n}\ndeclare void @g()\n", "-"],
    ["after a declaration", "declare void @f()\nnonsense\n", "-"],
    ["after a broken definition", "define void @f(i32 %a {\n  ret void\n}\nnonsense\n", "@f -"],
    ["in code outside a function", "declare void @f()\n  call void @f()\n", "-"],
  ])("is known for a syntax error %s", (_, text, names) => {
    expect(named(text)).toEqual(names.split(" ").map((name) => `syntax ${name}`));
  });

  it("is not taken from a comment or a string", () => {
    const text = '; define void @no() {\n@s = constant [3 x i8] c"\ndefine void @no() {\n"\n';
    expect(check(text).diagnostics.map((found) => found.function)).toEqual([undefined]);
  });

  it("is absent from a finding on the whole file", () => {
    expect(named("\ufeffdefine void @f() {\n  ret void\n}\n")).toEqual(["encoding -"]);
  });

  it("is found after a top level of many windows", () => {
    const globals = Array.from({ length: 5000 }, (_, index) => `@g${index} = global i32 ${index}\n`).join("");
    expect(check(`${globals}define i32 @last() {\n  ret i8 0\n}\n`).diagnostics[0]!.function).toBe("@last");
  });

  it("is cut short if it is huge", () => {
    const [found] = check(`define i32 @${"a".repeat(100_000)}z() {\n  ret i8 0\n}\n`).diagnostics;
    expect(found!.function).toMatch(/^@a{1023}…a{1022}z$/);
  });

  it("is given for a plugin's finding and for a fault of a run", () => {
    const text = `define i32 @divide(i32 %n) {\n  %q = sdiv i32 1, %n\n  ret i32 %q\n}
define i32 @main(i32 %argc) {\n  %n = sub i32 %argc, 1\n  %q = call i32 @divide(i32 %n)\n  ret i32 %q\n}\n`;
    const rule = defineRule({
      id: "no-sdiv",
      summary: "no sdiv",
      instruction: (at, { report }) => void (at.opcode === "sdiv" && report({ at, message: "no" })),
    });
    expect(named(text, { plugins: [{ name: "house", rules: [rule] }] })).toEqual(["house/no-sdiv @divide"]);
    expect(run(text).files[0]!.diagnostics.map((fault) => fault.function)).toEqual(["@divide"]);
  });
});
