import { expect, test } from "vitest";
import { fix } from "../../../src/index.js";

/** The body of a function that returns one call, after `--fix`, without the offsets that keep new names apart. */
function expanded(result, name, args, llvmVersion = 22, attributes = "", triple = "") {
  const types = args.map((arg) => arg.replace(/ \S+$/, ""));
  const source = `target triple = "${triple}"
declare ${result} @llvm.${name}(${types.join(", ")})
define ${result} @f(${args.filter((arg) => arg.includes("%")).join(", ")}) ${attributes} {
  %r = call ${result} @llvm.${name}(${args.join(", ")})
  ret ${result} %r
}`;
  const { output, diagnostics } = fix(source, { llvmVersion });
  expect(diagnostics).toEqual([]);
  return output.match(/(?<=^ {2})%.*/gm).map((line) => line.replace(/(%\w+)\.\d+/g, "$1"));
}

const operations = {
  freeze: (a) => a,
  and: (a, b) => a & b,
  or: (a, b) => a | b,
  xor: (a, b) => a ^ b,
  add: (a, b) => (a + b) & 255,
  sub: (a, b) => (a - b) & 255,
  icmp: (a, b) => Number(a !== b),
  select: (condition, a, b) => (condition ? a : b),
};

function evaluate(lines, value, mask) {
  const known = { "%v": value, "%m": mask, zeroinitializer: 0, 1: 1 };
  for (const line of lines) {
    const [name, ...operands] = line.match(/%\w+|zeroinitializer|\b1\b/g);
    known[name] = operations[line.split(" ")[2]](...operands.map((operand) => known[operand]));
  }
  return known["%r"];
}

test.each([
  ["pdep", 0b00001011, 0b11010010, 0b10010010],
  ["pdep", 0b10100101, 0b11111111, 0b10100101],
  ["pdep", 0b11111111, 0b00000000, 0],
  ["pext", 0b10010010, 0b11010010, 0b00001011],
  ["pext", 0b10100101, 0b11111111, 0b10100101],
  ["pext", 0b11111111, 0b10000000, 1],
])("%s of %i with the mask %i is %i when it is written out", (name, value, mask, result) => {
  expect(evaluate(expanded("i8", `${name}.i8`, ["i8 %v", "i8 %m"]), value, mask)).toBe(result);
});

test("a function that may use BMI2 calls its intrinsic", () => {
  expect(expanded("i32", "pext.i32", ["i32 %v", "i32 %m"], 22, '"target-features"="+bmi,+bmi2"')).toEqual([
    "%r = call i32 @llvm.x86.bmi.pext.32(i32 %v, i32 %m)",
  ]);
});

test.each([
  ["x86_64-linux-gnu", true],
  ["i686-linux-gnu", false],
])("whether %s has the intrinsic of BMI2 for 64 bits: %s", (triple, hasIt) => {
  const lines = expanded("i64", "pdep.i64", ["i64 %v", "i64 %m"], 22, '"target-features"="+bmi2"', triple);
  expect(lines.at(-1).includes("@llvm.x86.bmi.pdep.64")).toBe(hasIt);
});

test("a masked division divides the lanes that are off by 1", () => {
  expect(expanded("<2 x i8>", "masked.srem.v2i8", ["<2 x i8> %a", "<2 x i8> %b", "<2 x i1> %m"])).toEqual([
    "%one = insertelement <2 x i8> poison, i8 1, i32 0",
    "%ones = shufflevector <2 x i8> %one, <2 x i8> poison, <2 x i32> zeroinitializer",
    "%divisor = select <2 x i1> %m, <2 x i8> %b, <2 x i8> %ones",
    "%r = srem <2 x i8> %a, %divisor",
  ]);
});

test.each([
  ["left", 21, "vector.splice", 1],
  ["right", 21, "vector.splice", -1],
  ["right", 16, "experimental.vector.splice", -1],
])("a splice to the %s for LLVM %i is %s at %i", (side, version, name, offset) => {
  expect(expanded("<4 x i8>", `vector.splice.${side}.v4i8`, ["<4 x i8> %a", "<4 x i8> %b", "i32 1"], version)).toEqual([
    `%r = call <4 x i8> @llvm.${name}.v4i8(<4 x i8> %a, <4 x i8> %b, i32 ${offset})`,
  ]);
});

test("the return address loses its suffix", () => {
  expect(expanded("ptr", "returnaddress.p0", ["i32 0"])).toEqual(["%r = call ptr @llvm.returnaddress(i32 0)"]);
});
