/** Gives a plain object a text for template strings, which neither JSON nor a comparison of fields sees. */
export function withText<Made extends object>(made: Made, toString: (this: Made) => string): Made {
  return Object.defineProperty(made, "toString", { value: toString });
}
