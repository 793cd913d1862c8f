import { link, Use, ValueBase, type Value } from "./value.js";

/** @internal Stands for an optional operand that is left out. `undefined` in its place is a caller's mistake. */
export const absent = Symbol("absent");

/** @internal */
export type OperandList = readonly (Value | typeof absent)[];

export abstract class UserBase extends ValueBase {
  /** @internal In written order, with a hole for an optional operand that is left out. */
  slots: (Use | undefined)[];
  /** @internal */
  live = false;

  /** @internal */
  constructor(operands: OperandList) {
    super();
    this.slots = this.usesFor(operands, 0);
  }

  /** The values that it uses, blocks included, in the order in which they are written. */
  get operands(): readonly Value[] {
    return this.operandUses.map(({ value }) => value);
  }

  /** The same as uses, through which an operand can be replaced. */
  get operandUses(): readonly Use[] {
    return this.slots.filter((use) => use !== undefined);
  }

  /** @internal */
  setLive(live: boolean): void {
    if (this.live === live) return;
    this.live = live;
    for (const use of this.slots) if (use) link(use, live);
  }

  /** @internal Negative positions count from the end, as with `slice`. */
  operandsBetween<Operand extends Value = Value>(from: number, to?: number): Operand[] {
    return this.slots.slice(from, to).map((use) => use!.held as Operand);
  }

  /** @internal */
  setOperandsBetween(from: number, to: number, values: OperandList): void {
    const added = this.usesFor(values, from);
    const { slots } = this;
    if (this.live) {
      for (const use of added) if (use) link(use, true);
      for (const use of slots.slice(from, to)) if (use) link(use, false);
    }
    if (from === slots.length) for (const use of added) slots.push(use);
    else this.setSlots(slots.slice(0, from).concat(added, slots.slice(to)));
  }

  /** @internal */
  setSlots(slots: (Use | undefined)[]): void {
    this.slots = slots;
    slots.forEach((use, position) => use && (use.position = position));
  }

  /** @internal Its operands that hold a value, found through the shorter of the two lists. */
  operandUsesOf(value: Value): Use[] {
    const uses = this.live ? value.usesUpTo(this.slots.length) : undefined;
    if (uses) return uses.filter(({ owner }) => owner === this).sort((left, right) => left.position - right.position);
    return this.slots.filter((use): use is Use => use?.held === value);
  }

  /** @internal Whether a value is among its operands. It searches from both sides, and stops at the first answer. */
  holds(value: Value): boolean {
    const { slots } = this;
    if (!this.live) return slots.some((use) => use?.held === value);
    let position = 0;
    const last = value.findUse(
      ({ owner }) => owner === this || position >= slots.length || slots[position++]?.held === value,
    );
    return last !== undefined && (last.owner === this || slots[position - 1]?.held === value);
  }

  private usesFor(values: OperandList, first: number): (Use | undefined)[] {
    const uses = new Array<Use | undefined>(values.length);
    for (let index = 0; index < values.length; index++) {
      const value = values[index]!;
      uses[index] = value === absent ? undefined : new Use(this, value, first + index);
    }
    return uses;
  }
}

/** A constant that is made of other values. */
export abstract class CompoundBase extends UserBase {
  /** @internal */
  override get asCompound(): this {
    return this;
  }
}

/** @internal Defines the accessors behind named operands. A negative position counts from the end. */
export function nameOperands<Named extends UserBase>(
  { prototype }: { readonly prototype: Named },
  required: { readonly [Name in keyof Named]?: number },
  optional: typeof required = {},
): void {
  for (const [name, position] of Object.entries({ ...required, ...optional }) as [string, number][]) {
    Object.defineProperty(prototype, name, {
      get(this: UserBase): Value | undefined {
        return this.slots.at(position)?.held;
      },
      set(this: UserBase, value: Value | undefined): void {
        const index = position < 0 ? this.slots.length + position : position;
        if (name in optional) this.setOperandsBetween(index, index + 1, [value ?? absent]);
        else this.slots[index]!.value = value!;
      },
    });
  }
}
