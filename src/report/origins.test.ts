import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check, format } from "../index.js";
import { formatNames } from "./format-names.js";
import { leadingSourceOf } from "./source-paths.js";

const example = check(readFileSync("docs/examples/inlined.ll"), { path: "out/a.ll" });
const withSource = (sourceLocation) => ({ ...example, diagnostics: [{ ...example.diagnostics[0], sourceLocation }] });
const sarifOf = (result, sourceFirst = false) =>
  JSON.parse(format(result, { format: "sarif", sourceFirst })).runs[0].results[0];
const placeOf = ({ physicalLocation: { artifactLocation, region } }) => `${artifactLocation.uri}:${region.startLine}`;

describe("text", () => {
  const originOf = (result) => format(result).split("\n").slice(5).join("\n").split("\n  = note")[0];

  test("names the function, unless the message does", () => {
    expect(originOf(withSource(undefined))).toBe("  = in `@main`");
    expect(format(check("define i8 @f() {\n  ret i8 %x\n}\n"))).not.toContain("= in");
  });

  test("says when a line is only that of the function", () => {
    expect(originOf(withSource({ file: "a.c", line: 3, function: "main", approximate: true }))).toBe(
      "  = in `@main`, from somewhere in `main` at a.c:3",
    );
  });

  test("names the function of the source where IR has another name for it", () => {
    expect(originOf(withSource({ file: "a.c", line: 3, function: "main" }))).toBe("  = in `@main`, from a.c:3");
    expect(originOf(withSource({ file: "a.c", line: 3, function: "at" }))).toBe("  = in `@main`, from a.c:3 in `at`");
  });

  test("shortens a long chain", () => {
    const inlinedAt = [2, 3, 4, 5, 6, 7].map((line) => ({ file: "a.c", line }));
    expect(originOf(withSource({ file: "a.c", line: 1, inlinedAt })).split(/\n */)).toEqual([
      "  = in `@main`, from a.c:1",
      "inlined at a.c:2",
      "inlined at a.c:3",
      "and through 3 more calls",
      "inlined at a.c:7",
    ]);
  });
});

describe("SARIF", () => {
  test("has the function as a logical location, and the source as related ones", () => {
    const { locations, relatedLocations, message } = sarifOf(example);
    expect(locations.map(placeOf)).toEqual(["out/a.ll:3"]);
    expect(locations[0].logicalLocations).toEqual([{ name: "main", fullyQualifiedName: "@main", kind: "function" }]);
    expect(relatedLocations.map(placeOf)).toEqual(["src/ratio.h:2", "src/main.c:4"]);
    expect(message.text).toContain("[from src/ratio.h:2:12](1)\n[inlined at src/main.c:4:10](2)");
  });

  test("puts the source first on request, if there is one", () => {
    const { locations, relatedLocations } = sarifOf(example, true);
    expect(locations[0].physicalLocation.region).toEqual({ startLine: 2, startColumn: 12, endLine: 2, endColumn: 13 });
    expect([...locations, ...relatedLocations].map(placeOf)).toEqual(["src/ratio.h:2", "out/a.ll:3", "src/main.c:4"]);
    expect(sarifOf(withSource(undefined), true).locations.map(placeOf)).toEqual(["out/a.ll:3"]);
  });

  test.each([
    ["C:\\my src\\a.c", "file:///C:/my%20src/a.c"],
    ["\\\\host\\share\\a.c", "file:////host/share/a.c"],
    ["https://example.com/a.c", "https%3A/example.com/a.c"],
    ["/usr/include/../lib/a#?.h", "file:///usr/lib/a%23%3F.h"],
  ])("%s becomes a path", (file, uri) => {
    expect(sarifOf(withSource({ file, line: 1 })).relatedLocations.map(placeOf)).toEqual([`${uri}:1`]);
  });
});

test("the other formats put the source first on request", () => {
  const first = (name) => format(example, { format: name, sourceFirst: true });
  expect(first("github")).toContain("::warning file=src/ratio.h,line=2,col=12,title=division-by-zero::out/a.ll:3:29: ");
  expect(first("compact")).toMatch(
    /^\/home\/me\/app\/src\/ratio.h:2:12: warning: .* \(out\/a.ll:3:29\) \[division-by-zero]\n$/,
  );
  const [[plain], [moved]] = [format(example, { format: "gitlab" }), first("gitlab")].map((text) => JSON.parse(text));
  expect(plain).toMatchObject({
    description: expect.stringContaining("src/ratio.h:2:12"),
    location: { path: "out/a.ll" },
  });
  expect(moved).toMatchObject({
    fingerprint: plain.fingerprint,
    location: { path: "src/ratio.h", lines: { begin: 2 } },
  });
});

test.each([
  ["/repo", [["../src/a.c", "/repo/build"]], "src/a.c"],
  ["/repo", [["/usr/include/v.h"], ["a.c", "/repo/lib"]], "lib/a.c"],
  [
    "/repo",
    [
      ["core/x.rs", "/rustc/1"],
      ["src/main.rs", "/container"],
    ],
    "src/main.rs",
  ],
  ["/repo", [["/repository/a.c"]], undefined],
  ["/repo", [["../a.c", "/elsewhere/build"]], undefined],
  ["c:\\Repo", [["src\\a.c", "C:\\repo"]], "src/a.c"],
  ["/repo", [["./a.c", "."]], "a.c"],
])("in %s, %j is shown in %s", (repositoryRoot, chain, path) => {
  const [place, ...inlinedAt] = chain.map(([file, directory]) => ({ file, directory, line: 1 }));
  const options = { sourceFirst: true, repositoryRoot };
  expect(leadingSourceOf({ sourceLocation: { ...place, inlinedAt } }, options as never)?.path).toBe(path);
});

test.each(formatNames)("a hostile path stays text in %s", (name) => {
  const text = "\x1b[2J\n::error::x ##[error] \u202e [a](b) {0}";
  const hostile = withSource({
    file: text,
    directory: "d",
    line: 1,
    function: text,
    inlinedAt: [{ file: text, line: 2 }],
  });
  for (const sourceFirst of [false, true]) {
    const report = format(hostile, { format: name, sourceFirst });
    for (const part of ["\x1b", "\u202e", "##[", "\n::error"]) expect(report).not.toContain(part);
    if (name === "sarif") expect(sarifOf(hostile, sourceFirst).message.text).not.toMatch(/\[a]\(b\)|[^{]\{0/);
  }
});
