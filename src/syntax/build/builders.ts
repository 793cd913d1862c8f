import { OldFormBuilder } from "../old/old-form-builder.js";
import { ParseState } from "../parse-state.js";
import { AttributeBuilder } from "./attributes.js";
import { EntityBuilder } from "./entities.js";
import { GlobalBuilder } from "./globals.js";
import { MetadataBuilder } from "./metadata.js";
import { OperationBuilder } from "./operations.js";
import { TypeBuilder } from "./types.js";
import { ValueBuilder } from "./values.js";

/** What the actions of the grammar call. */
export class Builders {
  readonly types: TypeBuilder;
  readonly values: ValueBuilder;
  readonly attributes: AttributeBuilder;
  readonly metadata: MetadataBuilder;
  readonly operations: OperationBuilder;
  readonly globals: GlobalBuilder;
  readonly entities: EntityBuilder;
  readonly old: OldFormBuilder;

  constructor(state: ParseState) {
    this.types = new TypeBuilder(state);
    this.values = new ValueBuilder(state);
    this.attributes = new AttributeBuilder(state);
    this.metadata = new MetadataBuilder(state);
    this.operations = new OperationBuilder(state);
    this.globals = new GlobalBuilder(state);
    this.entities = new EntityBuilder(state.tokens);
    this.old = new OldFormBuilder(state, this.operations, this.globals);
  }
}

/** The state of a parse, with the builders that work on it. */
export class BuildState extends ParseState {
  readonly builders = new Builders(this);
}
