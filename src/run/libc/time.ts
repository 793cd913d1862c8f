// Time is made up, so that every run is the same. Each look at a clock takes a millisecond, and sleeping takes no real time.
import { defineFunction, perRun, type LibraryFunction, type Runtime } from "../library/interface.js";
import type { Address } from "../values.js";
import { advance, loadUnsigned, storeInteger } from "./access.js";
import type { FunctionTable } from "./table.js";

/** The start of the year 2000, in seconds. */
const startOfRun = 946_684_800;
const microsecondsInSecond = 1_000_000;

/** In microseconds. */
const clocks = perRun(() => ({ worked: 0, slept: 0 }));

function workedTime(runtime: Runtime): number {
  return (clocks(runtime).worked += 1000);
}

function wallTime(runtime: Runtime): [seconds: number, microseconds: number] {
  const elapsed = workedTime(runtime) + clocks(runtime).slept;
  return [startOfRun + Math.floor(elapsed / microsecondsInSecond), elapsed % microsecondsInSecond];
}

/** A `timeval` counts the rest of the second in microseconds, and a `timespec` in nanoseconds. */
function storeTime(runtime: Runtime, to: Address, unitsInMicrosecond: number): number {
  const [[seconds, microseconds], { longBits }] = [wallTime(runtime), runtime.target];
  storeInteger(runtime, to, longBits, seconds);
  storeInteger(runtime, advance(runtime, to, longBits / 8), longBits, microseconds * unitsInMicrosecond);
  return 0;
}

function sleep(runtime: Runtime, microseconds: number): number {
  clocks(runtime).slept += Math.floor(microseconds);
  return 0;
}

function defineSleep(microsecondsInUnit: number): LibraryFunction {
  return defineFunction("int", ["unsigned"], ({ runtime }, units) => sleep(runtime, units * microsecondsInUnit));
}

export const timeFunctions: FunctionTable = {
  time: defineFunction("long", ["pointer"], ({ runtime }, result) => {
    const [seconds] = wallTime(runtime);
    if (result !== 0) storeInteger(runtime, result, runtime.target.longBits, seconds);
    return seconds;
  }),
  clock: defineFunction("long", [], ({ runtime }) => workedTime(runtime)),
  difftime: defineFunction("double", ["long", "long"], (_, later, earlier) => Number(later - earlier)),
  gettimeofday: defineFunction("int", ["pointer"], ({ runtime }, result) =>
    result === 0 ? 0 : storeTime(runtime, result, 1),
  ),
  clock_gettime: defineFunction("int", ["int", "pointer"], ({ runtime }, _clock, result) =>
    storeTime(runtime, result, 1000),
  ),
  sleep: defineSleep(microsecondsInSecond),
  usleep: defineSleep(1),
  nanosleep: defineFunction("int", ["pointer"], ({ runtime }, duration) => {
    const { longBits } = runtime.target;
    const field = (index: number): number =>
      Number(loadUnsigned(runtime, advance(runtime, duration, (index * longBits) / 8), longBits));
    return sleep(runtime, field(0) * microsecondsInSecond + field(1) / 1000);
  }),
};
