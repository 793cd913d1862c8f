import { defineRule } from "../../src/engine/rule.js";
import { HarmlessRule } from "../shared/harmless-rules.js";

/** Its findings come from `signature-mismatch`, `library-declaration` and `format-mismatch`. */
export const unportableCall = defineRule({
  id: HarmlessRule.unportableCall,
  summary: "a call does not rely on how its target happens to pass arguments",
  level: "off",
});
