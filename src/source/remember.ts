/** Gives the last result again for the same arguments. The files of one run mostly share their data layout, say. */
export function rememberLast<Args extends readonly (string | number)[], Result>(
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  let last: { readonly args: Args; readonly result: Result } | undefined;
  return (...args) => {
    if (!last?.args.every((argument, index) => argument === args[index])) last = { args, result: compute(...args) };
    return last.result;
  };
}
