import { describe, expect, test } from "vitest";
import { analyze } from "../../../src/engine/traversal/analyze.js";
import { Listeners } from "../../../src/engine/traversal/listeners.js";
import { countNodeReads } from "../../../src/testing/node-reads.js";
import * as debugRules from "../index.js";

// llvm-as hangs on a circle and overflows its stack on a long chain, so these cannot be examples in testdata/.

const listeners = new Listeners(Object.values(debugRules));
const length = 20_000;

/** Checks a function `@run`, whose subprogram is `!3`, and the nodes from `!10` on. `!4` is another subprogram. */
function findings(body, nodes) {
  const text = `
    define void @run() !dbg !3 {
      ${body}
    }
    !llvm.dbg.cu = !{!0}
    !llvm.module.flags = !{!2}
    !0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
    !1 = !DIFile(filename: "main.c", directory: "/src")
    !2 = !{i32 2, !"Debug Info Version", i32 3}
    !3 = distinct !DISubprogram(name: "run", unit: !0)
    !4 = distinct !DISubprogram(name: "other", unit: !0)
    ${nodes.map((node, index) => `!${index + 10} = ${node}`).join("\n")}`;
  const { result, reads } = countNodeReads(() => analyze(Buffer.from(text), 22, listeners));
  // A quadratic walk would read each node thousands of times.
  expect(reads).toBeLessThan(100 * length);
  return result.map(({ rule, message }) => `${rule}: ${message}`);
}

/** Nodes that each link to the next, the last one to `end`. */
function chain(link, end) {
  return Array.from({ length }, (_, index) => link(index === length - 1 ? end : `!${index + 11}`));
}

describe("chains of scopes", () => {
  const block = (parent) => `distinct !DILexicalBlock(scope: ${parent})`;
  const body = "ret void, !dbg !DILocation(scope: !10)";

  test("a long one ends at its subprogram", () => {
    expect(findings(body, chain(block, "!3"))).toEqual([]);
    expect(findings(body, chain(block, "!4"))).toEqual([expect.stringContaining("in the subprogram `other`")]);
  });

  test("a fault at the far end is reached", () => {
    expect(findings(body, chain(block, "!1"))).toEqual([expect.stringMatching(/^debug-reference/)]);
  });

  test("a circle is one fault", () => {
    expect(findings(body, chain(block, "!12"))).toEqual(["debug-scope: this chain of `scope` fields runs in a circle"]);
    expect(findings(body, [block("!10")])).toHaveLength(1);
  });
});

test("a circle of inlined locations is one fault", () => {
  const locations = chain((caller) => `distinct !DILocation(scope: !3, inlinedAt: ${caller})`, "!10");
  expect(findings("ret void, !dbg !10", locations)).toEqual([expect.stringContaining("`inlinedAt` fields")]);
});

describe("chains of types", () => {
  const alias = (base) => `!DIDerivedType(tag: DW_TAG_typedef, baseType: ${base})`;
  const body = `
    #dbg_value(i8 0, !DILocalVariable(scope: !3, type: !10), !DIExpression(DW_OP_LLVM_fragment, 8, 8), !DILocation(scope: !3))
    ret void`;

  test("the size is found at the end", () => {
    expect(findings(body, chain(alias, "!DIBasicType(size: 8)"))).toEqual([expect.stringContaining("has 8 bits")]);
  });

  test("a circle has no size", () => {
    expect(findings(body, chain(alias, "!10"))).toEqual([]);
  });
});
