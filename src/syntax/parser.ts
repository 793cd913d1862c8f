import { parse as startExplaining } from "../generated/explaining-parser.js";
import { parse as start } from "../generated/parser.js";
import type { DebugRecord } from "../ir/metadata.js";
import type { UseListOrder } from "../ir/module.js";
import type { Builders, BuildState } from "./build/builders.js";
import type { Entity } from "./build/entities.js";
import type { OperationObject } from "./objects/objects.js";
import type { Tokens } from "./lex/tokens.js";

type StartRule<Result> = () => Result;

/** The furthest token that a parse reached, and what it would have taken there. A literal's text is a kind's code. */
export interface Failure {
  readonly token: number;
  readonly expected: readonly { readonly text?: string; readonly description?: string }[];
}

/** The generated parser; see the rule `Machine` in grammar/index.peggy. */
interface Machine {
  readonly startRules: {
    readonly entity: StartRule<Entity>;
    readonly instruction: StartRule<OperationObject>;
    readonly recordOrDirective: StartRule<DebugRecord | UseListOrder>;
  };
  attach(tokens: Tokens, builders: Builders): void;
  parse<Result>(rule: StartRule<Result>, first: number): Result | undefined;
  /** The token after the last match. */
  next(): number;
  explain(rule: StartRule<unknown>, first: number): Failure;
}

export type StartRuleName = keyof Machine["startRules"];

/** The streamlined copy, which can tell only that a parse failed. */
export const parser = start("") as Omit<Machine, "explain">;

let explainer: Machine | undefined;

export function explainFailure({ tokens, builders }: BuildState, rule: StartRuleName, first: number): Failure {
  explainer ??= startExplaining("") as Machine;
  explainer.attach(tokens, builders);
  return explainer.explain(explainer.startRules[rule], first);
}
