import { type GlobalValue, type GlobalVariable } from "../../ir/globals.js";
import { structIndex } from "../../ir/indexing.js";
import { intrinsicName, type Instruction, type Operation } from "../../ir/instructions.js";
import type { Type } from "../../ir/types.js";
import { definingInstruction, integerValue, type LocalDefinition, type Value } from "../../ir/values.js";
import { definedBits } from "../../semantics/failure.js";
import { compareNumbers } from "../../semantics/floats/arithmetic.js";
import { literalNumber } from "../../semantics/floats/literals.js";
import { compareIntegers, integerBinary, isIntegerOpcode, toSigned } from "../../semantics/integers.js";
import type { DataLayout } from "../types/data-layout.js";
import { isNull } from "../values/constant-shapes.js";
import { mayChangeWhenLinked } from "../values/linkage.js";

/** Bounds on every walk, which keep a chain of any length linear and end the cycles of unreachable code. */
const maxSteps = 32;
const maxFolds = 16;

/** What a variable certainly holds when the program starts. */
export function definiteInitializer(variable: GlobalVariable): Value | undefined {
  return mayChangeWhenLinked(variable) || variable.externallyInitialized ? undefined : variable.initializer;
}

/** What a name refers to. */
export function definitionOf(value: Value): LocalDefinition | GlobalValue | undefined {
  return value.kind === "local" || value.kind === "global" ? value.target : undefined;
}

export function isUndefined({ kind }: Value): boolean {
  return kind === "undef" || kind === "poison";
}

/** The sound instruction or constant expression that computes a value. */
export function operationOf(value: Value): Operation | undefined {
  if (value.kind === "expression") return value.operation;
  const instruction = definingInstruction(value);
  return instruction?.damaged ? undefined : instruction;
}

/** Whether its result points into the same object as its first operand. */
export function derivesPointer({ opcode, type }: Operation): boolean {
  return (opcode === "getelementptr" || opcode === "bitcast" || opcode === "addrspacecast") && type.kind === "pointer";
}

/** A pointer as a constant number of bytes from another, which cannot be split up further. */
export interface Address {
  readonly base: Value;
  readonly offset: number;
}

export function addOffsets(left: number | undefined, right: number | undefined): number | undefined {
  return left === undefined || right === undefined ? undefined : left + right;
}

/** Follows values back to where they come from. */
export class Tracer {
  /** What the outermost `integer` that is running may still spend; undefined outside one. */
  private foldsLeft: number | undefined = undefined;

  /** @param storedValue what a load of a variable gives, where that is certain */
  constructor(
    private readonly layout: DataLayout,
    private readonly storedValue: (load: Instruction) => Value | undefined,
  ) {}

  /** The same value as it was first written: before pointer casts, aliases and trips through memory. */
  value(start: Value): Value {
    let value = start;
    for (let steps = 0; steps < maxSteps; steps++) {
      const earlier = this.copiedFrom(value);
      if (!earlier) break;
      value = earlier;
    }
    return value;
  }

  /** What a pointer is derived from, by any offsets. Undefined when that is too far back. */
  origin(pointer: Value): Value | undefined {
    let value = pointer;
    for (let steps = 0; steps < maxSteps; steps++) {
      const operation = operationOf(value);
      let earlier: Value | undefined;
      if (operation && derivesPointer(operation)) earlier = operation.operands[0];
      else if (operation?.opcode === "load" || value.kind === "global") earlier = this.copiedFrom(value);
      if (!earlier) return value;
      value = earlier;
    }
    return undefined;
  }

  /** The `alloca` that a pointer is derived from. */
  slot(pointer: Value): Instruction | undefined {
    const origin = this.origin(pointer);
    const instruction = origin && definingInstruction(origin);
    return instruction?.opcode === "alloca" && !instruction.damaged ? instruction : undefined;
  }

  address(pointer: Value): Address {
    let base = pointer;
    let offset = 0;
    for (let steps = 0; steps < maxSteps; steps++) {
      const operation = operationOf(base);
      if (operation && derivesPointer(operation)) {
        const added = operation.opcode === "getelementptr" ? this.offsetAdded(operation) : 0;
        if (added === undefined || !Number.isSafeInteger(offset + added)) break;
        offset += added;
        base = operation.operands[0]!;
      } else {
        const earlier = this.copiedFrom(base);
        if (!earlier) break;
        base = earlier;
      }
    }
    return { base, offset };
  }

  /** How many bytes a pointer lies past `origin`, if that is constant. */
  offsetFrom(origin: Value, pointer: Value): number | undefined {
    if (origin === pointer) return 0;
    const { base, offset } = this.address(pointer);
    return base === origin ? offset : undefined;
  }

  /** The bits of a scalar integer, as an unsigned number, if they are the same on every run. */
  integer(written: Value): bigint | undefined {
    const value = this.value(written);
    if (value.type.kind !== "integer") return undefined;
    const operation = operationOf(value);
    if (!operation) return integerValue(value);
    const result = this.foldWithinBounds(operation);
    return result === undefined ? undefined : BigInt.asUintN(value.type.bits, result);
  }

  /** The value of a literal of at most 64 bits, also behind one `fneg` or `fpext`. */
  float(written: Value): number | undefined {
    const outer = this.value(written);
    const operation = operationOf(outer);
    const isNegated = operation?.opcode === "fneg";
    const value = isNegated || operation?.opcode === "fpext" ? this.value(operation.operands[0]!) : outer;
    if (value.kind !== "float" || value.type.kind !== "float" || value.type.bits > 64) return undefined;
    return literalNumber(value.text, value.type.format) * (isNegated ? -1 : 1);
  }

  private copiedFrom(value: Value): Value | undefined {
    if (value.kind === "global") {
      const { target } = value;
      return target?.kind === "alias" && !target.damaged && !mayChangeWhenLinked(target) ? target.aliasee : undefined;
    }
    const operation = operationOf(value);
    if (operation?.opcode === "bitcast") return derivesPointer(operation) ? operation.operands[0] : undefined;
    // A volatile or atomic load may see anything.
    if (operation?.opcode !== "load" || operation.flags.length > 0) return undefined;
    const from = operation.operands[0]!;
    const variable = definitionOf(from);
    if (variable?.kind !== "variable" || !variable.isConstant) return this.storedValue(operation as Instruction);
    const content = definiteInitializer(variable);
    return content?.type === operation.type ? content : undefined;
  }

  private offsetAdded({ statedType, operands }: Operation): number | undefined {
    let type: Type | undefined = statedType!.type;
    let offset = 0;
    for (let position = 1; position < operands.length; position++) {
      const index = operands[position]!;
      let added: number | undefined;
      if (position > 1 && type.kind === "struct") {
        const member = Number(structIndex(index));
        added = this.layout.memberOffset(type, member);
        type = type.members[member];
      } else {
        if (position > 1) type = type.kind === "array" || type.kind === "vector" ? type.element : undefined;
        const [amount, stride] = [this.index(index), type && this.layout.allocSize(type)];
        added = amount === undefined || stride === undefined ? undefined : amount * stride;
      }
      if (added === undefined || !type) return undefined;
      offset += added;
    }
    return offset;
  }

  private index(value: Value): number | undefined {
    if (value.type.kind !== "integer") return undefined;
    const { bits } = value.type;
    if (value.kind === "integer" && bits >= 32 && Math.abs(value.number) < 2 ** 31) return value.number;
    const known = this.integer(value);
    return known === undefined ? undefined : Number(BigInt.asIntN(bits, known));
  }

  private foldWithinBounds(operation: Operation): bigint | undefined {
    if (this.foldsLeft !== undefined) return this.foldsLeft-- > 0 ? this.fold(operation) : undefined;
    this.foldsLeft = maxFolds;
    try {
      return this.fold(operation);
    } finally {
      this.foldsLeft = undefined;
    }
  }

  private fold(operation: Operation): bigint | undefined {
    const { opcode, operands } = operation;
    if (opcode === "icmp" && operands[0]!.type.kind === "pointer") return this.comparePointers(operation);
    if (opcode === "fcmp") return this.compareFloats(operation);
    if (opcode === "ptrtoint") return isNull(this.value(operands[0]!)) ? 0n : undefined;
    if (opcode === "call") {
      const { call } = operation as Instruction;
      return intrinsicName(call!)?.startsWith("llvm.expect.") ? operands[1] && this.integer(operands[1]) : undefined;
    }
    const first = operands[0];
    if (first?.type.kind !== "integer" || opcode === "phi") return undefined;
    const left = this.integer(first);
    if (left === undefined || opcode === "zext" || opcode === "trunc") return left;
    const { bits } = first.type;
    if (opcode === "sext") return toSigned(left, bits);
    if (opcode === "select") return this.integer(operands[left === 0n ? 2 : 1]!);
    const right = operands[1] && this.integer(operands[1]);
    if (right === undefined) return undefined;
    if (isIntegerOpcode(opcode)) return definedBits(integerBinary(opcode, left, right, bits));
    if (opcode !== "icmp") return undefined;
    return BigInt(compareIntegers(operation.predicate!.text, left, right, bits));
  }

  private compareFloats({ operands, predicate }: Operation): bigint | undefined {
    const [left, right] = [this.float(operands[0]!), this.float(operands[1]!)];
    const { text } = predicate!;
    if (left === undefined || right === undefined || text === "true" || text === "false") return undefined;
    return BigInt(compareNumbers(text, left, right));
  }

  private comparePointers({ operands, predicate }: Operation): bigint | undefined {
    if (predicate!.text !== "eq" && predicate!.text !== "ne") return undefined;
    const [left, right] = [this.address(operands[0]!), this.address(operands[1]!)];
    const [one, other] = [this.identity(left.base), this.identity(right.base)];
    if (!one || !other) return undefined;
    return BigInt((one === other && left.offset === right.offset) === (predicate!.text === "eq"));
  }

  /** Equal for pointers to the same object, and different for different ones; undefined where that is not known. */
  private identity(base: Value): object | "null" | undefined {
    if (isNull(base)) return "null";
    const definition = definitionOf(base);
    if (definition?.kind === "instruction") return definition.opcode === "alloca" ? definition : undefined;
    return definition?.kind === "variable" && !mayChangeWhenLinked(definition) ? definition : undefined;
  }
}
