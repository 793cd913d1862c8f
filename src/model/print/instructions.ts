import { none } from "../core/none.js";
import type { Call, CallBr, Invoke } from "../instructions/calls.js";
import type { Instruction } from "../instructions/index.js";
import type { Ordering } from "../instructions/memory.js";
import type { Attribute } from "../types/attributes.js";
import { addressSpaceOf } from "../types/queries.js";
import type { Use } from "../values/value.js";
import { quote, spaced, spellAddressSpace, spellInteger } from "./spelling.js";
import type { ValuePrinter } from "./values.js";

const continued = "\n          ";

export function spellAlignment(align: number | undefined, separator = ", "): string {
  return align === undefined ? "" : `${separator}align ${spellInteger(align)}`;
}

function atomicity(access: { ordering: Ordering | undefined; syncScope: string | undefined }): string {
  return (access.syncScope === undefined ? "" : ` syncscope(${quote(access.syncScope)})`) + spaced(access.ordering);
}

export class InstructionPrinter {
  /** @param functionAttributes spells those of a call, with a space before them */
  constructor(
    private readonly values: ValuePrinter,
    private readonly functionAttributes: (list: readonly Attribute[]) => string,
  ) {}

  /** Without its records, its indentation and a line end. */
  instruction(instruction: Instruction): string {
    const { values } = this;
    const hasResult = instruction.ownName !== undefined || instruction.type.kind !== "void";
    const result = hasResult ? `%${values.label(instruction)} = ` : "";
    const tail = instruction.kind === "call" && instruction.tail ? `${instruction.tail} ` : "";
    let head: string = instruction.opcode;
    for (const flag of instruction.flags) head += ` ${flag}`;
    return result + tail + head + this.rest(instruction) + values.metadata.attachments(instruction.attachments, ", ");
  }

  /** The address space of code is written wherever a default could be mistaken for it. */
  codeSpace(addressSpace: number): string {
    const isPlain = addressSpace === 0 && !this.values.module?.addressSpaces.programSpace;
    return isPlain ? "" : ` addrspace(${addressSpace})`;
  }

  /** What follows the opcode and its flags. */
  private rest(instruction: Instruction): string {
    const { values } = this;
    const { typed } = values;
    const { type } = values.types;
    const { slots } = instruction;
    switch (instruction.kind) {
      case "load":
      case "store": {
        const marks = spaced(instruction.ordering && "atomic") + spaced(instruction.volatile && "volatile");
        const loaded = instruction.kind === "load" ? ` ${type(instruction.type)},` : "";
        return `${marks}${loaded} ${values.typedList(slots)}${atomicity(instruction)}${spellAlignment(instruction.align)}`;
      }
      case "call":
        return this.call(instruction);
      case "alloca": {
        const marks = spaced(instruction.inalloca && "inalloca") + spaced(instruction.swifterror && "swifterror");
        const count = slots[0] ? `, ${typed(slots[0])}` : "";
        const space = spellAddressSpace(instruction.type.addressSpace);
        return `${marks} ${type(instruction.allocatedType)}${count}${spellAlignment(instruction.align)}${space && `,${space}`}`;
      }
      case "getelementptr":
        // Only a constant may have `inrange`. It is written all the same, so that `check` reports it.
        return `${spaced(instruction.inRange !== undefined && "inrange")} ${type(instruction.sourceType)}, ${values.typedList(slots)}`;
      case "ret":
        return slots[0] ? ` ${typed(slots[0])}` : " void";
      case "binary":
        return ` ${typed(slots[0])}, ${values.second(slots)}`;
      case "icmp":
      case "fcmp":
        return ` ${instruction.predicate} ${typed(slots[0])}, ${values.second(slots)}`;
      case "cast":
        return ` ${typed(slots[0])} to ${type(instruction.type)}`;
      case "phi": {
        const entries = instruction.incoming.map(
          ({ value, block }) => ` [ ${values.inPlace(value, instruction.type)}, ${values.value(block)} ]`,
        );
        return ` ${type(instruction.type)}${entries.join()}`;
      }
      case "switch": {
        let cases = "";
        for (let at = 2; at < slots.length; at += 2) cases += `    ${typed(slots[at])}, ${typed(slots[at + 1])}\n`;
        return ` ${typed(slots[0])}, ${typed(slots[1])} [\n${cases}  ]`;
      }
      case "indirectbr":
        return ` ${typed(slots[0])}, [${values.typedList(slots.slice(1))}]`;
      case "unreachable":
        return "";
      case "extractvalue":
      case "insertvalue":
        return ` ${values.typedList(slots)}, ${instruction.indices.join(", ")}`;
      case "invoke":
        return `${this.call(instruction)}${continued}to ${typed(slots.at(-2))} unwind ${typed(slots.at(-1))}`;
      case "callbr": {
        const [fallthrough, ...indirect] = slots.slice(instruction.firstEdge);
        return `${this.call(instruction)}${continued}to ${typed(fallthrough)} [${values.typedList(indirect)}]`;
      }
      case "atomicrmw": {
        const marks = spaced(instruction.volatile && "volatile") + spaced(instruction.elementwise && "elementwise");
        const head = `${marks} ${instruction.operation}`;
        return `${head} ${values.typedList(slots)}${atomicity(instruction)}${spellAlignment(instruction.align)}`;
      }
      case "cmpxchg": {
        const marks = spaced(instruction.weak && "weak") + spaced(instruction.volatile && "volatile");
        const orderings = `${atomicity(instruction)} ${instruction.failureOrdering}`;
        return `${marks} ${values.typedList(slots)}${orderings}${spellAlignment(instruction.align)}`;
      }
      case "fence":
        return atomicity(instruction);
      case "va_arg":
        return ` ${typed(slots[0])}, ${type(instruction.type)}`;
      case "landingpad": {
        const clauses = instruction.clauses.map(({ kind }, index) => `${continued}${kind} ${typed(slots[index])}`);
        return ` ${type(instruction.type)}${instruction.cleanup ? `${continued}cleanup` : ""}${clauses.join("")}`;
      }
      case "catchswitch": {
        const handlers = values.typedList(slots.slice(1, -1));
        return ` within ${values.value(instruction.parent)} [${handlers}]${this.unwind(slots.at(-1))}`;
      }
      case "catchpad":
      case "cleanuppad":
        return ` within ${values.value(instruction.parent)} [${values.typedList(slots.slice(1))}]`;
      case "catchret":
        return ` from ${values.value(instruction.pad)} to ${typed(slots[1])}`;
      case "cleanupret":
        return ` from ${values.value(instruction.pad)}${this.unwind(slots[1])}`;
      default:
        return ` ${values.typedList(slots)}`;
    }
  }

  private unwind(target: Use | undefined): string {
    return ` unwind ${target ? this.values.typed(target) : "to caller"}`;
  }

  private call(call: Call | Invoke | CallBr): string {
    const { values } = this;
    const { types: typePrinter } = values;
    const { slots, functionType, argumentCount, callee } = call;
    const { parameters, returnType, variadic } = functionType;
    let argumentsGiveType = !variadic && parameters.length === argumentCount && returnType.kind !== "function";
    let args = "";
    for (let index = 0; index < argumentCount; index++) {
      const use = slots[1 + index]!;
      argumentsGiveType &&= (use.statedType ?? use.held.type) === parameters[index];
      const attributes = typePrinter.attributes(call.argumentAttributes[index] ?? none);
      args += `${index > 0 ? ", " : ""}${values.typeOf(use)}${attributes} ${values.value(use.held)}`;
    }
    if (call.kind === "call" && call.forwardsVarargs) args += args === "" ? "..." : ", ...";
    const space = this.codeSpace(addressSpaceOf(slots[0]!.statedType ?? callee.type));
    const head = spaced(call.convention) + typePrinter.attributes(call.returnAttributes) + space;
    const type = typePrinter.type(argumentsGiveType ? returnType : functionType);
    return `${head} ${type} ${values.value(callee)}(${args})${this.functionAttributes(call.attributes)}${this.bundles(call)}`;
  }

  private bundles({ bundleShapes, argumentCount, slots }: Call | Invoke | CallBr): string {
    if (bundleShapes.length === 0) return "";
    let next = 1 + argumentCount;
    const bundles = bundleShapes.map(
      ({ tag, size }) => `${quote(tag)}(${this.values.typedList(slots.slice(next, (next += size)))})`,
    );
    return ` [ ${bundles.join(", ")} ]`;
  }
}
