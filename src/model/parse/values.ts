import { formatName } from "../../ir/names.js";
import { fromLatin1 } from "../../source/bytes.js";
import { BlockAddress } from "../constants/compounds.js";
import { constant } from "../constants/make.js";
import { IntegerConstant, KeywordConstant } from "../constants/scalars.js";
import { bottomUp } from "../core/bottom-up.js";
import { none } from "../core/none.js";
import { decodeText } from "../core/text.js";
import type { Operation } from "../instructions/index.js";
import { Block } from "../structure/block.js";
import type { Func } from "../structure/function.js";
import type { Global } from "../structure/globals.js";
import type { Module } from "../structure/module.js";
import { types } from "../types/make.js";
import type { FunctionType, Type } from "../types/type.js";
import { InlineAsm, MetadataArgument } from "../values/call-operands.js";
import type { Local, Value } from "../values/value.js";
import { nameOf, type Context } from "./context.js";
import { makeInstruction } from "./instructions.js";
import { MetadataReader } from "./metadata.js";
import type * as tree from "./tree.js";
import { TypeReader } from "./types.js";

type Literal = Exclude<tree.Value, tree.LocalRef | tree.GlobalRef>;

const compoundKinds: ReadonlySet<string> = new Set(["array", "vector", "struct", "packed-struct", "splat", "ptrauth"]);

function writtenParts(value: tree.Value): readonly tree.Value[] {
  if (value.kind === "expression") return value.operation.operands;
  return compoundKinds.has(value.kind) ? (value as tree.CompoundConstant).elements : none;
}

/** The parts of a constant that have parts themselves. */
function nestedParts(value: tree.Value): readonly tree.Value[] {
  const parts = writtenParts(value);
  return parts.length === 0 ? none : parts.filter((part) => writtenParts(part).length > 0);
}

/**
 * Reads operands. A name whose value is not made yet, or is written with the wrong type, gets a stand-in of the
 * written type, which `resolveStandIns` replaces.
 */
export class ValueReader {
  readonly types = new TypeReader();
  readonly metadata: MetadataReader;
  readonly globals = new Map<tree.GlobalValue, Global>();
  /** Those of the body that is being read. */
  readonly locals = new Map<tree.LocalDefinition, Local>();
  /** Their blocks are found once all bodies are read. */
  readonly blockAddresses: { readonly made: BlockAddress; readonly label: tree.NameUse }[] = [];
  /** The parts of a nested constant, made before what holds them. */
  private parts: Map<tree.Value, Value> | undefined = undefined;
  private standIns: { readonly standIn: Value; readonly reference: tree.LocalRef | tree.GlobalRef }[] = [];

  constructor(
    readonly context: Context,
    readonly module: Module,
  ) {
    this.metadata = new MetadataReader(context, (value) => this.read(value));
  }

  /** @param calledAs the type of the call, if the value is its callee */
  read(value: tree.Value, calledAs?: FunctionType): Value {
    const type = this.types.type(value.type);
    if (value.kind !== "local" && value.kind !== "global") {
      if (nestedParts(value).length > 0) return this.parts?.get(value) ?? this.nested(value);
      return this.context.locate(this.literal(value, type, calledAs), value);
    }
    const target = value.kind === "local" ? this.locals.get(value.target!) : this.global(value, calledAs);
    if (target?.type === type) return target;
    const standIn = constant.poison(type);
    this.standIns.push({ standIn, reference: value });
    return standIn;
  }

  /** Gives each operand of a user the place where it was written. */
  locateOperands<Made extends Pick<Global, "slots">>(user: Made, written: readonly tree.Value[]): Made {
    let index = 0;
    for (const use of user.slots) if (use) this.context.locate(use, written[index++]!);
    return user;
  }

  resolveStandIns(): void {
    for (const { standIn, reference } of this.standIns) {
      // Metadata may name an intrinsic that is neither declared nor called.
      const impliedType = standIn.mentions && types.function(types.void);
      const target =
        reference.kind === "local" ? this.locals.get(reference.target!) : this.global(reference, impliedType);
      const name = (): string => formatName(reference.kind === "local" ? "%" : "@", reference.name);
      if (!target) {
        this.context.undefinedName(reference, name());
      } else if (standIn.type === types.label && target.kind !== "block") {
        this.context.fault("value-type", reference, `\`${name()}\` is not a block`);
      } else {
        const use = standIn.firstUse;
        if (standIn.mentions) standIn.replaceAllUsesWith(target);
        if (use) use.value = target;
        if (use && target.type !== standIn.type) use.statedType = standIn.type;
      }
    }
    this.standIns = [];
  }

  /** Innermost first, since recursion would need more of the stack than the parser has left. */
  private nested(root: tree.Value): Value {
    const outer = this.parts;
    const made = bottomUp(
      root,
      (this.parts = new Map()),
      (value) => nestedParts(value).filter((part) => nestedParts(part).length > 0),
      (part) => this.context.locate(this.literal(part as Literal, this.types.type(part.type)), part),
    );
    this.parts = outer;
    return made;
  }

  private global({ target, name }: tree.GlobalRef, calledAs?: FunctionType): Global | undefined {
    if (target) return this.globals.get(target);
    if (!name.isReserved) return undefined;
    const known = this.module.getGlobal(nameOf(name)!);
    return known ?? (calledAs && this.module.addFunction(nameOf(name), calledAs, { implicit: true }));
  }

  /** For the places where no type is written. */
  private bareGlobal(reference: tree.Value): Value {
    return (reference.kind === "global" && this.global(reference)) || this.read(reference);
  }

  private literal(value: Literal, type: Type, calledAs?: FunctionType): Value {
    switch (value.kind) {
      case "integer":
        return new IntegerConstant(type, value.isBoolean ? value.number !== 0 : value.integer);
      case "float":
        return constant.float(type, value.text);
      case "string":
        return constant.bytes(fromLatin1(value.text), type);
      case "metadata":
        return new MetadataArgument(this.metadata.item(value.metadata)!);
      case "asm": {
        const { template, constraints, flags } = value.asm;
        const words = flags.map(({ text }) => text) as InlineAsm["flags"];
        const functionType = calledAs ?? types.function(types.void);
        return new InlineAsm(functionType, decodeText(template.text), decodeText(constraints.text), words);
      }
      case "expression": {
        const made = constant.expression(makeInstruction(this, value.operation) as Operation);
        // The type written before it counts, so that a wrong one is printed again.
        return Object.assign(made, { type: value.type.kind === "unknown" ? made.type : type });
      }
      case "blockaddress": {
        const made = new BlockAddress(type, this.bareGlobal(value.elements[0]) as Func, new Block());
        this.blockAddresses.push({ made, label: value.block });
        return this.locateOperands(made, [value.elements[0], value]);
      }
      case "null":
      case "undef":
      case "poison":
      case "zeroinitializer":
      case "none":
        return new KeywordConstant(value.kind, type);
      default:
        return this.locateOperands(this.compound(value, type), value.elements);
    }
  }

  private compound({ kind, elements }: tree.CompoundConstant, type: Type): Extract<Value, Pick<Global, "slots">> {
    if (kind === "no_cfi") return Object.assign(constant.noCfi(this.bareGlobal(elements[0]!)), { type });
    if (kind === "dso_local_equivalent") {
      return Object.assign(constant.dsoLocalEquivalent(this.bareGlobal(elements[0]!)), { type });
    }
    const values = elements.map((element) => this.read(element));
    if (kind === "splat") return constant.splat(type, values[0]!);
    if (kind === "ptrauth")
      return Object.assign(constant.ptrauth(values[0]!, values[1]!, ...values.slice(2)), { type });
    if (kind === "array" || kind === "vector") return constant[kind](type, values);
    return Object.assign(constant.struct(type, values), { packed: kind === "packed-struct" });
  }
}
