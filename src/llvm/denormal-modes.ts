/** How a function treats subnormal numbers: each word of `denormal_fpenv`, with that of `"denormal-fp-math"`. */
export const denormalModes: ReadonlyMap<string, string> = new Map([
  ["ieee", "ieee"],
  ["preservesign", "preserve-sign"],
  ["positivezero", "positive-zero"],
  ["dynamic", "dynamic"],
]);
