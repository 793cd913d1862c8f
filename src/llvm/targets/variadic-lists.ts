/** The targets whose `va_list` is a struct, with its size in bytes. The first that matches counts. */
const listSizes: readonly (readonly [triple: RegExp, bytes: number])[] = [
  [/windows|win32|mingw|cygwin|uefi|^(aarch64|arm64).*(apple|darwin)|aix/, 1],
  [/^(x86_64|amd64).*x32$/, 16],
  [/^(x86_64|amd64)/, 24],
  [/^(aarch64|arm64|s390x)(-|$)/, 32],
  [/^(powerpc|ppc)-.*linux/, 12],
];

/** How many bytes `llvm.va_start` writes at least. */
export function listSize(triple: string): number {
  return listSizes.find(([pattern]) => pattern.test(triple))?.[1] ?? 1;
}
