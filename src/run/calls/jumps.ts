// `setjmp` and `longjmp`. A `jmp_buf` holds a pointer to a token, which stands for the place to go back to.
import { RunRule } from "../../engine/own-rules.js";
import { types } from "../../model/index.js";
import type { CallSite, Exit, Registers } from "../code.js";
import type { Machine } from "../machine.js";
import { MemoryObject } from "../memory/object.js";
import { noRoom } from "../memory/storage.js";
import type { Frame } from "../stack.js";
import { Pointer, type Address, type Value } from "../values.js";
import { conversion } from "./convention.js";

interface JumpTarget {
  readonly frame: Frame;
  readonly call: CallSite;
}

const targets = new WeakMap<MemoryObject, JumpTarget>();

function bufferOf({ memory, faults }: Machine, { site, args }: CallSite, registers: Registers): Address {
  faults.site = site;
  return memory.decideAddress(
    conversion(memory, args[0]?.type, types.ptr)(registers[args[0]?.register ?? 0]!),
    "the `jmp_buf`",
  );
}

function finish({ memory, stack }: Machine, call: CallSite, result: Value): ReturnType<Exit> {
  stack.top.registers[call.resultRegister] = conversion(memory, types.i32, call.resultType)(result);
  return call.next;
}

function setJump(machine: Machine, call: CallSite): Exit {
  const { memory, target, stack } = machine;
  return (registers) => {
    const token = new MemoryObject("runtime", 0, 1, call.site, "the contents of a `jmp_buf`", noRoom);
    targets.set(token, { frame: stack.top, call });
    memory.store(target.shapeOf(types.ptr), bufferOf(machine, call, registers), new Pointer(token, 0));
    return finish(machine, call, 0);
  };
}

function longJump(machine: Machine, call: CallSite): Exit {
  const { memory, target, stack, faults } = machine;
  const readValue = conversion(memory, call.args[1]?.type, types.i32);
  return (registers) => {
    const stored = memory.load(target.shapeOf(types.ptr), bufferOf(machine, call, registers));
    const token = memory.resolve(memory.decideAddress(stored, "the `jmp_buf`"));
    const jump = token instanceof Pointer ? targets.get(token.object) : undefined;
    if (!jump)
      return faults.stop(RunRule.invalidPointer, { message: "`longjmp` gets a buffer that no `setjmp` has filled" });
    let frame = stack.top;
    while (frame.depth > jump.frame.depth) frame = frame.caller!;
    if (frame !== jump.frame) {
      const related = [{ site: jump.call.site, message: "`setjmp` was called here" }];
      return faults.stop("use-after-scope", { message: "`longjmp` jumps into a call that has returned", related });
    }
    const value = faults.decide(readValue(registers[call.args[1]?.register ?? 0]!), "the value of the `longjmp`");
    while (stack.top !== frame) stack.pop(call.site);
    return finish(machine, jump.call, value || 1);
  };
}

export const jumpFunctions: ReadonlyMap<string, (machine: Machine, call: CallSite) => Exit> = new Map([
  ...["setjmp", "_setjmp", "sigsetjmp", "__sigsetjmp"].map((name) => [name, setJump] as const),
  ...["longjmp", "_longjmp", "siglongjmp", "__longjmp_chk"].map((name) => [name, longJump] as const),
]);
