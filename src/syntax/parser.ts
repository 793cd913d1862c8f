import { parse } from "../generated/parser.js";
import type { DebugRecord } from "../ir/metadata.js";
import type { UseListOrder } from "../ir/module.js";
import { AttributeBuilder } from "./build/attributes.js";
import { EntityBuilder, type Entity } from "./build/entities.js";
import { GlobalBuilder } from "./build/globals.js";
import { MetadataBuilder } from "./build/metadata.js";
import { OperationBuilder } from "./build/operations.js";
import { TypeBuilder } from "./build/types.js";
import { ValueBuilder } from "./build/values.js";
import type { OperationObject } from "./objects.js";
import type { ParseState } from "./parse-state.js";
import type { Tokens } from "./tokens.js";

export class Builders {
  readonly types: TypeBuilder;
  readonly values: ValueBuilder;
  readonly attributes: AttributeBuilder;
  readonly metadata: MetadataBuilder;
  readonly operations: OperationBuilder;
  readonly globals: GlobalBuilder;
  readonly entities: EntityBuilder;

  constructor(state: ParseState) {
    this.types = new TypeBuilder(state);
    this.values = new ValueBuilder(state);
    this.attributes = new AttributeBuilder(state);
    this.metadata = new MetadataBuilder(state);
    this.operations = new OperationBuilder(state);
    this.globals = new GlobalBuilder(state);
    this.entities = new EntityBuilder(state.tokens);
  }
}

export type StartRule<Result> = () => Result;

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
    readonly aside: StartRule<DebugRecord | UseListOrder>;
  };
  attach(tokens: Tokens, builders: Builders): void;
  /** Parses without keeping track of expectations, which is much faster. */
  parse<Result>(rule: StartRule<Result>, first: number): Result | undefined;
  /** The token after the last match. */
  next(): number;
  explain(rule: StartRule<unknown>, first: number): Failure;
}

export const parser = parse("") as Machine;
