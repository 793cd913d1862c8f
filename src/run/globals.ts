// The objects of globals, and the values of constants.
import type { Block, Func, Global, Value as Operand, Variable } from "../model/index.js";
import { forEachPiece } from "../model/layout/pieces.js";
import { floatFromBits } from "./bits.js";
import { Unsupported } from "./endings.js";
import type { Library, Runtime } from "./library/interface.js";
import { isDeclaration, type Linking } from "./link.js";
import { MemoryObject, type ObjectKind } from "./memory/object.js";
import { noRoom } from "./memory/storage.js";
import { operationOf } from "./operations/index.js";
import { indeterminateOf, zeroOf } from "./operations/operation.js";
import type { FloatShape, IntegerShape, VectorShape } from "./shapes.js";
import { Pointer, toInteger, type Address, type Origin, type Site, type Value } from "./values.js";

/** Code generators align a global of at least this size to it, unless it states an alignment. */
const largeGlobal = 16;

function keywordOrigin(kind: "undef" | "poison", site: Site): Origin {
  const rule = kind === "undef" ? "uninitialized-load" : "poison-result";
  return { kind, rule, site, explain: () => `the \`${kind}\` is written here`, isLiteral: true };
}

/** A global gets its object when something first names it, so a large module costs only what the run uses. */
export class Globals {
  /** What the objects of functions and blocks stand for. */
  readonly code = new Map<MemoryObject, Func | Block>();
  private readonly addresses = new Map<Global | Block | string, Address>();
  /** Variables that have an object, but not yet their contents. A list, since initializers can name each other. */
  private readonly unfilled: [Variable, Pointer][] = [];

  constructor(
    private readonly runtime: Runtime,
    private readonly linking: Linking,
    private readonly library: Library,
  ) {}

  /** The objects so far. */
  get objects(): MemoryObject[] {
    return [...this.addresses.values()].flatMap((address) => (address instanceof Pointer ? [address.object] : []));
  }

  /** @param site what has the constant as an operand @throws Unsupported */
  valueOf(constant: Operand, site: Site): Value {
    const value = this.evaluate(constant, site);
    const { faults } = this.runtime;
    const current = faults.site;
    for (let next = this.unfilled.pop(); next; next = this.unfilled.pop()) {
      const [variable, { object }] = next;
      faults.site = variable;
      this.initialize(variable.initializer!, object);
      if (variable.constant) object.makeConstant();
    }
    faults.site = current;
    return value;
  }

  private evaluate(constant: Operand, site: Site): Value {
    const { target, memory } = this.runtime;
    const shape = target.shapeOf(constant.type);
    switch (constant.kind) {
      case "integer":
        return toInteger(constant.value, (shape as IntegerShape).bits);
      case "float": {
        const { format } = shape as FloatShape;
        return floatFromBits(constant.bits, format);
      }
      case "string":
        return Array.from(constant.bytes, (byte) => toInteger(byte, 8));
      case "null":
      case "zeroinitializer":
        return zeroOf(shape);
      case "undef":
      case "poison":
        return indeterminateOf(shape, keywordOrigin(constant.kind, site));
      case "array":
      case "vector":
      case "struct":
        return constant.elements.map((element) => this.evaluate(element, site));
      case "splat":
        return new Array<Value>((shape as VectorShape).length).fill(this.evaluate(constant.value, site));
      case "no_cfi":
      case "dso_local_equivalent":
        return this.evaluate(constant.value, site);
      case "expression":
        return operationOf(
          memory,
          constant.operation,
        )(constant.operands.map((operand) => this.evaluate(operand, site)));
      case "blockaddress":
        return this.once(constant.block, () =>
          this.placeCode("runtime", constant.block, site, "the address of a block"),
        );
      case "function":
      case "variable":
      case "alias":
      case "ifunc": {
        const global = this.linking.resolve(constant);
        return this.once(isDeclaration(global) ? (global.name ?? global) : global, () => this.place(global));
      }
      default:
        throw new Unsupported(`a \`${constant.kind}\` constant`);
    }
  }

  private once(key: Global | Block | string, place: () => Address): Address {
    let address = this.addresses.get(key);
    if (address === undefined) this.addresses.set(key, (address = place()));
    return address;
  }

  private place(global: Global): Address {
    const { functions, variables } = this.library;
    const name = global.name ?? "";
    if (global.linkage === "extern_weak" && !functions.has(name) && !variables.has(name)) return 0;
    if (global.kind === "function") return this.placeCode("function", global, global);
    if (global.kind === "variable" && global.initializer) return this.placeVariable(global);
    if (global.kind === "alias") return this.evaluate(global.target, global) as Address;
    const provided = variables.get(name)?.(this.runtime);
    if (provided) return provided;
    return new Pointer(new MemoryObject("missing", 0, largeGlobal, global, "", noRoom), 0);
  }

  private placeCode(kind: ObjectKind, code: Func | Block, site: Site, name?: string): Pointer {
    const object = this.runtime.memory.allocator.create(kind, 0, largeGlobal, site, name);
    object.makeConstant();
    this.code.set(object, code);
    return new Pointer(object, 0);
  }

  private placeVariable(variable: Variable): Pointer {
    const { target, memory } = this.runtime;
    const size = target.shapeOf(variable.valueType).stride;
    const preferred = Math.max(
      target.layout.preferredAlignOf(variable.valueType),
      size > largeGlobal ? largeGlobal : 1,
    );
    const pointer = new Pointer(memory.allocator.create("global", size, variable.align ?? preferred, variable), 0);
    // Padding is zero, and so is `undef`, as in the object file.
    memory.fill(pointer, 0, size);
    this.unfilled.push([variable, pointer]);
    return pointer;
  }

  /** Part by part, so that a large array never becomes a value. */
  private initialize(initializer: Operand, object: MemoryObject): void {
    const { target, memory, faults } = this.runtime;
    forEachPiece(initializer, target.layout, (piece, offset) => {
      if (piece.kind === "string") memory.writeBytes(new Pointer(object, offset), piece.bytes);
      else memory.typed.write(target.shapeOf(piece.type), object, offset, this.evaluate(piece, faults.site));
    });
  }
}
