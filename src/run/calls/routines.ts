// Library code that calls the program, as `qsort` does. It has a frame of its own, which a `longjmp` can unwind.
import { firstParameter, scratchRegister, Segment, type CallSite, type Exit } from "../code.js";
import type { Callback, Routine } from "../library/interface.js";
import type { Machine } from "../machine.js";
import type { Value } from "../values.js";
import { callThroughPointer } from "./bind.js";

function haveSameTypes(left: Callback, right: Callback): boolean {
  const { args, resultType } = right;
  return (
    left.resultType === resultType &&
    left.args.length === args.length &&
    left.args.every(({ type }, index) => type === args[index]!.type)
  );
}

export function startRoutine(
  machine: Machine,
  call: CallSite,
  routine: Routine<unknown>,
  toResult: (result: unknown) => Value,
): Segment {
  const { stack, faults } = machine;
  const { site } = call;
  let last: { callback: Callback; exit: Exit } | undefined;
  const resume: Segment = new Segment(site, (registers) => {
    faults.site = site;
    const { done, value } = routine.next(registers[scratchRegister]!);
    if (done) return stack.leave(toResult(value), site);
    const { callee, args, resultType } = value;
    const calleeRegister = firstParameter + args.length;
    args.forEach((argument, index) => (registers[firstParameter + index] = argument.value));
    registers[calleeRegister] = callee;
    if (!last || !haveSameTypes(last.callback, value)) {
      const passed = args.map(({ type }, index) => ({ type, register: firstParameter + index, attributes: [] }));
      const inner = { site, isWritten: false, args: passed, resultType, resultRegister: scratchRegister, next: resume };
      last = { callback: value, exit: callThroughPointer(machine, inner, calleeRegister) };
    }
    return last.exit(registers);
  });
  stack.push([0], call);
  return resume;
}
