// Holds `bytesOf` and `constantOf` to the data that `llc` writes for random constants, on targets of both byte orders.
// usage: npx tsx scripts/model/object-bytes.ts SCRATCH-FOLDER
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import type { Constant, Layout, Type } from "../../src/model/index.js";
import { constant, layoutOf, Module, print, types } from "./built.js";

const triples = ["x86_64-linux-gnu", "i686-linux-gnu", "powerpc64-linux-gnu", "mips-linux-gnu"];
const { i1, i8, i16, i32, i64, i128, half, bfloat, float, double, fp128, ptr } = types;
const lanes = fc.constantFrom<Type>(i1, i8, i16, i32, i64, half, float, double);
const { anyType } = fc.letrec<{ anyType: Type }>((again) => ({
  anyType: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(lanes, fc.constantFrom(i128, types.integer(24), bfloat, fp128, ptr, types.x86_fp80, types.ppc_fp128)),
    fc.tuple(fc.constantFrom(8, 16), lanes).map(([length, lane]) => types.vector(length, lane)),
    fc.tuple(fc.nat(3), again("anyType")).map(([length, element]) => types.array(length, element)),
    fc
      .tuple(fc.array(again("anyType"), { maxLength: 4 }), fc.boolean())
      .map(([members, packed]) => types.struct(members, { packed })),
  ),
}));

function randomConstants(layout: Layout, seed: number): Constant[] {
  return fc.sample(anyType, { seed, numRuns: 150 }).map((type, index) => {
    const size = layout.sizeOf(type);
    const [bytes] = fc.sample(fc.uint8Array({ minLength: size, maxLength: size }), {
      seed: index,
      numRuns: 1,
      unbiased: true,
    });
    return layout.constantOf(type, bytes!);
  });
}

const [object, data] = [`${process.argv[2]}/a.o`, `${process.argv[2]}/a.data`];
let [compared, wrong] = [0, 0];
for (const [seed, triple] of triples.entries()) {
  const module = new Module({ triple });
  const layout = layoutOf(module);
  const members = randomConstants(layout, seed);
  const whole = types.struct(
    members.map(({ type }) => type),
    { packed: true },
  );
  module.addVariable("all", whole, { initializer: constant.struct(whole, members), section: ".all" });
  execFileSync("llc-22", ["-filetype=obj", "-o", object], { input: print(module) });
  execFileSync("llvm-objcopy-22", [`--dump-section=.all=${data}`, object]);
  const written = readFileSync(data);
  for (const [index, member] of members.entries()) {
    const [offset, ours] = [layout.offsetOf(whole, index), layout.bytesOf(member)!];
    const theirs = written.subarray(offset, offset + ours.length);
    compared++;
    if (theirs.equals(ours) && theirs.equals(layout.bytesOf(layout.constantOf(member.type, written, offset))!))
      continue;
    wrong++;
    console.error(
      `${triple}: ${print(member)}\n  llc:   ${theirs.toString("hex")}\n  irsem: ${Buffer.from(ours).toString("hex")}`,
    );
  }
}
console.log(`${compared - wrong} of ${compared} constants have the bytes that llc gives them`);
process.exitCode = wrong > 0 || compared === 0 ? 1 : 0;
