// A call of a function that the program defines.
import { count } from "../../ir/wording.js";
import type { Func } from "../../model/index.js";
import { firstParameter, thenRun, type CallSite, type Exit, type Registers } from "../code.js";
import type { Machine } from "../machine.js";
import { Pointer } from "../values.js";
import { quoteOperand, quoteType } from "../wording.js";
import { areAlike, assignArguments, conversion } from "./convention.js";
import { alignmentIn, byValueType, guardFor } from "./promises.js";

/** The rule and the message for the first way in which a call differs from its callee. */
function findMismatch({ target }: Machine, call: CallSite, callee: Func): [rule: string, message: string] | undefined {
  const { parameters, returnType, variadic } = callee.valueType;
  const { args, resultType, isWritten, site } = call;
  const mismatch = (message: string): [string, string] => ["signature-mismatch", `${quoteOperand(callee)} ${message}`];
  if (args.length < parameters.length || (args.length > parameters.length && !variadic && isWritten)) {
    return mismatch(`takes ${count(parameters.length, "argument")}, but the call passes ${args.length}`);
  }
  const wrong = parameters.findIndex((type, index) => !areAlike(target, type, args[index]!.type));
  if (wrong >= 0) {
    const [taken, passed] = [quoteType(parameters[wrong]!), quoteType(args[wrong]!.type)];
    return mismatch(`takes ${taken} as argument ${wrong + 1}, but the call passes ${passed}`);
  }
  if (!areAlike(target, returnType, resultType) && (isWritten || resultType.kind !== "void")) {
    return mismatch(`returns ${quoteType(returnType)}, but the call expects ${quoteType(resultType)}`);
  }
  const [own, used] = [callee.convention ?? "ccc", (isWritten && "callee" in site && site.convention) || "ccc"];
  if (own === used || !isWritten || [own, used].some((convention) => convention.startsWith("cc "))) return undefined;
  return ["convention-mismatch", `${quoteOperand(callee)} is \`${own}\`, but the call uses \`${used}\``];
}

/** Up to here a call that need not replace its caller does not, so that a report can show all the calls. */
const deepestKeptCaller = 10_000;

/** From which depth of the stack the call takes the place of its caller. */
function tailCallDepth({ site, isWritten }: CallSite): number {
  if (!isWritten || site.kind !== "call") return Infinity;
  if (site.tail === "musttail") return 0;
  const returnsResult = site.next?.kind === "ret" && (site.next.value ?? site) === site;
  if (site.tail !== "tail" || !returnsResult) return Infinity;
  // No other convention promises it, but code generators do it, and the loops of functional languages rely on that.
  return site.convention === "tailcc" || site.convention === "swifttailcc" ? 0 : deepestKeptCaller;
}

/** Gives each `byval` parameter of the call that has just been entered a copy of its own. */
function copyByValue({ memory, stack, target, faults }: Machine, callee: Func, registers: Registers): void {
  for (const { index, attributes } of callee.parameters) {
    const type = byValueType(attributes);
    if (!type) continue;
    const { stride, alignment } = target.shapeOf(type);
    const slot = stack.allocate(stride, alignmentIn(attributes) ?? alignment, faults.site, "the `byval` copy");
    const original = memory.decideAddress(registers[firstParameter + index]!, "the `byval` argument");
    memory.copy((registers[firstParameter + index] = new Pointer(slot, 0)), original, stride);
  }
}

export function callDefined(machine: Machine, written: CallSite, callee: Func): Exit {
  const { memory, stack, faults } = machine;
  const { site, args, resultRegister } = written;
  const { parameters, returnType, variadic } = callee.valueType;
  const { registers: template, entry } = machine.codeOf(callee);
  const { assigned, rest } = assignArguments(args, parameters);
  const sources = assigned.map((argument) => argument?.register ?? 0);
  const guards = assigned.map((argument, index) => {
    const attributes = [...callee.parameters[index]!.attributes, ...(argument?.attributes ?? [])];
    return argument && guardFor(memory, attributes, site, () => `argument ${index + 1} of ${quoteOperand(callee)}`);
  });
  const mismatch = machine.isStartup(written) ? undefined : findMismatch(machine, written, callee);
  const hasCopies = callee.parameters.some(({ attributes }) => byValueType(attributes));
  const forwards = site.kind === "call" && site.forwardsVarargs;
  // What is copied, or passed on as it lies, may be in the caller's frame.
  const needsCaller = hasCopies || forwards || rest.some(({ attributes }) => byValueType(attributes));
  const tailDepth = needsCaller || mismatch ? Infinity : tailCallDepth(written);
  const enter = (registers: Registers, call: CallSite): void => {
    const { top } = stack;
    if (top.depth < tailDepth) return stack.push(registers, call);
    stack.pop(site);
    stack.push(registers, top.call);
  };

  if (!mismatch && written.isWritten && !variadic && !hasCopies) {
    return (caller) => {
      const registers = template.slice();
      for (let index = 0; index < sources.length; index++) {
        const [guard, value] = [guards[index], caller[sources[index]!]!];
        registers[firstParameter + index] = guard ? guard(value) : value;
      }
      enter(registers, written);
      return entry;
    };
  }

  const conversions = parameters.map((type, index) => conversion(memory, assigned[index]?.type, type));
  const convertResult = conversion(memory, returnType, written.resultType);
  const call = areAlike(machine.target, returnType, written.resultType)
    ? written
    : thenRun(written, (registers) => void (registers[resultRegister] = convertResult(registers[resultRegister]!)));
  return (caller) => {
    faults.site = site;
    if (mismatch) {
      faults.report(mismatch[0], () => ({
        message: mismatch[1],
        related: [{ site: callee, message: "it is defined here" }],
      }));
    }
    const registers = template.slice();
    conversions.forEach((convert, index) => {
      const value = convert(caller[sources[index]!]!);
      registers[firstParameter + index] = guards[index]?.(value) ?? value;
    });
    const { variadic: forwarded } = stack.top;
    enter(registers, call);
    if (hasCopies) copyByValue(machine, callee, registers);
    if (forwards) stack.top.variadic = forwarded;
    else if (variadic) {
      machine.variadic.pass(
        rest.map(({ type, register, attributes }) => ({
          type,
          value: caller[register]!,
          copied: byValueType(attributes),
        })),
      );
    }
    return entry;
  };
}
