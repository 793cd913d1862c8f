import { expect, test } from "vitest";
import { drawGraphs } from "./draw.js";

const draw = (text, options = {}) =>
  drawGraphs(Buffer.from(text), {
    version: 22,
    format: "dot",
    functionName: undefined,
    dominators: false,
    marks: [],
    ...options,
  });
const edgesOf = ({ text }) =>
  text
    .split("\n")
    .filter((line) => line.includes("->"))
    .map((line) => line.trim());

const guarded = `define i32 @guarded(i1 %wanted) {
entry:
  br i1 %wanted, label %take, label %leave
take:
  %ticket = add i32 1, 2
  br label %leave
leave:
  ret i32 %ticket
}`;

test("highlights the path that skips a definition, and marks the block with the finding", () => {
  const start = guarded.lastIndexOf("%ticket");
  const drawn = draw(guarded, { marks: [{ span: { start, end: start + 7 }, rule: "dominance", severity: "error" }] });
  expect(edgesOf(drawn)).toEqual([
    'f0b0 -> f0b1 [label=" true"];',
    'f0b0 -> f0b2 [label=" false", color="#cf222e", fontcolor="#cf222e", penwidth=2.5];',
    'f0b1 -> f0b2 [label=""];',
  ]);
  expect(drawn.text).toContain('f0b1 [label="take\\ndefines %ticket"]');
  expect(drawn.text).toContain('f0b2 [label="leave\\nerror: dominance\\nuses %ticket", color="#cf222e"');
  expect(draw(guarded, { format: "mermaid" }).text).toContain("linkStyle 1 stroke");
});

test("draws the dominator tree", () => {
  expect(edgesOf(draw(guarded, { dominators: true }))).toEqual([
    'f0b0 -> f0b1 [label=""];',
    'f0b0 -> f0b2 [label=""];',
  ]);
});

test("labels cases and unwind edges, and shows a label that is not defined", () => {
  const drawn = draw(`define void @f(i32 %n) {
    switch i32 %n, label %gone [ i32 1, label %call i32 -2, label %call ]
  call:
    invoke void @f(i32 0) to label %call unwind label %gone
  broken:
    %x = add i32 1
  }`);
  expect(edgesOf(drawn)).toEqual([
    'f0b0 -> f0b3 [label=" default"];',
    'f0b0 -> f0b1 [label=" 1, -2"];',
    'f0b1 -> f0b1 [label=" normal"];',
    'f0b1 -> f0b3 [label=" unwind"];',
  ]);
  expect(drawn.text).toContain('f0b3 [label="gone\\nno such block"');
});

test("names stay text", () => {
  const text = String.raw`define void @f() { "a\22]; <b>&lt;\5CN\1B%%": ret void }`;
  expect(draw(text).text).toContain(String.raw`[label="\"a\\22]; <b>&amp;lt;\\5CN\\1B%%\""]`);
  expect(draw(text, { format: "mermaid" }).text).toContain(
    '("#34;a#92;22#93;#59; #60;b#62;#38;lt#59;#92;5CN#92;1B#37;#37;#34;")',
  );
});

test("a block's name is never a statement of Mermaid's", () => {
  const { text } = draw('define void @"direction  RL"() { "direction LR": ret void }', { format: "mermaid" });
  expect(text.match(/direction\s+\w+/g)).toEqual(["direction TB"]);
});

test("it says when Mermaid will refuse the graph", () => {
  const chain = (edges) =>
    `define void @f() { ${Array.from({ length: edges }, (_, at) => `br label %b${at} b${at}:`).join(" ")} ret void }`;
  expect(draw(chain(500), { format: "mermaid" }).notice).toBeUndefined();
  expect(draw(chain(501), { format: "mermaid" }).notice).toContain("501 edges, and Mermaid draws at most 500");
  expect(draw(chain(501)).notice).toBeUndefined();
});

test("chooses a function by name, or says why not", () => {
  const two = `${guarded}\ndefine void @"two words"() { ret void }`;
  for (const functionName of ["two words", "@two words", '@"two words"']) {
    expect(draw(two, { functionName }).text).not.toContain("guarded");
  }
  expect(draw(two).text).toContain("cluster_1");
  expect(draw(two, { functionName: "gaurded" })).toEqual({
    problem: "no function `@gaurded` is defined; did you mean `@guarded`?",
  });
  expect(draw("declare void @f()")).toEqual({ problem: "no function is defined" });
});
