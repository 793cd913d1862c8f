// The older forms of the intrinsics that coroutines use, and of those whose meaning depends on a suspension.
import { formatType } from "../../../src/ir/format-type.js";
import { intrinsicName } from "../../../src/ir/instructions.js";
import type { FunctionType } from "../../../src/ir/types.js";
import { typedSpan } from "../../../src/ir/values.js";
import { hasUnsplitCoroutine } from "../../shared/coroutines.js";
import { bundleList, type Expansion, type ExpansionSite } from "./expansion-sites.js";

/**
 * The name of a thread-local variable stands for the copy of the thread that uses it. After a suspension that may be
 * another thread, so near a coroutine the address goes through memory that the optimizer cannot see through.
 */
export function threadLocalAddress(site: ExpansionSite): string {
  const [pointer, variable] = [formatType(site.type.returnType), site.args[0]!];
  if (!hasUnsplitCoroutine(site.module)) return `bitcast ${pointer} ${variable} to ${pointer}`;
  const slot = site.slot(pointer);
  site.steps.push(`store volatile ${pointer} ${variable}, ${slot}`);
  return `load volatile ${pointer}, ${slot}`;
}

/** The older `llvm.coro.end` has a result, and in its oldest form no token. */
export function coroutineEnd({ parameters }: FunctionType): Expansion {
  return {
    kind: "respelling",
    description: "write the older form of `@llvm.coro.end`",
    declaration: `declare i1 @llvm.coro.end(${parameters.map(formatType).join(", ")})`,
    write(site) {
      const { instruction, type, args, text, head } = site;
      if (args.slice(parameters.length).some((token) => token !== "none")) {
        return site.refuse("in this version a coroutine cannot end with results");
      }
      const { call } = instruction;
      const kept = call.args.slice(0, parameters.length).map((value) => text(typedSpan(value)));
      // Without a name the new result would take a number.
      const result = type.returnType.kind === "void" ? `${site.nameFor("resumed")} = ` : "";
      return `${result}${head} i1 @llvm.coro.end(${kept.join(", ")})${bundleList(call.bundles.map(text))}`;
    },
  };
}

/** The result of the older `llvm.coro.end` is false in the function that starts the coroutine. */
export function isInRamp(site: ExpansionSite): string {
  const { block, index } = site.instruction;
  const before = block.instructions[index - 1];
  const isEnd = before?.call && intrinsicName(before.call) === "llvm.coro.end" && before.type.kind === "integer";
  const resumed = isEnd && site.nameOf(before);
  return resumed
    ? `xor i1 ${resumed}, true`
    : site.refuse("a call does not follow an `llvm.coro.end` that has a result");
}

/**
 * `llvm.coro.await.suspend.*` calls its third argument with the other two. Inlined, that code could write to the frame
 * after another thread has destroyed it. A handle that it returns is resumed.
 */
export function awaitSuspend(givesHandle: boolean): Expansion {
  const write = (site: ExpansionSite): string => {
    const { instruction, type, args, text, head } = site;
    const [pointer, isInvoke] = [formatType(type.parameters[0]!), instruction.opcode === "invoke"];
    const [normal, unwind] = instruction.operands.slice(-2);
    const labels = isInvoke ? ` to label ${text(normal!)} unwind label ${text(unwind!)}` : "";
    const callee = `${givesHandle ? pointer : formatType(type.returnType)} ${args[2]}`;
    const call = `${head} ${callee}(${pointer} ${args[0]}, ${pointer} ${args[1]}) noinline${site.bundles()}${labels}`;
    if (!givesHandle) return call;
    site.declare("llvm.coro.resume", "void", [pointer]);
    const resume = `call void @llvm.coro.resume(${pointer} ${site.nameFor("next")})${site.bundles()}`;
    if (!isInvoke) {
      site.step("next", call);
      return resume;
    }
    site.afterInvoke(resume);
    return `${site.nameFor("next")} = ${call}`;
  };
  return { kind: "hint-loss", description: "call the function that it is given", takesInvoke: true, write };
}
