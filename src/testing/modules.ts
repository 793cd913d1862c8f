// Small modules for the tests of everything around the rules.

export const validModule = "define i32 @zero() {\n  ret i32 0\n}\n";

/** One `phi-first` error, at line 6, column 3, with a safe fix. */
export const latePhi = `define i32 @next(i32 %base) {
entry:
  br label %join
join:
  %twice = mul i32 %base, 2
  %offset = phi i32 [ 1, %entry ]
  ret i32 %offset
}
`;

export const latePhiFixed = latePhi.replace(/( {2}%twice.*\n)(.*\n)/, "$2$1");

/** A `dominance` error on each of `amount` instructions. */
export function manyErrors(amount: number, separator = "\n"): string {
  const instructions = Array.from({ length: amount }, (_, index) => `  %v${index} = add i32 %v${index}, 1`);
  return ["define void @many() {", ...instructions, "  ret void", "}\n"].join(separator);
}
