/** Some properties of an object, each of which may be left out. */
export type Options<Target, Key extends keyof Target> = { readonly [Name in Key]?: Target[Name] | undefined };

/** Copies the options that are given, so that `undefined` leaves a default in place. */
export function applyOptions(target: object, options: object | undefined): void {
  if (options !== undefined && typeof options !== "object")
    throw new TypeError('the options are an object, such as `{ name: "x" }`');
  for (const key in options) {
    const value: unknown = options[key as keyof object];
    if (value === undefined) continue;
    if (!(key in target)) throw new TypeError(`there is no option \`${key}\``);
    (target as Record<string, unknown>)[key] = value;
  }
}

/** The one empty list. */
export const none: readonly never[] = Object.freeze([]);
