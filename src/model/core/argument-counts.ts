// JavaScript drops the arguments that a function does not name. Other IR libraries take flags in those places.
type Method = (...args: unknown[]) => unknown;

function tooMany(name: string, count: number, most: number): TypeError {
  return new TypeError(`\`${name}\` takes at most ${most} ${most === 1 ? "argument" : "arguments"}, not ${count}`);
}

/** For constructors. */
export function assertArgumentCount(made: object, count: number, most: number): void {
  if (count > most) throw tooMany(`new ${made.constructor.name.replace(/^_|\d+$/g, "")}`, count, most);
}

/** Whether a function was called back by `map`, `forEach` or `Array.from`, which pass more than the item. */
function isCallback(args: readonly unknown[], mayLackList: boolean): boolean {
  const { 0: item, 1: key, 2: all, length: count } = args;
  if (count === 2) return mayLackList && typeof key === "number";
  return count === 3 && (Array.isArray(all) ? Object.is(all[key as number], item) : all instanceof Set && key === item);
}

/**
 * Makes the methods of a prototype, or the functions of a plain object, refuse more arguments than they name.
 * @param counts for those with default or rest parameters, which `length` leaves out
 * @param only the names of the methods, if not all are meant
 */
export function limitArguments<Target extends object>(
  target: Target,
  counts: { readonly [Name in keyof Target]?: number } = {},
  only?: readonly (keyof Target)[],
): void {
  const isPlain = !Object.hasOwn(target, "constructor");
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(target))) {
    if (typeof value !== "function" || name === "constructor" || only?.includes(name as keyof Target) === false)
      continue;
    const method = value as Method;
    const most = counts[name as keyof Target] ?? method.length;
    const limited = function (this: unknown, ...args: unknown[]): unknown {
      if (args.length <= most || args.slice(most).every((arg) => arg === undefined)) return method.apply(this, args);
      if (isCallback(args, isPlain)) return method.call(this, args[0]);
      throw tooMany(name, args.length, most);
    };
    Object.defineProperty(target, name, { value: limited });
  }
}
