import { expect, test } from "vitest";
import { OwnRule } from "../engine/own-rules.js";
import { verdictOn } from "./verdict.js";

const [error, warning] = [{ severity: "error" }, { severity: "warning" }];

test.each([
  [[], {}, "No problems. LLVM 22 accepts this file."],
  [[], { text: "\n" }, "Nothing to check yet."],
  [[warning], { llvmVersion: 15 }, "1 warning. LLVM 15 accepts this file."],
  [[error, error, warning], {}, "2 errors and 1 warning. LLVM 22 rejects this file."],
  [[], { text: '!llvm.ident = !{!0}\n!0 = !{!"clang version 23.0.0"}\n' }, "No problems. LLVM 23 accepts this file."],
  [
    [],
    { text: "; irsem-disable-file\n" },
    "No problems. Checked for LLVM 22, apart from what `irsem-disable` comments hide.",
  ],
  [[], { fragment: true }, "No problems. Checked as a fragment, for LLVM 22."],
  [[error], { llvmVersion: "15-18" }, "1 error. Checked for LLVM 15 to 18."],
  [[{ ...error, rule: OwnRule.internal }], {}, "1 error. irsem could not check all of this file."],
])("it claims only what is known of LLVM: %#", (findings, program, expected) => {
  const { headline, rest } = verdictOn(findings, { text: "; text", fragment: false, ...program });
  expect(`${headline} ${rest}`.trim()).toBe(expected);
});
