import type { AttributeList } from "../ir/attributes.js";
import type { AddressSpace } from "../ir/instructions.js";
import type { Region, SyntaxFault } from "../ir/module.js";
import type { Text } from "../ir/names.js";
import type { OldForm } from "../ir/old-forms.js";
import { TypeTable } from "../ir/type-table.js";
import type { FunctionType, TypeMention } from "../ir/types.js";
import type { LlvmVersion } from "../llvm/version.js";
import type { Span } from "../source/span.js";
import { dialectOf } from "./dialect.js";
import type { FragmentLayout } from "./fragment/layout.js";
import { NameTable, NumberedTable } from "./lex/interner.js";
import { Lexer } from "./lex/lexer.js";
import { NodeObject } from "./objects/metadata-objects.js";
import type { ValueObject } from "./objects/objects.js";
import { Tokens } from "./lex/tokens.js";

/** What a tool's options put in place of the module's own `target` lines. */
export interface GivenTarget {
  readonly triple?: string | undefined;
  readonly dataLayout?: string | undefined;
}

/** The `i32 (i8*, ...)*` of a call: today its result, and before LLVM 3.7 the type of its callee. */
export interface PointerCall extends Span {
  readonly functionType: FunctionType;
  readonly respelling: Text;
}

/** What the builders note while one region is parsed. */
export class OpenRegion implements Region {
  readonly syntaxFaults: SyntaxFault[] = [];
  readonly typeMentions: TypeMention[] = [];
  readonly addressSpaces: AddressSpace[] = [];
  readonly foreignWords: Text[] = [];
  readonly oldForms: OldForm[] = [];
  /** The calls whose type is written as a pointer to a function. */
  readonly pointerCalls: PointerCall[] = [];
  /** The last of the local and global names used, which are resolved once the region is complete. */
  lastReference: ValueObject | undefined = undefined;

  /** Forgets what was noted from `offset` on, for a statement that turned out to be broken. */
  forgetFrom(offset: number): void {
    for (const list of [this.typeMentions, this.addressSpaces, this.pointerCalls]) {
      while (list.length > 0 && list[list.length - 1]!.start >= offset) list.pop();
    }
    // The lexer notes keywords ahead of the parser, and only once.
    const { oldForms } = this;
    while (oldForms.length > 0 && oldForms.at(-1)!.kind !== "keyword" && oldForms.at(-1)!.start >= offset)
      oldForms.pop();
    while (this.lastReference && this.lastReference.start >= offset) this.lastReference = this.lastReference.earlier;
  }
}

/** What the parse of one module shares between its top level and its bodies. */
export class ParseState {
  readonly names: NameTable;
  readonly nodes = new NumberedTable((id) => new NodeObject(id));
  readonly groups = new Map<number, AttributeList>();
  /** The address spaces that the data layout names: `P` for code, `A` for allocas, `G` for globals. */
  readonly layoutSpaces = new Map<string, number>();
  readonly tokens: Tokens;
  readonly types: TypeTable;
  readonly lexer: Lexer;
  region = new OpenRegion();

  constructor(
    readonly source: Uint8Array,
    readonly version: LlvmVersion,
    readonly givenTarget: GivenTarget = {},
    readonly fragment?: FragmentLayout,
  ) {
    const dialect = dialectOf(source, version);
    this.names = new NameTable(source);
    this.tokens = new Tokens(source, this.names);
    this.types = new TypeTable(dialect.typedPointers);
    this.lexer = new Lexer(this.tokens, dialect);
  }

  get programSpace(): number {
    return this.layoutSpaces.get("P") ?? 0;
  }

  openRegion(): OpenRegion {
    this.region = new OpenRegion();
    this.lexer.reader.foreignWords = this.region.foreignWords;
    this.lexer.reader.oldForms = this.region.oldForms;
    return this.region;
  }
}
