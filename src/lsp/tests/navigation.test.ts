import { describe, expect, test } from "vitest";
import { definitions, highlights, references } from "../features/navigation.js";
import { Marked } from "./cursor.js";
import { sample, sampleForms } from "./sample.js";

function places(marked: Marked): string {
  return references(marked.snapshot, marked.position, true)
    .map((range) => marked.show(range))
    .join(" ");
}

describe.each(sampleForms)("in the sample %s", (_, text) => {
  test.each([
    ["a value, also in a debug record", "%value, 1", "17:%value 18:%value 22:%value 26:%value"],
    ["its namesake in another function", "%value = load i32", "36:%value"],
    ["a name outside the BMP", '%"🙂", %odd', '22:%"🙂" 26:%"🙂"'],
    ["a label, from `blockaddress`", "%odd) }", "21:odd 11:%odd 19:%odd 26:%odd"],
    ["a label that is called like a field", "%line", "25:line 19:%line 23:%line"],
    ["a type that is called like a value", "%pair, ptr %pair", "5:%pair 12:%pair 16:%pair"],
    ["a value that is called like a type", "%pair, i64 0", "14:%pair 16:%pair"],
    ["a global, also in metadata", "@pick", "14:@pick 11:@pick 55:@pick"],
    ["a comdat, from a bare `comdat`", "i32 0, ‸comdat", "7:$shared 9:comdat 10:$shared"],
    ["an attribute group", "#0", "42:#0 14:#0"],
    ["a node", "!1,", "49:!1 48:!1 55:!1"],
    ["an unnamed parameter", "%0", "31:i32 32:%0"],
    ["an unnamed result", "%2", "32:add 33:%2 33:%2"],
    ["an unlabelled block", "%4", "36:%value 34:%4"],
    ["a name that ends at the cursor", "%flag‸)", "14:%flag 19:%flag"],
    ["nothing at a field", "line: 2", ""],
    ["nothing in a comment", "= ‸%entry", ""],
  ])("finds %s", (__, part, expected) => {
    expect(places(Marked.at(text, part))).toBe(expected);
  });
});

test("tells definitions from uses", () => {
  const marked = Marked.at(sample, "ptr ‸%field");
  const { snapshot, position } = marked;
  expect(definitions(snapshot, position).map((range) => marked.show(range))).toEqual(["16:%field"]);
  expect(references(snapshot, position, false).map((range) => marked.show(range))).toEqual(["17:%field"]);
  expect(highlights(snapshot, position).map(({ kind }) => kind)).toEqual([3, 2]);
});

test("finds uses in a statement that cannot be read", () => {
  const text = "%a = type {}\ndefine void @f(i32 %a) {\n  %b = ad i32 ‸%a, 1\n  %c = alloca %a\n  ret void\n}";
  expect(places(new Marked(text))).toBe("2:%a 3:%a");
});

test("works in a function whose header cannot be read", () => {
  const text = "define i32 @f(i32 %a,, i32 %b) {\n  ret i32 ‸%a\n}\ndefine i32 @g(i32 %a) {\n  ret i32 %a\n}";
  expect(places(new Marked(text))).toBe("1:%a 2:%a");
});

test("gives each definition of a name that is defined twice", () => {
  const marked = new Marked("@g = global i8 0\n@g = global i8 1\n@p = global ptr ‸@g");
  expect(definitions(marked.snapshot, marked.position)).toHaveLength(2);
});
