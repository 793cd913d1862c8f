export function isPowerOfTwo(amount: number | bigint): boolean {
  if (typeof amount === "bigint") return amount > 0n && (amount & (amount - 1n)) === 0n;
  // `&` would cut a larger number to 32 bits.
  if (amount <= 2 ** 31) return amount >= 1 && (amount & (amount - 1)) === 0 && Number.isInteger(amount);
  return Number.isInteger(amount) && isPowerOfTwo(BigInt(amount));
}

/** The next multiple of an alignment. */
export function roundUp(size: number, multiple: number): number {
  return Math.ceil(size / multiple) * multiple;
}
