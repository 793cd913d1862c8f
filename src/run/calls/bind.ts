// Finds what a call leads to. All that depends only on the call and its callee is worked out once for the pair.
import { throwing } from "../../llvm/c-library.js";
import type { Func } from "../../model/index.js";
import type { CallSite, Exit } from "../code.js";
import { Unsupported } from "../endings.js";
import { historyOf } from "../faults.js";
import type { Machine } from "../machine.js";
import { Pointer, toUnsigned, type Value } from "../values.js";
import { describeObject, hex, quoteOperand } from "../wording.js";
import { callDefined } from "./defined.js";
import { jumpFunctions } from "./jumps.js";
import { callLibrary } from "./library.js";

function unknownFunction(callee: Func, name: string): Unsupported {
  const quoted = quoteOperand(callee);
  if (throwing.has(name) || name === "__cxa_allocate_exception")
    return new Unsupported(`a throw of an exception, by ${quoted}`);
  if (/^(pthread|thrd)_create$/.test(name)) return new Unsupported(`threads, which ${quoted} starts`);
  return new Unsupported(`a call of ${quoted}, which no file defines and irsem's C library lacks`, true);
}

function bindUntraced(machine: Machine, call: CallSite, callee: Func): Exit {
  if (!callee.isDeclaration) return callDefined(machine, call, callee);
  // A leading \01 tells LLVM not to add the system's prefix to the name.
  const name = (callee.name ?? "").replace("\x01_", "").replace("\x01", "");
  const implementation = machine.library.functions.get(name);
  if (implementation) return callLibrary(machine, call, callee, implementation);
  const jump = jumpFunctions.get(name);
  if (jump) return jump(machine, call);
  throw unknownFunction(callee, name);
}

function functionAt({ memory, faults, globals, target }: Machine, value: Value): Func {
  const pointer = memory.resolve(memory.decideAddress(value, "the callee"));
  if (pointer === 0) return faults.stop("null-dereference", { message: "the call goes through a null pointer" });
  if (!(pointer instanceof Pointer)) {
    const address = hex(toUnsigned(pointer, target.pointerBits));
    return faults.stop("called-data", { message: `the call goes to the address ${address}, where no function is` });
  }
  const { object, offset } = pointer;
  const code = globals.code.get(object);
  if (code?.kind === "function" && offset === 0) return code;
  if (object.kind === "missing") throw new Unsupported(`a call of ${describeObject(object)}`);
  return faults.stop("called-data", {
    message: `the call goes to ${offset === 0 ? "" : `offset ${offset} of `}${describeObject(object)}, which is not a function`,
    related: historyOf(object),
    help: code ? undefined : "if that memory holds the address of a function, `load` it first",
  });
}

/** A call of whatever a register points to. That is a constant in a direct call, and mostly the same as last time. */
export function callThroughPointer(machine: Machine, call: CallSite, calleeRegister: number): Exit {
  const exits = new Map<Func, Exit>();
  let lastPointer: Value | undefined;
  let lastExit: Exit;
  return (registers) => {
    const pointer = registers[calleeRegister]!;
    if (pointer === lastPointer) return lastExit(registers);
    machine.faults.site = call.site;
    const callee = functionAt(machine, pointer);
    let exit = exits.get(callee);
    if (!exit) {
      const bind = (traced: CallSite): Exit => bindUntraced(machine, traced, callee);
      exits.set(callee, (exit = machine.tracer ? machine.tracer.traceCall(call, callee, bind) : bind(call)));
    }
    lastPointer = pointer;
    lastExit = exit;
    return exit(registers);
  };
}
