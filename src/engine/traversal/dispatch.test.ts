import { expect, test, vi } from "vitest";
import { latePhi } from "../../testing/modules.js";
import { analyze } from "./analyze.js";
import { Listeners } from "./listeners.js";
import { defineRule, when } from "../rule.js";

const reportOpcode = (instruction, { report }) => report({ span: instruction, message: instruction.opcode });

const findings = (hooks) => {
  const rules = Object.entries(hooks).map(([id, hook]) => defineRule({ id, summary: "", instruction: { "*": hook } }));
  return analyze(Buffer.from(latePhi), 22, new Listeners(rules)).map(({ rule, message }) => `${rule} ${message}`);
};

const isPhi = ({ opcode }) => opcode === "phi";

test("a shared screen is asked once, and holds back only its own hooks", () => {
  const screen = vi.fn(isPhi);
  const hooks = {
    a: when(screen, reportOpcode),
    b: when(({ opcode }) => opcode === "ret", reportOpcode),
    c: when(screen, reportOpcode),
    d: reportOpcode,
  };
  expect(findings(hooks)).toEqual(["d br", "d mul", "a phi", "c phi", "d phi", "b ret", "d ret"]);
  expect(screen).toHaveBeenCalledTimes(4);
});

test("a screened hook that throws does not stop the others", () => {
  const fail = () => {
    throw new Error("slip");
  };
  expect(findings({ a: when(isPhi, fail), b: when(isPhi, reportOpcode) })).toEqual([
    "b phi",
    "internal the rule `a` failed: slip",
  ]);
});
