import { defineRule } from "../../src/engine/rule.js";
import { HarmlessRule } from "../shared/harmless-rules.js";

/** Its findings come from `misaligned-access`. */
export const overstatedAlignment = defineRule({
  id: HarmlessRule.overstatedAlignment,
  summary: "an access claims no more alignment than it has, even where the target forgives that",
  level: "off",
});
