import type { Attribute, AttributeArgument, AttributeGroupUse, AttributeList } from "../../ir/attributes.js";
import type { CallingConvention } from "../../ir/instructions.js";
import type { Type } from "../../ir/types.js";
import { none } from "../lists.js";
import type { ParseState } from "../parse-state.js";
import type { Tokens } from "../lex/tokens.js";

/** Function attributes as written: attributes and `#3`s in any order. */
export type AttributesAndGroups = readonly (Attribute | AttributeGroupUse)[];

function isLoneGroup(written: AttributesAndGroups): written is readonly AttributeGroupUse[] {
  return written.length === 1 && "id" in written[0]!;
}

export function ownAttributes(written: AttributesAndGroups): AttributeList {
  return written.length === 0 || isLoneGroup(written) ? none : written.filter((item) => "name" in item);
}

export function groupUses(written: AttributesAndGroups): readonly AttributeGroupUse[] {
  if (written.length === 0) return none;
  return isLoneGroup(written) ? written : written.filter((item) => "id" in item);
}

/** LLVM takes a group that is never defined as empty. */
export function withGroups(state: ParseState, own: AttributeList, groups: readonly AttributeGroupUse[]): AttributeList {
  if (groups.length === 0) return own;
  if (own.length === 0 && groups.length === 1) return state.groups.get(groups[0]!.id) ?? none;
  return own.concat(groups.flatMap(({ id }) => state.groups.get(id) ?? none));
}

class ArgumentObject implements AttributeArgument {
  constructor(
    readonly start: number,
    readonly end: number,
    readonly label: string,
    readonly word: string,
    private readonly written: number | bigint | undefined,
  ) {}

  get integer(): bigint | undefined {
    return this.written === undefined ? undefined : BigInt(this.written);
  }

  get number(): number {
    return Number(this.written);
  }
}

export class AttributeBuilder {
  private readonly tokens: Tokens;

  constructor(state: ParseState) {
    this.tokens = state.tokens;
  }

  keyword(first: number, next: number, args: readonly AttributeArgument[] = none, type?: Type, text = ""): Attribute {
    const { tokens } = this;
    const name = tokens.keyword(first);
    return { start: tokens.start(first), end: tokens.endBefore(next), name, isString: false, text, type, args };
  }

  withText(value: number, first: number, next: number): Attribute {
    return this.keyword(first, next, none, undefined, this.tokens.string(value));
  }

  string(key: number, value: number | null): Attribute {
    const { tokens } = this;
    const [name, text] = [tokens.string(key), value === null ? "" : tokens.string(value)];
    return {
      start: tokens.start(key),
      end: tokens.end(value ?? key),
      name,
      isString: true,
      text,
      type: undefined,
      args: none,
    };
  }

  integer(token: number): AttributeArgument {
    const { tokens } = this;
    return new ArgumentObject(tokens.start(token), tokens.end(token), "", "", tokens.integer(token));
  }

  word(label: number | null, token: number): AttributeArgument {
    const { tokens } = this;
    const labelText = label === null ? "" : tokens.word(label);
    return new ArgumentObject(
      tokens.start(label ?? token),
      tokens.end(token),
      labelText,
      tokens.word(token),
      undefined,
    );
  }

  /** `a|b`, which counts as one word. */
  wordPair(label: number | null, first: number, second: number | null): AttributeArgument {
    const single = this.word(label, first);
    if (second === null) return single;
    const word = `${single.word}|${this.tokens.word(second)}`;
    return new ArgumentObject(single.start, this.tokens.end(second), single.label, word, undefined);
  }

  group(token: number): AttributeGroupUse {
    return { start: this.tokens.start(token), end: this.tokens.end(token), id: this.tokens.id(token) };
  }

  convention(argument: number | null, first: number, next: number): CallingConvention {
    const { tokens } = this;
    return {
      start: tokens.start(first),
      end: tokens.endBefore(next),
      text: tokens.keyword(first),
      argument: argument === null ? undefined : Number(tokens.integer(argument)),
    };
  }
}
