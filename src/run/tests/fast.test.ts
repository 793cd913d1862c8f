import fc from "fast-check";
import { expect, test } from "vitest";
import { caseProgram, describeCase } from "../../../scripts/run/case-program.js";
import { operationCases } from "../../../scripts/run/operations.js";
import { parse, types } from "../../model/index.js";
import { Execution, load } from "../execution.js";
import { arithmeticKernel, castKernel, comparisonKernel } from "../fast/kernels.js";
import { libc } from "../libc/index.js";
import { cast } from "../../semantics/casts.js";
import { compareIntegers, integerBinary } from "../../semantics/integers.js";
import { toInteger, toUnsigned } from "../values.js";

function observe(module, withoutFastPaths) {
  const printed = [];
  const streams = { read: () => new Uint8Array(), write: (_, bytes) => printed.push(...bytes) };
  const options = { library: libc, streams, args: [], maxMemory: 2 ** 24, maxSteps: 1e6, withoutFastPaths };
  const machine = load([module], options);
  const ending = new Execution(machine, options).advance();
  const faults = machine.faults.found.map(({ rule, message, related }) => [
    rule,
    message,
    related?.map((place) => place.message),
  ]);
  return { ending, faults, printed: String.fromCharCode(...printed) };
}

function expectSameEitherWay(text, description) {
  const module = parse(text);
  expect(observe(module, false), description).toEqual(observe(module, true));
}

test("an operation gives the same with and without the fast paths", () => {
  const holds = fc.property(operationCases, (sampled) =>
    expectSameEitherWay(caseProgram([sampled]), describeCase(sampled)),
  );
  fc.assert(holds, { numRuns: 300, seed: 1, endOnFailure: true });
}, 60_000);

test("loads and stores give the same with and without the fast paths", () => {
  const values = {
    i1: "true",
    i8: "-3",
    i16: "513",
    i32: "-70000",
    i64: "-9007199254740993",
    float: "1.5",
    double: "0x7FF8000000000001",
    ptr: "%bytes",
  };
  const access = fc.record({
    stores: fc.boolean(),
    type: fc.constantFrom(...Object.keys(values)),
    offset: fc.constantFrom(0, 0, 8, 8, 4, 1, 12, 16, -8),
    inSlot: fc.boolean(),
  });
  const lines = ({ stores, type, offset, inSlot }, index) => [
    `%p${index} = getelementptr i8, ptr %bytes, i64 ${offset}`,
    ...(stores
      ? [`store ${type} ${values[type]}, ptr ${inSlot ? `%${type}` : `%p${index}`}`]
      : [
          `%v${index} = load ${type}, ptr ${inSlot ? `%${type}` : `%p${index}`}`,
          `store ${type} %v${index}, ptr @shown`,
          "call i64 @write(i32 1, ptr @shown, i64 8)",
        ]),
  ];
  const holds = fc.property(fc.array(access, { minLength: 4, maxLength: 14 }), (accesses) => {
    const slots = Object.keys(values).map((type) => `%${type} = alloca ${type}`);
    const body = [...slots, "%bytes = alloca [16 x i8], align 8", ...accesses.flatMap(lines), "ret i32 0"];
    const text = `@shown = global i64 0, align 8\ndeclare i64 @write(i32, ptr, i64)\ndefine i32 @main() {\n${body.join("\n")}\n}`;
    expectSameEitherWay(text, text);
  });
  fc.assert(holds, { numRuns: 100, seed: 1, endOnFailure: true });
}, 60_000);

test.each([1, 8, 31, 32, 33, 53, 54, 64, 128])("the kernels for i%i agree with src/semantics at every edge", (bits) => {
  const shape = { kind: "integer", type: types.integer(bits), bits };
  const edges = [1, 6, 7, 26, 30, 31, 32, 52, 53].flatMap((power) => [
    2 ** power - 1,
    2 ** power,
    -(2 ** power),
    1 - 2 ** power,
  ]);
  const numbers = [...new Set([0, 3, bits - 1, bits, ...edges].map((edge) => toInteger(edge, bits)))].filter(
    Number.isSafeInteger,
  );
  const wrong = [];
  let answered = 0;
  const hold = (name, kernel, general, width = bits) => {
    for (const left of numbers) {
      for (const right of numbers) {
        const fast = kernel(left, right);
        if (fast === undefined) continue;
        answered++;
        const expected = general(toUnsigned(left, bits), toUnsigned(right, bits));
        if (typeof expected === "string" || !Object.is(fast, toInteger(BigInt(expected), width)))
          wrong.push([name, left, right]);
      }
    }
  };
  const flagged = {
    add: "nsw nuw",
    sub: "nsw nuw",
    mul: "nsw nuw",
    shl: "nsw nuw",
    udiv: "exact",
    sdiv: "exact",
    lshr: "exact",
    ashr: "exact",
    or: "disjoint",
    urem: "",
    srem: "",
    and: "",
    xor: "",
  };
  for (const [opcode, allowed] of Object.entries(flagged)) {
    const all = allowed.split(" ").filter(Boolean);
    for (const flags of [[], ...all.map((flag) => [flag]), all]) {
      hold(`${opcode} ${flags}`, arithmeticKernel(opcode, shape, flags), (left, right) =>
        integerBinary(opcode, left, right, bits, flags),
      );
    }
  }
  for (const predicate of "eq ne ult ule ugt uge slt sle sgt sge".split(" ")) {
    hold(
      predicate,
      comparisonKernel(predicate, shape, []),
      (left, right) => compareIntegers(predicate, left, right, bits),
      1,
    );
  }
  for (const width of [1, 8, 32, 33, 64, 129].filter((other) => other !== bits)) {
    for (const [opcode, ...flags] of width > bits
      ? [["zext"], ["sext"], ["zext", "nneg"]]
      : [["trunc"], ["trunc", "nuw"], ["trunc", "nsw"]]) {
      hold(
        `${opcode} ${flags} ${width}`,
        castKernel(opcode, shape, { kind: "integer", bits: width }, flags),
        (value) => cast(opcode, value, bits, width, flags),
        width,
      );
    }
  }
  expect(wrong.slice(0, 5)).toEqual([]);
  expect(answered).toBeGreaterThan(100);
});
