import { defineRule } from "../../src/engine/rule.js";
import { HarmlessRule } from "../shared/harmless-rules.js";

/** Its findings come from `after-terminator`. */
export const redundantTerminator = defineRule({
  id: HarmlessRule.redundantTerminator,
  summary: "no lone `br`, `ret` or `unreachable` follows the terminator of a block",
  level: "off",
});
