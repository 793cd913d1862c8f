// JavaScript drops the arguments that a function does not name. Other IR libraries take flags in those places.
type Method = (...args: unknown[]) => unknown;

function tooMany(name: string, count: number, most: number): TypeError {
  return new TypeError(`\`${name}\` takes at most ${most} ${most === 1 ? "argument" : "arguments"}, not ${count}`);
}

/** For constructors. */
export function assertArgumentCount(made: object, count: number, most: number): void {
  if (count > most) throw tooMany(`new ${made.constructor.name.replace(/^_|\d+$/g, "")}`, count, most);
}

/** Whether the arguments end in an item, its key and its collection, as those do that `map` and `forEach` pass. */
function endsInCollection(args: readonly unknown[]): boolean {
  const [item, key, all] = args.slice(-3);
  if (all instanceof Set) return key === item;
  if (all instanceof Map) return Object.is(all.get(key), item);
  return (
    (Array.isArray(all) || ArrayBuffer.isView(all)) && typeof key === "number" && Object.is(all[key as never], item)
  );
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
      if (endsInCollection(args)) return method.apply(this, args.slice(0, -2));
      // `Array.from` and iterators pass only an index. After several arguments of a method, it may be an alignment.
      const endsInIndex = args.length === most + 1 && Number.isInteger(args[most]) && (isPlain || most === 1);
      if (endsInIndex) return method.apply(this, args.slice(0, most));
      throw tooMany(name, args.length, most);
    };
    Object.defineProperties(limited, { name: { value: name }, length: { value: method.length } });
    Object.defineProperty(target, name, { value: limited });
  }
}
