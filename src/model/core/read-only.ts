import type { Range } from "../../source/range.js";

/** The names of the methods that change a module. */
type Editing =
  `${"add" | "set" | "insert" | "move" | "remove" | "replace"}${Capitalize<string>}` | "append" | "split" | "merge";

type IsMethod<Member> = Member extends (...args: never) => unknown ? true : false;

/** Declared as a method, whose parameters TypeScript compares both ways, so that a part fits its own view. */
type Method<Arguments extends unknown[], Result> = { call(...args: Arguments): Result }["call"];

/** A view of part of the model through which nothing can be changed, however far one follows it. */
export type ReadOnly<Part> = Part extends string | number | bigint | boolean | null | undefined | Range
  ? Part
  : Part extends Uint8Array
    ? Readonly<Omit<Uint8Array, "set" | "fill" | "sort" | "reverse" | "copyWithin">>
    : Part extends readonly (infer Item)[]
      ? readonly ReadOnly<Item>[]
      : Part extends ReadonlyMap<infer Key, infer Item>
        ? ReadonlyMap<Key, ReadOnly<Item>>
        : Part extends (...args: infer Arguments) => infer Result
          ? Method<{ [Index in keyof Arguments]: ReadOnly<Arguments[Index]> }, ReadOnly<Result>>
          : {
              readonly [
                Key in keyof Part as [Key, IsMethod<Part[Key]>] extends [Editing, true] ? never : Key
              ]: ReadOnly<Part[Key]>;
            };
