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
  ["LEFT", "%new = add i32 %‸", "%onLeft %early"],
  ["LEFT", "%new = add i32 %‸, 1", "%onLeft %early"],
  ["LEFT", "%new = add i32 %on‸, 1", "%onLeft"],
  ["LEFT", "%new = select i1 %‸", "%flag"],
  ["JOIN", "%new = add i32 %‸", "%early"],
  ["JOIN", "%new = alloca %‸", "%T"],
  ["JOIN", "%new = phi i32 [ %‸", "%onRight %late %onLeft %early"],
  ["JOIN", "%new = phi i32 [ %‸, %right ]", "%onRight %early"],
  ["JOIN", "%new = phi i32 [ 1, %‸", "%left %right"],
  ["LEFT", "br label %‸", "%left %right %join"],
  ["LEFT", "br label ‸", "%left %right %join"],
  ["LEFT", "store ptr blockaddress(@f, %j‸", "%join"],
  ["LEFT", "%new = getele‸", "getelementptr"],
  ["LEFT", "%new = icmp sl‸", "slt sle"],
  ["LEFT", "call void @f() #‸", "#3"],
  ["LEFT", "#dbg_v‸", "#dbg_value"],
  ["LEFT", "ret void, !prof !4‸", "!4"],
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

const declarations = `%T = type { i8 }
@g = global i32 0
declare i32 @puts(ptr)
declare void @h(double, i1)
!0 = !{}
!1 = !DIFile(filename: "a", directory: "")
attributes #0 = { cold }
`;
const opening = `${declarations}define i32 @f(i32 %a, ptr %p, double %d, i1 %c) {\nentry:\n  %x = add i32 %a, 1\n  `;

/** A list that ends in `…` gives only the first items. */
function expectOffered(text: string, expected: string): void {
  const offered = labels(new Marked(text));
  const first = expected.endsWith("…") ? [...offered.slice(0, expected.split(" ").length - 1), "…"] : offered;
  expect(first.join(" ")).toBe(expected);
}

const endings = ["\n  ret i32 0\n}\n", "", "\n", "\n\ndefine void @next() {\n  ret void\n}\n", "\n@late = global i8 0"];

test.each([
  ["‸", "store call br ret …"],
  ["%y = ‸", "load call getelementptr …"],
  ["%y = add ‸", "i32 i1 i8 i64 i16 i128 nsw nuw"],
  ["%y = add nsw ‸", "i32 i1 i8 i64 i16 i128 nuw"],
  ["%y = fadd ‸", "double float …"],
  ["%y = add i32 %a, ‸", "%x %a zeroinitializer poison undef ptrtoint"],
  ["%y = alloca ‸", "i32 ptr …"],
  ["%y = alloca i32, ‸", "align …"],
  ["%y = alloca [4 ‸", "x"],
  ["%y = load i32, ‸", "ptr"],
  ["%y = load i32, ptr ‸", "%p @g …"],
  ["%y = load i32, ptr %p, ‸", "align !dbg !tbaa …"],
  ["store i32 1, i32* %‸", "%p"],
  ["%y = load i32, ptr addrs‸", "addrspacecast addrspace …"],
  ["%y = icmp ‸", "eq ne slt sgt sle sge ugt uge ult ule samesign"],
  ["%y = fcmp ‸", "oeq une …"],
  ["%y = sitofp i32 %a ‸", "to"],
  ["%y = sitofp i32 %a to ‸", "double float …"],
  ["%y = add oops, %‸", "%x %c %d %p %a"],
  ["%y = zext i32 %a to ‸", "i64 i128"],
  ["%y = trunc nuw i32 %a to ‸", "i1 i8 i16"],
  ["%y = select i1 %c, double %d, ‸", "double …"],
  ["%y = call ‸", "i32 ptr …"],
  ["call ‸", "i32 void …"],
  ["switch i8 0, label %entry [ ‸", "i8"],
  ["switch i8 0, label %entry [\n    i8 1, label %entry\n    ‸", "i8"],
  ["switch i8 0, label %entry [ i8 1, ‸", "label"],
  ["ret ‸", "i32"],
  ["br ‸", "label i1"],
  ["br i1 ‸", "%c true false …"],
  ["br i1 %c, ‸", "label"],
  ["call i32 ‸", "@puts @f @h …"],
  ["call void @‸", "@h …"],
  ["call void @h(‸", "double …"],
  ["call void @h(double %d, ‸", "i1 …"],
  ["call i32 @puts(ptr %p) ‸", "#0 nounwind …"],
  ["invoke void @h()\n  ‸", "to store …"],
])("in a function, with or without its end, %s offers %s", (statement, expected) => {
  for (const ending of endings) expectOffered(opening + statement + ending, expected);
});

test.each([
  ["define ‸", "i32 void ptr …"],
  ["declare void @k(ptr ‸", "align noundef nonnull …"],
  ["declare void @llvm.memcp‸", "@llvm.memcpy …"],
  ["@k = ‸", "global constant private …"],
  ["@k = global ptr ‸", "@g @puts @h null …"],
  ["%S = ‸", "type"],
  ["attributes #1 = { memory(‸) }", "none read write readwrite argmem: inaccessiblemem:"],
  ["target ‸", "triple datalayout"],
  ['!5 = !DIFile(‸, directory: "")', "filename: checksumkind: checksum: source:"],
  ["!5 = !DIBasicType(encoding: DW_ATE_signed_c‸", "DW_ATE_signed_char …"],
  ["!5 = !DISubprogram(file: ‸", "!1 !DIFile null"],
  ["!5 = !DIExpression(DW_OP_plus_u‸", "DW_OP_plus_uconst"],
  ["$c = comdat ‸", "any …"],
  ["define void @k() {\n  ret void\n}\n‸", "define declare …"],
])("at the top level, %s offers %s", (entity, expected) => expectOffered(`${declarations}${entity}\n`, expected));

test("an attribute is offered only where it can stand", () => {
  const offers = (text: string) => ["nonnull", "signext", "cold"].filter((it) => labels(new Marked(text)).includes(it));
  expect(offers("declare void @k(ptr ‸")).toEqual(["nonnull"]);
  expect(offers("declare void @k(i8 ‸")).toEqual(["signext"]);
  expect(offers("declare void @k() ‸")).toEqual(["cold"]);
  expect(offers("@k = global ‸")).toEqual([]);
});
