/** The rules of `hygiene` that take the harmless findings of rules that are on by default. See `Rule.harmlessRule`. */
export const HarmlessRule = {
  overstatedAlignment: "overstated-alignment",
  redundantTerminator: "redundant-terminator",
  unportableCall: "unportable-call",
} as const;
