// Variadic arguments lie in one object, as a native call lays out those that no register takes. A `va_list` says that
// the registers are used up, so the code that clang writes for `va_arg` finds them too.
import { roundUp } from "../../llvm/powers-of-two.js";
import { types, type Type } from "../../model/index.js";
import type { Argument } from "../library/interface.js";
import type { Memory } from "../memory/memory.js";
import type { MemoryObject } from "../memory/object.js";
import type { Shape } from "../shapes.js";
import type { Stack } from "../stack.js";
import { Pointer, type Address, type Value } from "../values.js";
import { quoteType } from "../wording.js";
import { rowOf } from "./convention.js";

interface ListLayout {
  readonly size: number;
  /** The offset of the pointer to the next argument. */
  readonly cursor: number;
  /** The offsets and values of the `i32` members that say how many registers have been read. */
  readonly counters: readonly (readonly [offset: number, value: number])[];
}

// prettier-ignore
const listLayouts: readonly (readonly [triple: RegExp, layout: ListLayout])[] = [
  [/^((x86_64|amd64)(?!.*(windows|win32|mingw|cygwin))|$)/, { size: 24, cursor: 8, counters: [[0, 48], [4, 176]] }],
  [/^(aarch64|arm64)(?!.*(apple|darwin|windows))/, { size: 32, cursor: 0, counters: [[24, 0], [28, 0]] }],
];

export interface VariadicArgument extends Argument {
  /** The type of what a `byval` pointer points to. */
  readonly copied: Type | undefined;
}

export class VariadicArguments {
  private readonly layout: ListLayout;
  private readonly wordSize: number;
  private readonly passed = new WeakMap<MemoryObject, (Argument & { readonly offset: number })[]>();

  constructor(
    private readonly memory: Memory,
    private readonly stack: Stack,
  ) {
    const { triple, pointerBits } = memory.target;
    this.wordSize = pointerBits / 8;
    const found = pointerBits === 64 ? listLayouts.find(([pattern]) => pattern.test(triple)) : undefined;
    this.layout = found?.[1] ?? { size: this.wordSize, cursor: 0, counters: [] };
  }

  /** Puts the arguments on the stack, for the call that has just been entered. */
  pass(args: readonly VariadicArgument[]): void {
    const { memory, stack } = this;
    let size = 0;
    const placed = args.map((argument) => {
      const shape = memory.target.shapeOf(argument.copied ?? argument.type);
      const offset = this.align(size, shape);
      size = offset + roundUp(shape.stride, this.wordSize);
      return { ...argument, offset, shape };
    });
    const object = stack.allocate(size, 16, memory.faults.site, "the variadic arguments");
    memory.fill(new Pointer(object, 0), 0, size);
    for (const { copied, value, offset, shape } of placed) {
      const place = new Pointer(object, offset + (copied ? 0 : this.paddingBefore(shape)));
      if (copied) memory.copy(place, memory.decideAddress(value, "the `byval` argument"), shape.size);
      else memory.store(shape, place, value);
    }
    this.passed.set(object, placed);
    stack.top.variadic = new Pointer(object, 0);
  }

  /** `llvm.va_start` */
  start(list: Address): void {
    const { memory, layout } = this;
    memory.fill(list, 0, layout.size);
    for (const [offset, value] of layout.counters) {
      memory.store(memory.target.shapeOf(types.i32), memory.addresses.advance(list, offset), value);
    }
    this.setCursor(list, this.stack.top.variadic);
  }

  /** `llvm.va_copy` */
  copy(destination: Address, source: Address): void {
    this.memory.copy(destination, source, this.layout.size);
  }

  /** `va_arg` */
  next(list: Address, shape: Shape): Value {
    const { memory } = this;
    const { object, offset: cursor } = memory.check(this.cursorOf(list), "reads", 0);
    const offset = this.align(cursor, shape);
    const given = this.passed.get(object)?.find((argument) => argument.offset === offset)?.type;
    if (given && rowOf(given) !== rowOf(shape.type)) {
      const message = (): string =>
        `the \`va_arg\` reads ${quoteType(shape.type)}, but the call passed ${quoteType(given)}`;
      memory.faults.report("signature-mismatch", () => ({ message: message() }));
    }
    this.setCursor(list, new Pointer(object, offset + roundUp(shape.stride, this.wordSize)));
    return memory.load(shape, new Pointer(object, offset + this.paddingBefore(shape)));
  }

  /** What a `va_list` that is passed to the C library has left. A list that is one pointer is passed by value. */
  remaining(list: Address): Argument[] {
    const cursor = this.layout.counters.length > 0 ? this.cursorOf(list) : list;
    const { object, offset } = this.memory.check(cursor, "reads", 0);
    return this.passed.get(object)?.filter((argument) => argument.offset >= offset) ?? [];
  }

  private align(offset: number, { alignment }: Shape): number {
    return roundUp(offset, Math.min(Math.max(alignment, this.wordSize), 16));
  }

  private paddingBefore({ size }: Shape): number {
    return this.memory.target.littleEndian ? 0 : Math.max(0, this.wordSize - size);
  }

  private cursorOf(list: Address): Address {
    const { memory } = this;
    const cursor = memory.load(memory.target.shapeOf(types.ptr), memory.addresses.advance(list, this.layout.cursor));
    return memory.decideAddress(cursor, "the `va_list`");
  }

  private setCursor(list: Address, cursor: Address): void {
    const { memory } = this;
    memory.store(memory.target.shapeOf(types.ptr), memory.addresses.advance(list, this.layout.cursor), cursor);
  }
}
