import { expect, test } from "vitest";
import { check } from "../../../index.js";

const prelude = "%Pair = type { i32 }\n%My.Word = type i64\n@g = global i32 0\ndeclare void @h(i32)\n";
const inBody = (statement) =>
  `${prelude}define void @f(i32 %x, ptr %p, ptr %x.addr) {\nentry:\n  ${statement}\n  ret void\n}\n`;
const errorsIn = (source) => check(source).diagnostics.filter(({ severity }) => severity === "error");
const helpFor = (source) => errorsIn(source).map(({ help }) => help);

test.each([
  ["%n = fadd f64 1.0, 1.0", "f64", "double"],
  ["%n = add u32 %x, 1", "u32", "i32"],
  ["%n = alloca uint8_t", "uint8_t", "i8"],
  ["%n = alloca bool", "bool", "i1"],
  ["%n = add int %x, 1", "int", "i32"],
  ["%n = alloca My.Word", "My.Word", "%My.Word"],
  ["%n = alloca i64[4]", "i64[4]", "[4 x i64]"],
  ["%n = alloca [i64 x 4]", "[i64 x 4]", "[4 x i64]"],
  ["store i32 x, ptr %p", "x", "%x"],
  ["store i32 1, ptr x.addr", "x.addr", "%x.addr"],
  ["store i32 1, ptr g", "g", "@g"],
  ["store %x, ptr %p", "%x", "i32 %x"],
  ["store i32 5, %p", "%p", "ptr %p"],
  ["store ptr None, ptr %p", "None", "null"],
  ["store double -inf, ptr %p", "-inf", "0xFFF0000000000000"],
  ["%n = fneg double 1e5", "1e5", "1.0e5"],
  ["%n = fneg double .5", ".5", "0.5"],
  ["%n = fneg double 7", "7", "7.0"],
  ["%n = laod i32, ptr %p", "laod", "load"],
  ["%n = div i32 %x, 2", "div", "sdiv"],
  ["%n = icmp <= i32 %x, 3", "<=", "sle"],
  ["%n = fcmp ge double 1.0, 2.0", "ge", "oge"],
  ["%n = fcmp fast EQ double 1.0, 2.0", "EQ", "oeq"],
  ["%n = fcmp ogtt double 1.0, 2.0", "ogtt", "ogt"],
  ["%n = load i32 %p", "i32 %p", "i32, ptr %p"],
  ["call @h(i32 1)", "@h", "void @h"],
  ["n.1 = add i32 1, 1\n  store i32 %n.1, ptr %p", "n.1", "%n.1"],
  ["0 = add i32 1, 1\n  store i32 %0, ptr %p", "0", "%0"],
  ["@n = add i32 1, 1\n  store i32 %n, ptr %p", "@n", "%n"],
  ["%0 = alloca i8\n  %1 = alloca i8\n  store i8 2, ptr 1", /1$/, "%1"],
  ["br next\nnext:", "br next", "br label %next"],
  ["br label 0\n0:", "label 0", "label %0"],
])("the advice on %j can be copied", (statement, slip, mended) => {
  expect(helpFor(inBody(statement))).toEqual([expect.stringContaining(`\`${mended}\``)]);
  expect(errorsIn(inBody(statement.replace(slip, mended)))).toEqual([]);
});

test.each([
  ["%n = 256", "write `256` wherever `%n` is used"],
  ["store i32 None, ptr %p", "printed `None` for something that it never set"],
  ["%n = getelementptr inbounds (i32, ptr @g, i32 0)", "drop the parentheses"],
  ["%n = add i32 %x, i32 2", "drop this `i32`"],
  ["%n = add i32 %x, 1, 2", "takes no further operand"],
  ["%n = load ptr %p", "takes a type first"],
  ["%n = load ptr*, ptr %p", "drop the `*`"],
  ["call void @h(ptr byval %p)", "the type that the pointer points to"],
  ['call void @h(ptr "hi")', "a string is no pointer"],
  ["call void @h(i32 add i32 1, 2)", "cannot stand inside another"],
  ["call void @h(i32 1, !dbg !{}", "a `(` here has no `)`"],
  ["store %Pair i32 1 }, ptr %p", "a `}` here has no `{`"],
  ["store i32 1, ptr %%p", "has its sigil already"],
  ["%größe = add i32 1, 1", "quoted names"],
  ["if.then", "`if.then:`"],
  ["// note", "a comment starts with `;`"],
  ["# a note", "a comment starts with `;`"],
])("in a body: %s", (statement, help) => {
  expect(helpFor(inBody(statement))).toEqual([expect.stringContaining(help)]);
});

test.each([
  ["declare void @k() !type !0\n!0 = !{}", "`declare !type !0 ...`"],
  ["declare void @k() {\n  ret void\n}", "starts with `define`"],
  ["define void k() {\n  ret void\n}\nattributes #0 = { cold }", "write `@k`"],
  ["define void @k( {\n  ret void\n}", "a `(` here has no `)`"],
  ["define void @k(%n: i32) {\n  ret void\n}", "`i32 %n`"],
  ["define void internal @k() {\n  ret void\n}", "before the return type"],
  ["i32 @k() {\n  ret i32 0\n}", "starts with `define`"],
  ["k = global i32 0", "write `@k`"],
  ["%k = global i32 0", "write `@k`"],
  ["@k global i32 0", "write `=` after `@k`"],
  ["@k = global i32", "give it an initial value"],
  ["@k = external global i32 0", "has no initializer"],
  ['@k = constant [2 x i8] "hi"', '`c"..."`'],
])("at the top level, with no error at a use: %j", (entity, help) => {
  expect(helpFor(`${entity}\n@user = global ptr @k\n`)).toEqual([expect.stringContaining(help)]);
});

test.each([
  ["fcmp fast eqq double 1.0, 2.0", "oeq", "`oeq`"],
  ["fcmp sgtt double 1.0, 2.0", "oeq", "`ogt`"],
  ["icmp oeqq i32 %x, 2", "eq", "`eq`"],
  ["icmp i32 %x, 2", "eq", "`slt`"],
])("a wrong predicate is told only of those that its instruction takes: %s", (operation, example, offered) => {
  const [{ message, help }] = errorsIn(inBody(`%n = ${operation}`));
  expect(message).toContain(`such as \`${example}\``);
  expect(help).toContain(offered);
  expect(help).not.toMatch(operation.startsWith("fcmp") ? /`(?:eq|sgt)`/ : /`oeq`/);
});
