import type { Name } from "../../ir/names.js";
import type { Type } from "../../ir/types.js";
import { sliceText } from "../../source/span.js";
import { kindOf, kindSet, Token } from "../lex/vocabulary.js";
import type { ParseState } from "../parse-state.js";

/** The `i32` of `i32*`, with its spelling. Old forms need it, and a module with opaque pointers does not keep it. */
export interface Pointee {
  readonly type: Type;
  readonly text: string;
}

const [star, closeParenthesis, addressSpace] = ["*", ")", "addrspace"].map(kindOf);
const takesNumber = kindSet(["align", Token.SizeAttribute]);
const isAttributePart = kindSet([Token.PlainAttribute, "align", Token.Integer]);

/** Finds the pointee of a type that has just been parsed. */
export class Pointees {
  private readonly ofAliases = new Map<Name, Pointee>();

  constructor(private readonly state: ParseState) {}

  /** @param next the token after `%name = type T` */
  noteAlias(name: number, next: number): void {
    const pointee = this.before(next);
    if (pointee) this.ofAliases.set(this.state.tokens.name(name), pointee);
  }

  /** Of the type that ends before the token `next`. */
  before(next: number): Pointee | undefined {
    const { tokens, region, source } = this.state;
    const last = next - 1;
    if (tokens.kind(last) === Token.Local) return this.ofAliases.get(tokens.name(last));
    if (tokens.kind(last) !== star) return undefined;
    const mention = region.typeMentions.findLast(({ end }) => end <= tokens.end(last));
    if (!mention?.writtenPointee) return undefined;
    const hasSpace = tokens.kind(last - 1) === closeParenthesis && tokens.kind(last - 4) === addressSpace;
    const end = tokens.endBefore(hasSpace ? last - 4 : last);
    return { type: mention.writtenPointee, text: sliceText(source, { start: mention.start, end }) };
  }

  /** Of the parameter or argument among whose attributes a token stands. */
  describedBy(attribute: number): Pointee | undefined {
    const { tokens } = this.state;
    let next = attribute;
    for (;;) {
      if (isAttributePart[tokens.kind(next - 1)]) next--;
      else if (tokens.kind(next - 1) === closeParenthesis && takesNumber[tokens.kind(next - 4)]) next -= 4;
      else return this.before(next);
    }
  }
}
