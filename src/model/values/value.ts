// Values, and the uses that link them. A user is in the use lists of its operands only while it is `live`.
import type { CompoundConstant, Constant } from "../constants/compounds.js";
import { limitArguments } from "../core/argument-counts.js";
import { aValue, describe } from "../core/demands.js";
import { none } from "../core/none.js";
import { Located } from "../core/origin.js";
import type { Instruction } from "../instructions/index.js";
import type { ValueMetadata } from "../metadata/nodes.js";
import type { Block } from "../structure/block.js";
import type { Parameter } from "../structure/function.js";
import type { Global } from "../structure/globals.js";
import type { Type } from "../types/type.js";
import type { InlineAsm, MetadataArgument } from "./call-operands.js";
import type { UserBase } from "./user.js";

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
    /** @internal Among the owner's slots. */
    public position: number,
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
  throw new TypeError(`an operand is ${aValue.wanted}, not ${describe(operand)}`);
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

/** @internal Enters a use in its value's list, or takes it out. A constant is live while it is used, so that may spread. */
export function link(first: Use, linked: boolean): void {
  let pending: Use[] | undefined;
  for (let use: Use | undefined = first; use; use = pending?.pop()) {
    if (linked) enterRing(use);
    else leaveRing(use);
    const held: UserBase | undefined = use.held.asCompound;
    if (!held || held.live === (held.isUsed || held.mentions !== undefined)) continue;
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

  /** @internal The oldest use that passes a test. */
  findUse(test: (use: Use) => boolean): Use | undefined {
    for (let use = this.firstUse; use; use = use.later === this.firstUse ? undefined : use.later)
      if (test(use)) return use;
    return undefined;
  }

  /** @internal Its uses, unless there are more than `most`. */
  usesUpTo(most: number): Use[] | undefined {
    const uses: Use[] = [];
    return this.findUse((use) => uses.push(use) > most) ? undefined : uses;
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
    this.asCompound?.setLive(this.isUsed);
  }

  /** @internal Itself, if it is a constant with operands. Such a one is live while it is used or mentioned. */
  get asCompound(): UserBase | undefined {
    return undefined;
  }

  /** @internal */
  mention(metadata: ValueMetadata): void {
    (metadata as { value: ValueBase }).value = this;
    (this.mentions ??= []).push(metadata);
    this.asCompound?.setLive(true);
  }
}

limitArguments(ValueBase.prototype, {}, ["replaceAllUsesWith"]);
