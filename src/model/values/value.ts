// Values, and the uses that link them. A user is in the use lists of its operands only while it is `live`.
import { none } from "../core/options.js";
import { Located } from "../core/origin.js";
import type { Instruction } from "../instructions/index.js";
import type { ValueMetadata } from "../metadata.js";
import { print } from "../print/print.js";
import type { Type } from "../types.js";
import type { Block } from "./block.js";
import type { CompoundConstant, Constant, InlineAsm, MetadataArgument } from "./constants.js";
import type { Parameter } from "./function.js";
import type { Global } from "./globals.js";

/** What has a name, or a number, that starts with `%`. */
export type Local = Parameter | Block | Instruction;

/** Whatever can be an operand. */
export type Value = Local | Constant | InlineAsm | MetadataArgument;

/** Whatever has operands. */
export type User = Instruction | Global | CompoundConstant;

/** One operand of one user. Its range is where the operand was written, without its type. */
export class Use extends Located {
  readonly kind = "use";
  /** @internal The uses of a value form a ring. */
  earlier: Use = this;
  /** @internal */
  later: Use = this;
  /** @internal The type that the text gave the operand, if that is not the type of its value. */
  statedType: Type | undefined = undefined;

  /** @internal */
  constructor(
    /** @internal */
    public owner: UserBase,
    /** @internal */
    public held: Value,
  ) {
    super();
    assertValue(held);
  }

  get user(): User {
    return this.owner as User;
  }

  get value(): Value {
    return this.held;
  }

  set value(value: Value) {
    assertValue(value);
    if (this.owner.live) link(this, false);
    this.held = value;
    this.statedType = undefined;
    if (this.owner.live) link(this, true);
  }
}

function assertValue(operand: unknown): void {
  if (operand instanceof ValueBase) return;
  const shown = typeof operand === "object" && operand !== null ? "another kind of object" : String(operand);
  throw new TypeError(`an operand is a value, such as an instruction or \`constant.int(types.i32, 1)\`, not ${shown}`);
}

/** @internal For constructors, which need an operand's type before the operand is stored and looked at. */
export function typeOf(operand: Value): Type {
  assertValue(operand);
  return operand.type;
}

function enterRing(use: Use): void {
  const first = (use.held.firstUse ??= use);
  use.later = first;
  use.earlier = first.earlier;
  first.earlier = first.earlier.later = use;
}

function leaveRing(use: Use): void {
  const { held, earlier, later } = use;
  if (held.firstUse === use) held.firstUse = later === use ? undefined : later;
  earlier.later = later;
  later.earlier = earlier;
  use.earlier = use.later = use;
}

/** Enters a use in its value's list, or takes it out. A constant is live while it is used, so that may spread. */
function link(first: Use, linked: boolean): void {
  let pending: Use[] | undefined;
  for (let use: Use | undefined = first; use; use = pending?.pop()) {
    if (linked) enterRing(use);
    else leaveRing(use);
    const { held } = use;
    if (!(held instanceof CompoundBase) || held.live === (held.isUsed || held.mentions !== undefined)) continue;
    held.live = linked;
    for (const inner of held.slots.toReversed()) (pending ??= []).push(inner!);
  }
}

export abstract class ValueBase extends Located {
  /** @internal */
  firstUse: Use | undefined = undefined;
  /** @internal The metadata that stands for this value. */
  mentions: ValueMetadata[] | undefined = undefined;
  abstract readonly type: Type;

  /** The operands that hold this value, oldest first. Metadata does not count as a use. */
  get uses(): readonly Use[] {
    const uses: Use[] = [];
    for (let use = this.firstUse; use && use !== uses[0]; use = use.later) uses.push(use);
    return uses;
  }

  /** Each user once. */
  get users(): readonly User[] {
    return [...new Set(this.uses.map(({ user }) => user))];
  }

  get isUsed(): boolean {
    return this.firstUse !== undefined;
  }

  /**
   * Makes all users, and all metadata, refer to another value. The replacement keeps its own operands unless it is a
   * phi, so it may be computed from this value.
   */
  replaceAllUsesWith(replacement: Value): void {
    assertValue(replacement);
    if (replacement === (this as ValueBase)) return;
    for (const use of this.uses) if (use.owner !== replacement || replacement.kind === "phi") use.value = replacement;
    const { mentions = none } = this;
    this.mentions = undefined;
    for (const mention of mentions) replacement.mention(mention);
    if (this instanceof CompoundBase) this.setLive(this.isUsed);
  }

  /** @internal What `console.log` shows, in place of the links between objects. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `\`${print(this as ValueBase as Value).trimEnd()}\``;
  }

  /** @internal */
  mention(metadata: ValueMetadata): void {
    (metadata as { value: ValueBase }).value = this;
    (this.mentions ??= []).push(metadata);
    if (this instanceof CompoundBase) this.setLive(true);
  }
}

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
    this.slots = operands.map((value) => (value === absent ? undefined : new Use(this, value)));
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
    const added = values.map((value) => (value === absent ? undefined : new Use(this, value)));
    const { slots } = this;
    if (this.live) {
      for (const use of added) if (use) link(use, true);
      for (const use of slots.slice(from, to)) if (use) link(use, false);
    }
    if (from === slots.length) for (const use of added) slots.push(use);
    else this.slots = slots.slice(0, from).concat(added, slots.slice(to));
  }
}

/** A constant that is made of other values. */
export abstract class CompoundBase extends UserBase {}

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
