const view = new DataView(new ArrayBuffer(8));

/** Hexadecimal digits as LLVM's lexer reads them: into 64 bits, and as 0 if it notices an overflow. */
export function lexedBits(digits: string): bigint {
  if (digits.length <= 16) return BigInt(`0x${digits}`);
  let bits = 0n;
  for (const digit of digits) {
    const next = BigInt.asUintN(64, bits * 16n + BigInt(`0x${digit}`));
    if (next < bits) return 0n;
    bits = next;
  }
  return bits;
}

/** The value of a decimal literal, or of `0x` and the bits of a `double`. */
export function literalValue(text: string): number {
  if (!text.startsWith("0x")) return Number(text);
  view.setBigUint64(0, lexedBits(text.slice(2)));
  return view.getFloat64(0);
}
