import { localRefs } from "../../ir/local-refs.js";
import type { Name } from "../../ir/names.js";
import type { LocalDefinition } from "../../ir/values.js";
import type { Tokens } from "../../syntax/lex/tokens.js";
import { kindSet, Token } from "../../syntax/lex/vocabulary.js";
import { itemAt, lastFrom, type ParsedText } from "../parsed-text.js";
import { definesType, type FunctionScope } from "./scopes.js";

export type LocalRole = "parameter" | "result" | "label";

const precedesField = kindSet(["(", ","]);
const followsParameter = kindSet([",", ")", "{"]);
const precedesValue = kindSet([
  ...[Token.IntegerType, Token.TypeWord, Token.Local, Token.PlainAttribute, Token.Integer],
  ...["ptr", "label", "void", "within", "from", "*", ")", "]", "}", ">"],
]);

/** A guess from the token before, for text that the parser could not read. */
export function expectsValueAfter(tokens: Tokens, previous: number): boolean {
  return precedesValue[tokens.kind(previous)] === 1;
}

/** The values and blocks of one function. Its body is parsed only for what the tokens leave open. */
export class Locals {
  /** The first token that defines each name. */
  readonly written = new Map<Name, number>();
  /** By defining token. */
  readonly roles = new Map<number, LocalRole>();
  private valueStarts: Map<number, boolean> | undefined = undefined;
  private numbered: Map<number, LocalDefinition> | undefined = undefined;

  constructor(
    private readonly text: ParsedText,
    readonly scope: FunctionScope,
  ) {
    const { tokens } = text;
    for (let token = scope.firstToken; token < scope.nextToken; token++) {
      const role = this.roleDefinedBy(token);
      if (!role) continue;
      this.roles.set(token, role);
      if (!this.written.has(tokens.name(token))) this.written.set(tokens.name(token), token);
    }
  }

  /** Undefined for a name that is not defined. */
  roleOf(name: Name): LocalRole | undefined {
    const token = this.written.get(name);
    if (token !== undefined) return this.roles.get(token);
    const kind = this.unwritten(name)?.kind;
    return kind === "instruction" ? "result" : kind === "block" ? "label" : kind;
  }

  /** What takes a number without its being written. */
  unwritten({ number }: Name): LocalDefinition | undefined {
    if (number < 0) return undefined;
    if (!this.numbered) {
      const all = this.text.bodyOf(this.scope.parsed)?.numbered ?? [];
      this.numbered = new Map(all.filter(({ written }) => !written).map((local) => [local.number, local.definition]));
    }
    return this.numbered.get(number);
  }

  /** The tree's object for a name, unless the parser could not read its definition. */
  definitionOf(name: Name): LocalDefinition | undefined {
    const token = this.written.get(name);
    if (token === undefined) return this.unwritten(name);
    const { parsed } = this.scope;
    const start = this.text.tokens.start(token);
    const role = this.roles.get(token);
    if (role === "parameter") return itemAt(parsed?.parameters ?? [], start);
    const block = lastFrom(this.text.bodyOf(parsed)?.blocks ?? [], start);
    const definition = role === "label" ? block : lastFrom(block?.instructions ?? [], start);
    return definition?.start === start ? definition : undefined;
  }

  /** Whether a `%` name in the body is a value or label, where the module has a type of that name. */
  isValue(token: number): boolean {
    const { tokens } = this.text;
    const name = tokens.name(token);
    if (name.number < 0 && !this.written.has(name)) return false;
    const body = this.text.bodyOf(this.scope.parsed);
    if (body && !this.valueStarts) {
      this.valueStarts = new Map(body.typeMentions.map(({ start }) => [start, false]));
      for (const [{ start }] of localRefs(body)) this.valueStarts.set(start, true);
    }
    const isUnread = !body || body.syntaxFaults.length > 0;
    return this.valueStarts?.get(tokens.start(token)) ?? (isUnread && expectsValueAfter(tokens, token - 1));
  }

  private roleDefinedBy(token: number): LocalRole | undefined {
    const { tokens } = this.text;
    const isInHeader = tokens.start(token) < this.scope.bodyStart;
    switch (tokens.kind(token)) {
      case Token.LocalDef:
        return definesType(tokens, token) ? undefined : "result";
      case Token.Local:
        return isInHeader && this.namesParameter(token) ? "parameter" : undefined;
      case Token.Label:
        return !isInHeader && this.opensBlock(token) ? "label" : undefined;
      default:
        return undefined;
    }
  }

  private namesParameter(token: number): boolean {
    const { tokens } = this.text;
    const { parsed } = this.scope;
    if (!parsed) return followsParameter[tokens.kind(token + 1)] === 1 && !precedesField[tokens.kind(token - 1)];
    return itemAt(parsed.parameters, tokens.start(token))?.nameSpan?.start === tokens.start(token);
  }

  /** The `line:` of a debug location is the same kind of token as a label. */
  private opensBlock(token: number): boolean {
    const { tokens } = this.text;
    if (!precedesField[tokens.kind(token - 1)]) return true;
    const start = tokens.start(token);
    return lastFrom(this.text.bodyOf(this.scope.parsed)?.blocks ?? [], start)?.start === start;
  }
}
