// .ci/checks/c-library compares many more cases with glibc itself.
import { describe, expect, test } from "vitest";
import { run } from "../../index.js";

/** In `body`, `"text"` stands for the address of a constant string. Each function that it calls is declared as it is called. */
function runMain(body, stdin = "") {
  const globals = new Set(["@stdout = external global ptr", "@stdin = external global ptr"]);
  const code = body.replace(/"([^"]*)"/g, (_, text, at) => {
    globals.add(`@s${at} = constant [${text.length + 1} x i8] c"${text.replaceAll("\n", "\\0A")}\\00"`);
    return `@s${at}`;
  });
  const typed = code.replace(/call (\w+) @(\w+)\((.*)\)/g, (_, result, name, args) => {
    const types = args.match(/(?<=^|, )\w+/g) ?? [];
    const fixed = { printf: 1, scanf: 1, sscanf: 2, sprintf: 2, fprintf: 2, snprintf: 3 }[name];
    const parameters = (fixed ? [...types.slice(0, fixed), "..."] : types).join(", ");
    globals.add(`declare ${result} @${name}(${parameters})`);
    return `call ${result} (${parameters}) @${name}(${args})`;
  });
  const result = run(`${[...globals].join("\n")}\ndefine i32 @main() {\n${typed}\nret i32 0\n}`, { stdin });
  const faults = result.files[0].diagnostics.filter(({ notes }) => notes.some((note) => note.includes("program ran")));
  return { ...result, rules: faults.map(({ rule }) => rule) };
}

describe("output", () => {
  test.each([
    ['ptr "%5d|%-5d|%05d|%+d", i32 42, i32 42, i32 -42, i32 0', "   42|42   |-0042|+0"],
    ['ptr "%#x %#o %hhd %lu", i32 255, i32 8, i32 200, i64 -1', "0xff 010 -56 18446744073709551615"],
    ['ptr "%.0f %.0f %.2f", double 0.5, double 1.5, double 2.675', "0 2 2.67"],
    ['ptr "%g %g %g %#.3g", double 1.0e5, double 1.0e6, double 1.0e-5, double 1.0', "100000 1e+06 1e-05 1.00"],
    ['ptr "%.2e %a %F", double 12345.0, double 0.75, double 0x7FF0000000000000', "1.23e+04 0x1.8p-1 INF"],
    ['ptr "%.3s|%*c|%p|%%", ptr "abcdef", i32 -2, i32 65, ptr null', "abc|A |(nil)|%"],
    ['ptr "%2$s %1$d", i32 1, ptr "two"', "two 1"],
  ])("printf(%s)", (args, stdout) => {
    expect(runMain(`call i32 @printf(${args})`)).toMatchObject({ stdout, rules: [] });
  });

  test("rand gives the sequence of glibc", () => {
    expect(runMain('%r = call i32 @rand()\ncall i32 @printf(ptr "%d", i32 %r)').stdout).toBe("1804289383");
  });

  test("a domain error sets errno", () => {
    expect(runMain('call double @sqrt(double -1.0)\ncall void @perror(ptr "root")').stderr).toBe(
      "root: Numerical argument out of domain\n",
    );
  });
});

test.each([
  [" 12 2.5 word rest", "3 12 2.5 word"],
  ["0x1f x", "1 31 0 "],
  ["", "-1 0 0 "],
])("scanf reads %j", (stdin, stdout) => {
  const body = `%room = call ptr @calloc(i64 32, i64 1)
    %real = getelementptr i8, ptr %room, i64 8
    %word = getelementptr i8, ptr %room, i64 16
    %count = call i32 @scanf(ptr "%i%lf%15s", ptr %room, ptr %real, ptr %word)
    %first = load i32, ptr %room
    %second = load double, ptr %real
    call i32 @printf(ptr "%d %d %g %s", i32 %count, i32 %first, double %second, ptr %word)`;
  expect(runMain(body, stdin)).toMatchObject({ stdout, rules: [] });
});

describe("faults", () => {
  const four = "%p = call ptr @malloc(i64 4)\n";
  test.each([
    ["format-mismatch", 'call i32 @printf(ptr "%d %d", i32 1)'],
    ["format-mismatch", 'call i32 @printf(ptr "%d", double 1.0)'],
    ["format-mismatch", 'call i32 @printf(ptr "100%!")'],
    ["variadic-float", 'call i32 @printf(ptr "%f", float 1.0)'],
    ["null-dereference", 'call i32 @printf(ptr "%s", ptr null)'],
    ["out-of-bounds", `${four}call i32 @sprintf(ptr %p, ptr "%d", i32 1234)`],
    ["out-of-bounds", `${four}call i32 @sscanf(ptr "1", ptr "%ld", ptr %p)`],
    ["out-of-bounds", `${four}call ptr @strcpy(ptr %p, ptr "four")`],
    ["uninitialized-load", `${four}call i64 @strlen(ptr %p)`],
    ["unterminated-string", `${four}call ptr @memset(ptr %p, i32 65, i64 4)\ncall i32 @strcmp(ptr %p, ptr "AAAAA")`],
    ["memcpy-overlap", `${four}%q = getelementptr i8, ptr %p, i64 1\ncall ptr @memcpy(ptr %q, ptr %p, i64 2)`],
    ["invalid-free", "%p = call ptr @_Znam(i64 4)\ncall void @_ZdlPv(ptr %p)"],
    ["stream-misuse", 'call i32 @fputs(ptr "text", ptr @stdout)'],
  ])("%s: %s", (rule, body) => {
    expect(runMain(body).rules).toContain(rule);
  });

  test("a number is read no further than it goes", () => {
    const body = `${four}call ptr @memcpy(ptr %p, ptr "12 ", i64 3)\ncall i32 @atoi(ptr %p)`;
    expect(runMain(body).rules).toEqual([]);
  });

  test.each([
    ['call ptr @fopen(ptr "name", ptr "r")', "not-supported"],
    ['call i32 @printf(ptr "%999999999d", i32 1)', "unfinished-run"],
  ])("%s ends the run", (body, rule) => {
    expect(runMain(body).rules).toEqual([rule]);
  });
});
