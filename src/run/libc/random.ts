// The generators give the sequences of glibc, so a program prints what its native build prints.
import { defineFunction, perRun, type Runtime } from "../library/interface.js";
import { loadUnsigned, storeInteger } from "./access.js";
import type { FunctionTable } from "./table.js";

const [longLag, shortLag] = [31, 3];

/** Each number is the sum of those 31 and 3 places before it. */
class AdditiveGenerator {
  private readonly history = new Int32Array(longLag);
  private position = 0;

  constructor() {
    this.seed(1);
  }

  seed(seed: number): void {
    const [history, modulus] = [this.history, 2 ** 31 - 1];
    history[0] = seed || 1;
    for (let index = 1; index < longLag; index++)
      history[index] = (((16807 * history[index - 1]!) % modulus) + modulus) % modulus;
    this.position = 0;
    for (let round = 0; round < 10 * longLag; round++) this.next();
  }

  next(): number {
    const { history, position } = this;
    const newest = (position + shortLag) % longLag;
    history[newest]! += history[position]!;
    this.position = (position + 1) % longLag;
    return history[newest]! >>> 1;
  }
}

const additive = perRun(() => new AdditiveGenerator());
const congruential = perRun(() => ({ state: 0n }));

function next48(runtime: Runtime): bigint {
  const generator = congruential(runtime);
  return (generator.state = BigInt.asUintN(48, generator.state * 0x5deece66dn + 0xbn));
}

export const randomFunctions: FunctionTable = {
  rand: defineFunction("int", [], ({ runtime }) => additive(runtime).next()),
  random: defineFunction("long", [], ({ runtime }) => additive(runtime).next()),
  "srand srandom": defineFunction("void", ["unsigned"], ({ runtime }, seed) => additive(runtime).seed(seed)),
  rand_r: defineFunction("int", ["pointer"], ({ runtime }, seed) => {
    let [state, result] = [Number(loadUnsigned(runtime, seed, 32)), 0];
    for (const bits of [11, 10, 10]) {
      state = (Math.imul(state, 1103515245) + 12345) >>> 0;
      result = (result << 10) ^ ((state >>> 16) % 2 ** bits);
    }
    storeInteger(runtime, seed, 32, state);
    return result;
  }),
  srand48: defineFunction("void", ["long"], ({ runtime }, seed) => {
    congruential(runtime).state = (BigInt.asUintN(32, seed) << 16n) | 0x330en;
  }),
  drand48: defineFunction("double", [], ({ runtime }) => Number(next48(runtime)) / 2 ** 48),
  lrand48: defineFunction("long", [], ({ runtime }) => next48(runtime) >> 17n),
  mrand48: defineFunction("long", [], ({ runtime }) => BigInt.asIntN(32, next48(runtime) >> 16n)),
};
