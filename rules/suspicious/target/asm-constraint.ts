import { targetOf } from "../../../src/analysis/target.js";
import { defineRule, type Report } from "../../../src/engine/rule.js";
import { linkageOf } from "../../../src/ir/globals.js";
import { hasFlag, namedCallee } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { hasAttribute } from "../../../src/ir/attributes.js";
import { definingInstruction, typedSpan, type Value } from "../../../src/ir/values.js";
import { quoteConstraint, spanIn, takesArgument, type Constraint } from "../../shared/asm-constraints.js";
import { onAssembly, type Assembly } from "./helpers/assembly.js";

/** The message goes on from the constraint, which is its subject. */
type Fault = Pick<Report, "message" | "help" | "guess" | "related">;

/** The letters of GCC for one register of x86, which clang rewrites. */
const x86Registers = new Map(Object.entries({ a: "ax", b: "bx", c: "cx", d: "dx", S: "si", D: "di" }));

const isMemory = (code: string): boolean => /^([moV]|\{memory\})$/.test(code);
const isImmediate = (code: string): boolean => code === "i" || code === "n";

function spellingOfC({ codes, role }: Constraint, module: Module): Fault | undefined {
  if (codes[0] === "+") {
    const help = 'write an output and an input that is tied to it, as in `"=r,0"`, and use the result of the call';
    return role === "input" ? { message: "is only an input, since `+` means nothing to LLVM", help } : undefined;
  }
  const [code] = codes;
  if (codes.length > 1 || code === undefined) return undefined;
  const message = "is a spelling of C that the back end does not know";
  if (code === "g")
    return {
      message,
      help: `write \`${role === "output" ? "r" : "imr"}\` in place of \`g\``,
      guess: { word: "g", becomes: role === "output" ? "r" : "imr" },
    };
  const register = code.startsWith("{%") ? code.slice(2, -1) : undefined;
  const meant = register ?? (targetOf(module).isX86 ? x86Registers.get(code) : undefined);
  return meant && /^\w+$/.test(meant)
    ? { message, help: `name the register as \`{${meant}}\``, guess: { word: code, becomes: `{${meant}}` } }
    : undefined;
}

function resultFault({ codes, ties }: Constraint): Fault | undefined {
  // Given the choice, the back end takes memory, unless an input is tied to the output.
  if (ties.size > 0 ? codes.every(isMemory) : codes.some(isMemory)) {
    return {
      message: "puts a result of the call in memory, which makes the back end crash",
      help: "write `=*m`, and pass a pointer with `elementtype(...)` in place of the result, or write `=r`",
    };
  }
  return codes.every(isImmediate)
    ? { message: "asks for a constant as an output", help: "write `=r`", guess: "=r" }
    : undefined;
}

/** Whether no inlining or folding can make it a constant. */
function isKnownOnlyAtRunTime(value: Value, { instruction }: Assembly): boolean {
  if (value.kind === "local" && value.target?.kind === "parameter") {
    const owner = instruction.block.body.function;
    return linkageOf(owner) === "external" && !hasAttribute(owner.attributes, "alwaysinline");
  }
  const source = definingInstruction(value);
  if (!source?.call) return source?.opcode === "load" && hasFlag(source, "volatile");
  const callee = namedCallee(source.call);
  return source.call.callee.kind === "asm" || (callee !== undefined && !callee.bodySpan && !callee.name.isReserved);
}

function inputFault({ codes, isIndirect }: Constraint, argument: Value, assembly: Assembly): Fault | undefined {
  if (isIndirect) {
    const help = "load the value and pass it without the `*`, or write `*m`";
    const isRegister = codes.every((code) => code === "r" || (code.startsWith("{") && !isMemory(code)));
    return isRegister ? { message: "asks for a register, but passes its value through a pointer", help } : undefined;
  }
  if (!codes.every(isImmediate) || !isKnownOnlyAtRunTime(argument, assembly)) return undefined;
  return {
    message: "needs a constant",
    related: [{ span: typedSpan(argument), message: "this is known only when the program runs" }],
    help: "pass a constant, or write `r` to get the value in a register",
    guess: "r",
  };
}

export const asmConstraint = defineRule({
  id: "asm-constraint",
  summary: "the back end can meet the constraints of inline assembly",
  level: "warn",
  call: onAssembly((assembly, module) => {
    const string = assembly.asm.constraints;
    let position = 0;
    return assembly.constraints.flatMap((constraint): Report[] => {
      const argument = takesArgument(constraint) ? assembly.instruction.call.args[position++] : undefined;
      const { role, alternatives } = constraint;
      if (alternatives > 1 || (role !== "input" && role !== "output")) return [];
      let fault = spellingOfC(constraint, module);
      if (!argument) fault ??= resultFault(constraint);
      else if (role === "input") fault ??= inputFault(constraint, argument, assembly);
      if (!fault) return [];
      const message = `${quoteConstraint(string, constraint)} ${fault.message}`;
      return [{ ...fault, span: spanIn(string, constraint), message }];
    });
  }),
});
