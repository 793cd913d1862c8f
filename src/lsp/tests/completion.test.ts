import { expect, test } from "vitest";
import type { TextEdit } from "vscode-languageserver";
import type { LlvmVersion } from "../../llvm/version.js";
import { completions } from "../completion/completion.js";
import { applyEdits, Marked } from "./cursor.js";

const diamond = `%T = type { i8 }
define i32 @f(i1 %flag) {
entry:
  %early = add i32 1, 2
  br i1 %flag, label %left, label %right
left:
  %onLeft = add i32 1, 2
  LEFT
  %late = add i32 1, 2
  br label %join
right:
  %onRight = add i32 1, 2
  br label %join
join:
  JOIN
  ret i32 0
}
attributes #3 = { cold }
!4 = !{}
`;

function inBlock(block: "LEFT" | "JOIN", statement: string, version?: LlvmVersion): Marked {
  return new Marked(diamond.replace(block, () => statement).replace(/LEFT|JOIN/, ""), version);
}

function labels({ snapshot, position }: Marked): string[] {
  const { items } = completions(snapshot, position);
  const key = ({ sortText, label }: (typeof items)[number]): string => sortText ?? label;
  return items.sort((left, right) => (key(left) < key(right) ? -1 : 1)).map(({ label }) => label);
}

test.each<["LEFT" | "JOIN", string, string]>([
  ["LEFT", "%new = add i32 %‸", "%onLeft %early %flag"],
  ["LEFT", "%new = add i32 %‸, 1", "%onLeft %early %flag"],
  ["LEFT", "%new = add i32 %on‸, 1", "%onLeft"],
  ["LEFT", "%new = select i1 %‸", "%flag %onLeft %early"],
  ["JOIN", "%new = add i32 %‸", "%early %flag"],
  ["JOIN", "%new = alloca %‸", "%T %early %flag"],
  ["JOIN", "%new = phi i32 [ %‸", "%onRight %late %onLeft %early %flag"],
  ["JOIN", "%new = phi i32 [ %‸, %right ]", "%onRight %early %flag"],
  ["JOIN", "%new = phi i32 [ 1, %‸", "%left %right"],
  ["LEFT", "br label %‸", "%join %left %right"],
  ["LEFT", "br label ‸", "%join %left %right"],
  ["LEFT", "store ptr blockaddress(@f, %j‸", "%join"],
  ["LEFT", "%new = getel‸", "getelementptr"],
  ["LEFT", "%new = icmp sl‸", "sle slt"],
  ["LEFT", "call void @f() #‸", "#3"],
  ["LEFT", "#dbg_v‸", "#dbg_value"],
  ["LEFT", "ret void, !dbg !4‸", "!4"],
  ["LEFT", "; add i32 %‸", ""],
  ["LEFT", 'call void asm "%‸", ""()', ""],
  ["LEFT", "%new = fadd float 1.‸", ""],
])("in %s, completes %s", (block, statement, expected) => {
  expect(labels(inBlock(block, statement)).join(" ")).toBe(expected);
});

test("offers instructions at the start of a statement, and definitions at the top level", () => {
  expect(labels(inBlock("LEFT", "‸"))).toEqual(expect.arrayContaining(["store", "tail"]));
  expect(labels(inBlock("LEFT", "‸"))).not.toContain("define");
  expect(labels(new Marked("def‸"))).toEqual(["define"]);
});

test("offers the keywords of the chosen version", () => {
  expect(labels(inBlock("LEFT", "or disj‸", 18))).toEqual(["disjoint"]);
  expect(labels(inBlock("LEFT", "or disj‸", 17))).toEqual([]);
});

test("offers globals and intrinsics, and those of a target once it is named", () => {
  const offered = labels(inBlock("LEFT", "call void @‸"));
  expect(offered).toEqual(expect.arrayContaining(["@f", "@llvm.memcpy", "@llvm.x86"]));
  expect(offered).not.toContain("@llvm.x86.rdtsc");
  expect(labels(inBlock("LEFT", "call i64 @llvm.x86.rdts‸"))).toContain("@llvm.x86.rdtsc");
});

test("offers the intrinsics of the chosen version alone", () => {
  const offers = (version, name) =>
    labels(new Marked("define void @f() {\n  call i8 @llvm.‸\n}", version)).includes(name);
  expect([22, 23].map((version) => offers(version, "@llvm.pdep"))).toEqual([false, true]);
  expect([17, 18].map((version) => offers(version, "@llvm.exp10"))).toEqual([false, true]);
});

test("the result of an invoke is not available where it unwinds to", () => {
  const text =
    "define void @f() {\n  %r = invoke i8 @f() to label %a unwind label %b\na:\n  A\n  ret void\nb:\n  B\n  ret void\n}";
  const offered = (place: string) => labels(new Marked(text.replace(place, "add i8 %‸").replace(/[AB]/, "")));
  expect([offered("A"), offered("B")]).toEqual([["%r"], []]);
});

test("offers numbers that are not written, in a function that is not closed yet", () => {
  expect(labels(new Marked("define i8 @f(i8) {\n  add i8 1, 2\n  ret i8 %‸"))).toEqual(["%2", "%0"]);
  expect(labels(new Marked("define i8 @f(i8) {\n  add i8 1, 2\n  ret i8 ‸\n"))).toContain("%2");
});

test("replaces what was typed, sigil and quote included", () => {
  const { snapshot, position, text } = new Marked('define i8 @f(i8 %"🙂 b") {\r\n  ret i8 %"🙂‸\r\n}\r\n');
  const [item] = completions(snapshot, position).items;
  expect(applyEdits(text, [item!.textEdit as TextEdit])).toContain('ret i8 %"🙂 b"\r\n');
});
