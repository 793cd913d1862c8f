const mostResults = 256;

/** Keeps the results of a pure function from file to file, for arguments that recur, such as a data layout. */
export function remembering<Args extends readonly (string | number)[], Result extends object>(
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  const known = new Map<string, Result>();
  return (...args) => {
    const key = JSON.stringify(args);
    let result = known.get(key);
    if (result !== undefined) return result;
    if (known.size === mostResults) known.clear();
    known.set(key, (result = compute(...args)));
    return result;
  };
}
