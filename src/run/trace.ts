// `--trace`: a line for each call and each return, or for each instruction as well.
import { print, type Func, type Instruction, type Type } from "../model/index.js";
import { numberOfFloat } from "../semantics/floats/conversions.js";
import { floatToBits } from "./bits.js";
import { thenRun, type CallSite, type Exit, type Step } from "./code.js";
import type { Runtime } from "./library/interface.js";
import type { Shape } from "./shapes.js";
import type { Stack } from "./stack.js";
import { Indeterminate, Pointer, toUnsigned, type Site, type Value } from "./values.js";
import { hex, spellOperand } from "./wording.js";

export type TraceLevel = "calls" | "instructions";

export interface TraceOptions {
  readonly level: TraceLevel;
  readonly write: (line: string) => void;
  /** Given for a program of several files, where a line number alone does not say enough. */
  readonly pathOf?: ((site: Site) => string) | undefined;
}

const mostMembersShown = 16;
const deepestIndent = 40;

function placeOf(site: Site, { pathOf }: TraceOptions): string {
  return `${pathOf ? `${pathOf(site)}:` : ""}${site.range?.start.line}`;
}

function showPointer({ object: { kind, site, name }, offset }: Pointer, options: TraceOptions): string {
  const madeAt = (): string => `${name}(${options.pathOf ? "" : "line "}${placeOf(site, options)})`;
  const base = kind === "heap" ? madeAt() : name ? `<${name.replaceAll("`", "")}>` : spellOperand(site);
  return offset === 0 ? base : `${base}${offset > 0 ? "+" : ""}${offset}`;
}

function show(shape: Shape, value: Value, options: TraceOptions): string {
  if (value instanceof Indeterminate) {
    return value.unknownBits === -1n
      ? value.origin.kind
      : `${show(shape, value.value, options)} (partly ${value.origin.kind})`;
  }
  if (value instanceof Pointer) return showPointer(value, options);
  if (shape.kind === "float") return String(numberOfFloat(shape.format, floatToBits(value as number, shape.format)));
  if (shape.kind === "pointer") return value === 0 ? "null" : hex(toUnsigned(value as number, shape.bits));
  if (shape.kind === "integer") return shape.bits === 1 ? String(value !== 0) : String(value);
  const members = value as readonly Value[];
  const shapeAt = (index: number): Shape =>
    shape.kind === "struct" ? shape.members[index]! : (shape as { element: Shape }).element;
  const shown = members.slice(0, mostMembersShown).map((member, index) => show(shapeAt(index), member, options));
  const [open, close] = shape.kind === "struct" ? "{}" : shape.kind === "array" ? "[]" : "<>";
  return `${open}${shown.join(", ")}${members.length > mostMembersShown ? ", ..." : ""}${close}`;
}

export class Tracer {
  readonly showsInstructions: boolean;

  constructor(
    private readonly runtime: Runtime & { readonly stack: Stack },
    private readonly options: TraceOptions,
  ) {
    this.showsInstructions = options.level === "instructions";
  }

  traceCall(call: CallSite, callee: Func, bind: (call: CallSite) => Exit): Exit {
    const name = spellOperand(callee);
    const { resultType, resultRegister } = call;
    const args = call.isWritten ? call.args : call.args.slice(0, callee.parameters.length);
    const exit = bind(
      thenRun(call, (registers) => {
        const result = resultType.kind === "void" ? "" : ` ${this.show(resultType, registers[resultRegister]!)}`;
        this.write(`${name} returns${result}`);
      }),
    );
    return (registers) => {
      this.write(`${name}(${args.map(({ type, register }) => this.show(type, registers[register]!)).join(", ")})`);
      return exit(registers);
    };
  }

  /** A step that shows an instruction, with its result if a register is given. */
  traceInstruction(instruction: Instruction, register?: number): Step {
    let text: string | undefined;
    return (registers) => {
      text ??= `${placeOf(instruction, this.options)}: ${print(instruction)
        .trim()
        .replace(/\s*\n\s*/g, " ")}`;
      const hasResult = register !== undefined && instruction.type.kind !== "void";
      this.write(hasResult ? `${text}  ; ${this.show(instruction.type, registers[register]!)}` : text);
    };
  }

  private show(type: Type, value: Value): string {
    return show(this.runtime.target.shapeOf(type), value, this.options);
  }

  private write(line: string): void {
    // The outermost frame is the C runtime's.
    this.options.write("  ".repeat(Math.min(this.runtime.stack.top.depth - 1, deepestIndent)) + line);
  }
}
