import { latin1Of } from "../../source/bytes.js";
import type { CompoundConstant } from "../constants/compounds.js";
import { bottomUp } from "../core/bottom-up.js";
import { roundedNumberIn } from "../core/rounded.js";
import type { Operation } from "../instructions/index.js";
import type { Func } from "../structure/function.js";
import type { Global } from "../structure/globals.js";
import type { Module } from "../structure/module.js";
import type { Type } from "../types/type.js";
import type { Local, Use, Value } from "../values/value.js";
import { keepsValueAs } from "./kept-values.js";
import { MetadataPrinter } from "./metadata.js";
import { mistypedConstant, noteIfRounded, type NoteSlip } from "./slips.js";
import { quote, quoteBytes, spaced, spellName } from "./spelling.js";
import { TypePrinter } from "./types.js";

const printingOrder = { variable: 0, alias: 1, ifunc: 2, function: 3 };

export function inPrintingOrder({ globals }: Module): Global[] {
  return globals.toSorted((left, right) => printingOrder[left.kind] - printingOrder[right.kind]);
}

/** The numbers of a function's unnamed values. */
function numberLocals(owner: Func): Map<Local, number> {
  const numbers = new Map<Local, number>();
  let next = 0;
  for (const parameter of owner.parameters) if (parameter.ownName === undefined) numbers.set(parameter, next++);
  for (const block of owner.blocks) {
    if (block.ownName === undefined) numbers.set(block, next++);
    for (let at = block.first; at; at = at.next) {
      if (at.ownName === undefined && at.type.kind !== "void") numbers.set(at, next++);
      // LLVM opens a block of its own for what follows a terminator.
      if (at.next && at.isTerminator) next++;
    }
  }
  return numbers;
}

/** A value that is out of place gets a name that nothing defines, so that it never passes for its namesake. */
function strayName(name: string | undefined, reason: string): string {
  return quote(`<${reason}>${spaced(name)}`);
}

function isRemoved(value: Value): boolean {
  return "ownName" in value && !("valueType" in value ? value.module : value.function);
}

function isCompound(value: Value): value is CompoundConstant {
  return "slots" in value && !("ownName" in value);
}

function compoundOperands(constant: CompoundConstant): CompoundConstant[] {
  return constant.operands.filter(isCompound);
}

/** Spells operands. */
export class ValuePrinter {
  readonly types: TypePrinter;
  readonly metadata: MetadataPrinter;
  /** The function that is being printed. */
  private current: Func | undefined = undefined;
  // Numbers are given only once one is needed, so that printing a named part of a large module is quick.
  private readonly localNumbers = new Map<Func, ReadonlyMap<Local, number>>();
  private globalNumbers: ReadonlyMap<Global, number> | undefined = undefined;
  private readonly constants = new Map<CompoundConstant, string>();

  constructor(
    readonly module: Module | undefined,
    private readonly note?: NoteSlip,
  ) {
    this.types = new TypePrinter(note);
    this.metadata = new MetadataPrinter(
      (value) => `${this.types.type(value.type)} ${isRemoved(value) ? "poison" : this.value(value)}`,
      note,
    );
  }

  enter(owner: Func | undefined): void {
    if (this.current) this.localNumbers.delete(this.current);
    this.current = owner;
  }

  /** `i32 %x` */
  readonly typed = (use: Use | undefined): string => `${this.typeOf(use)} ${this.value(use!.held)}`;

  typeOf(use: Use | undefined): string {
    return this.types.type(use!.statedType ?? use!.held.type);
  }

  /**
   * For an operand that is written without a type, since its place gives one. A name keeps the type of its definition,
   * but a constant takes on that of the place. If that would change its value, it is written with its own, which is an error.
   */
  inPlace(value: Value, placeType: Type): string {
    const bare = this.value(value);
    if (value.type === placeType || "ownName" in value) return bare;
    const isHarmless = keepsValueAs(value, placeType);
    // Not by `this.types`, which defines each named struct that it has spelt.
    const [type, wanted] = [String(value.type), String(placeType)];
    const text = isHarmless ? bare : `${this.types.type(value.type)} ${bare}`;
    this.note?.(mistypedConstant(text, type, wanted, isHarmless));
    return text;
  }

  /** The second of two operands that share the type of the first. */
  second([first, second]: readonly (Use | undefined)[]): string {
    return this.inPlace(second!.held, first!.statedType ?? first!.held.type);
  }

  typedList(uses: readonly (Use | undefined)[]): string {
    let text = "";
    for (const use of uses) text += text === "" ? this.typed(use) : `, ${this.typed(use)}`;
    return text;
  }

  /** A name or number without its `%`. */
  label(local: Local): string {
    if (local.ownName !== undefined) return spellName(local.ownName);
    const owner = local.function;
    if (!owner) return strayName(undefined, "in no function");
    let numbers = this.localNumbers.get(owner);
    if (!numbers) this.localNumbers.set(owner, (numbers = numberLocals(owner)));
    return String(numbers.get(local) ?? strayName(undefined, "no result"));
  }

  /** Without its type. */
  value(value: Value): string {
    switch (value.kind) {
      case "integer":
        if (this.note) noteIfRounded(this.note, roundedNumberIn(value));
        return value.isBoolean ? String(value.value !== 0n) : String(value.value);
      case "function":
      case "variable":
      case "alias":
      case "ifunc":
        return this.global(value);
      case "float":
        return value.literal;
      case "null":
      case "undef":
      case "poison":
      case "zeroinitializer":
      case "none":
        return value.kind;
      case "string":
        return `c${quoteBytes(latin1Of(value.bytes))}`;
      case "metadata":
        return this.metadata.item(value.metadata);
      case "asm":
        return `asm${value.flags.map(spaced).join("")} ${quote(value.template)}, ${quote(value.constraints)}`;
      default:
        return isCompound(value) ? this.compound(value) : `%${this.local(value)}`;
    }
  }

  private local(local: Local): string {
    const owner = local.function;
    if (owner === this.current) return this.label(local);
    return strayName(local.name, owner ? `in @${owner.name ?? ""}` : "in no function");
  }

  private global(global: Global): string {
    const { module } = this;
    const { name } = global;
    if (module && global.module !== module) return `@${strayName(name, "not in this module")}`;
    if (name !== undefined) return `@${spellName(name)}`;
    if (!module) return `@${strayName(name, "unnamed")}`;
    this.globalNumbers ??= new Map(
      inPrintingOrder(module)
        .filter((other) => other.name === undefined)
        .map((other, index) => [other, index]),
    );
    return `@${this.globalNumbers.get(global)}`;
  }

  private compound(constant: CompoundConstant): string {
    const { constants } = this;
    if (constants.has(constant)) return constants.get(constant)!;
    return bottomUp(constant, constants, compoundOperands, (part) => {
      if (compoundOperands(part).some((inner) => !constants.has(inner)))
        throw new TypeError("a constant contains itself");
      return this.spellCompound(part);
    });
  }

  private spellCompound(constant: CompoundConstant): string {
    const { slots, type } = constant;
    switch (constant.kind) {
      case "array":
        return `[${this.typedList(slots)}]`;
      case "vector":
        return `<${this.typedList(slots)}>`;
      case "struct": {
        const body = slots.length === 0 ? "{}" : `{ ${this.typedList(slots)} }`;
        return (constant.packed ?? (type.kind === "struct" && type.packed)) ? `<${body}>` : body;
      }
      case "splat":
      case "ptrauth":
        return `${constant.kind} (${this.typedList(slots)})`;
      case "no_cfi":
      case "dso_local_equivalent":
        return `${constant.kind} ${this.value(constant.value)}`;
      case "blockaddress": {
        const { block } = constant;
        const label =
          block.function === constant.function ? this.label(block) : strayName(block.name, "not in that function");
        return `blockaddress(${this.value(constant.function)}, %${label})`;
      }
      case "expression":
        return this.expression(constant.operation);
    }
  }

  private expression(operation: Operation): string {
    const head = operation.opcode + operation.flags.map(spaced).join("");
    const { slots } = operation;
    switch (operation.kind) {
      case "getelementptr": {
        const { inRange, sourceType } = operation;
        const bounds = typeof inRange === "object" ? ` inrange(${inRange.lower}, ${inRange.upper})` : "";
        const operands = slots.reduce(
          (text, use, index) => `${text}, ${inRange === index - 1 ? "inrange " : ""}${this.typed(use)}`,
          "",
        );
        return `${head}${bounds} (${this.types.type(sourceType)}${operands})`;
      }
      case "cast":
        return `${head} (${this.typedList(slots)} to ${this.types.type(operation.type)})`;
      case "icmp":
      case "fcmp":
        return `${head} ${operation.predicate} (${this.typedList(slots)})`;
      case "extractvalue":
      case "insertvalue":
        return `${head} (${this.typedList(slots)}, ${operation.indices.join(", ")})`;
      default:
        return `${head} (${this.typedList(slots)})`;
    }
  }
}
