import type { InFile, Program } from "../../analysis/link/program.js";
import type { Place } from "../../analysis/link/summary.js";
import type { Report, Rule } from "../rule.js";

/** A fault between files. */
export interface ProgramReport extends Pick<Report, "message" | "label" | "notes" | "help"> {
  readonly at: InFile<Place>;
  /** The other place involved. */
  readonly other?: { readonly at: InFile<Place>; readonly message: string };
}

/** A rule that runs only with `--link`, once, over the summaries of all files. */
export interface ProgramRule extends Rule {
  readonly program: (program: Program, report: (report: ProgramReport) => void) => void;
}

export function defineProgramRule(rule: ProgramRule): ProgramRule {
  return rule;
}

export function isProgramRule(rule: Rule): rule is ProgramRule {
  return "program" in rule;
}
