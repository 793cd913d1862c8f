import { bottomUp } from "../core/bottom-up.js";
import { none } from "../core/options.js";
import type { Operation } from "../instructions/index.js";
import type { Module } from "../module.js";
import type { CompoundConstant } from "../values/constants.js";
import type { Func } from "../values/function.js";
import type { Global } from "../values/globals.js";
import type { Local, Use, Value } from "../values/value.js";
import { MetadataPrinter } from "./metadata.js";
import { quote, quoteBytes, spaced, spellName } from "./spelling.js";
import { TypePrinter } from "./types.js";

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

function isCompound(value: Value): value is CompoundConstant {
  return "slots" in value && !("ownName" in value);
}

function compoundOperands(constant: CompoundConstant): CompoundConstant[] {
  return constant.operands.filter(isCompound);
}

/** Spells operands. */
export class ValuePrinter {
  readonly types = new TypePrinter();
  readonly metadata = new MetadataPrinter(this);
  /** The function that is being printed. */
  private current: Func | undefined = undefined;
  private currentNumbers: ReadonlyMap<Local, number> = new Map();
  /** Of the functions whose blocks have their address taken. */
  private readonly otherNumbers = new Map<Func, ReadonlyMap<Local, number>>();
  private readonly globalNames = new Map<Global, string>();
  private readonly constants = new Map<CompoundConstant, string>();

  /** @param globals those of the module, in the order in which they are printed */
  constructor(
    readonly module: Module | undefined,
    globals: readonly Global[] = none,
  ) {
    let next = 0;
    for (const global of globals) {
      this.globalNames.set(global, `@${global.name === undefined ? next++ : spellName(global.name)}`);
    }
  }

  enter(owner: Func | undefined): void {
    this.current = owner;
    this.currentNumbers = owner ? numberLocals(owner) : new Map();
  }

  /** Whether a value is still where the text that is being printed can name it. */
  isInScope(value: Value): boolean {
    if ("valueType" in value) return this.globalNames.has(value);
    return !("ownName" in value) || value.function === this.current;
  }

  /** `i32 %x` */
  readonly typed = (use: Use | undefined): string => `${this.typeOf(use)} ${this.value(use!.held)}`;

  typeOf(use: Use | undefined): string {
    return this.types.type(use!.statedType ?? use!.held.type);
  }

  typedList(uses: readonly (Use | undefined)[]): string {
    let text = "";
    for (const use of uses) text += text === "" ? this.typed(use) : `, ${this.typed(use)}`;
    return text;
  }

  /** A name or number without its `%`. */
  label(local: Local, numbers = this.currentNumbers): string {
    if (local.ownName !== undefined) return spellName(local.ownName);
    return String(numbers.get(local) ?? strayName(undefined, local.function ? "no result" : "in no function"));
  }

  /** Without its type. */
  value(value: Value): string {
    switch (value.kind) {
      case "integer":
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
        return `c${quoteBytes(Buffer.from(value.bytes).toString("latin1"))}`;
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
    const known = this.globalNames.get(global);
    if (known) return known;
    if (!this.module && global.name !== undefined) return `@${spellName(global.name)}`;
    return `@${strayName(global.name, "not in this module")}`;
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
        const owner = block.function;
        if (owner && !this.otherNumbers.has(owner)) this.otherNumbers.set(owner, numberLocals(owner));
        const label =
          owner === constant.function
            ? this.label(block, this.otherNumbers.get(owner))
            : strayName(block.name, "not in that function");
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
