// The attributes that decide how a value is passed: https://llvm.org/docs/LangRef.html#parameter-attributes

/** A value takes at most one attribute of each row. */
export const abiAttributeRows: readonly (readonly string[])[] = [
  ["zeroext", "signext", "noext"],
  ["byval", "byref", "sret", "inalloca", "preallocated", "nest"],
  ["inreg"],
  ["swiftself", "swiftasync", "swifterror"],
  ["alignstack"],
];

/** With these, `align` is part of the ABI too, since it tells where the argument's memory lies. */
export const inMemoryAttributes: readonly string[] = ["byval", "byref", "inalloca", "preallocated"];

/** Whether a difference in these does harm depends on the target. */
const dependingOnTarget = ["noext", "nest", "alignstack"];

/** Those on which a call and its callee, or a declaration and its definition, are held to agree. */
export const comparedAbiAttributes: ReadonlySet<string> = new Set(
  abiAttributeRows.flat().filter((name) => !dependingOnTarget.includes(name)),
);
