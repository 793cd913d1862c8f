import { expect, test } from "vitest";
import { check } from "../../index.js";

const main = `define i32 @main(i1 %flag) #0 {
entry:
  %held = load ptr, ptr @slot
  %count = call i32 @puts(ptr @text), !note !10
  br i1 %flag, label %again, label %done
again:
  %turn = phi i32 [ 0, %entry ], [ %next, %again ]
  %next = add i32 %turn, 1
  switch i32 %next, label %again [
    i32 3, label %done
  ]
done:
  ret i32 %count
}
`;
const rest = `@text = constant [3 x i8] c"hi\\00"
@slot = global ptr null
declare i32 @puts(ptr)
attributes #0 = { nounwind }
!10 = !{i32 1}
`;
const errorsIn = (source) => check(source).diagnostics.filter(({ severity }) => severity === "error");

test("a file that is cut anywhere in a function has one error, which says so", () => {
  expect(errorsIn(main + rest)).toEqual([]);
  for (let end = 1; end < main.lastIndexOf("}"); end++) {
    expect(errorsIn(main.slice(0, end)), main.slice(0, end)).toMatchObject([
      { message: expect.stringContaining("the file ends") },
    ]);
  }
});

test.each(['c"h', "@slot = glob", "@slot = global ptr", "@puts(", "!1", "!10 = !{i32 1"])(
  "so has one that ends at %s",
  (tail) => {
    const source = main + rest.slice(0, rest.indexOf(tail) + tail.length);
    expect(errorsIn(source)).toMatchObject([{ message: expect.stringContaining("the file ends") }]);
  },
);

test("a fault before the cut is still reported", () => {
  const source = main.slice(0, main.indexOf("done:")).replace("%turn, 1", "%turn 1");
  expect(errorsIn(source).map(({ span }) => span.start.line)).toEqual([8, 11]);
});
