// A module that runs cases one after another. Operands come from memory, so that LLVM folds nothing.
import { typeName, type Case } from "./operations.js";

/** It prints the bits of each lane on one line. Which NaN an operation gives is left open, so every NaN prints as 0. */
function caseFunction({ operands, result, lanes, text }: Case, index: number): string[] {
  const type = typeName(result, lanes);
  const globals = operands.map(({ type: { bits: width }, bits }, at) => {
    const values = bits.map((value) => `i${width} ${BigInt.asIntN(width, value)}`);
    return `@operand.${index}.${at} = global ${lanes === 1 ? values[0] : `<${lanes} x i${width}> <${values.join(", ")}>`}, align 16`;
  });
  const loads = operands.map(
    (operand, at) => `%${"abc"[at]} = load volatile ${typeName(operand.type, lanes)}, ptr @operand.${index}.${at}`,
  );
  const prints = Array.from({ length: lanes }, (_, lane) => [
    lanes === 1
      ? `%lane0 = bitcast ${type} %again to ${type}`
      : `%lane${lane} = extractelement ${type} %again, i32 ${lane}`,
    `%isNumber${lane} = ${result.isFloat ? `fcmp ord ${result.name} %lane${lane}, %lane${lane}` : "and i1 true, true"}`,
    `%all${lane} = bitcast ${result.name} %lane${lane} to i${result.bits}`,
    `%bits${lane} = select i1 %isNumber${lane}, i${result.bits} %all${lane}, i${result.bits} 0`,
    `%wide${lane} = zext i${result.bits} %bits${lane} to i256`,
    `call void @show(i256 %wide${lane})`,
  ]);
  const throughMemory = [`store volatile ${type} %result, ptr @result`, `%again = load volatile ${type}, ptr @result`];
  const body = [...loads, text, ...throughMemory, ...prints.flat(), "call i32 @putchar(i32 10)", "ret void"];
  return [...globals, `define void @case.${index}() {`, ...body, "}"];
}

const support = `@result = global [32 x i8] zeroinitializer, align 32
@format = constant [14 x i8] c"%llx%016llx ;\\00"
declare i32 @printf(ptr, ...)
declare i32 @putchar(i32)
define void @show(i256 %bits) {
  %shifted = lshr i256 %bits, 64
  %high = trunc i256 %shifted to i64
  %low = trunc i256 %bits to i64
  call i32 (ptr, ...) @printf(ptr @format, i64 %high, i64 %low)
  ret void
}`;

export function caseProgram(cases: readonly Case[]): string {
  const calls = cases.map((_, index) => `call void @case.${index}()`);
  return [support, ...cases.flatMap(caseFunction), "define i32 @main() {", ...calls, "ret i32 0", "}", ""].join("\n");
}

export function describeCase({ operands, text }: Case): string {
  return `${text} with ${operands.map(({ bits }) => bits.map((value) => `0x${value.toString(16)}`).join(" ")).join(", ")}`;
}
