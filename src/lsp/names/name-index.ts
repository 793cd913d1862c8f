import type { Position } from "vscode-languageserver";
import { definitionSpan } from "../../ir/functions.js";
import type { Name } from "../../ir/names.js";
import type { Span } from "../../source/span.js";
import type { Tokens } from "../../syntax/lex/tokens.js";
import { kindOf, kindSet, Token } from "../../syntax/lex/vocabulary.js";
import { itemAt, type ParsedText } from "../parsed-text.js";
import { Locals } from "./locals.js";
import { definesType, findScopes, type FunctionScope } from "./scopes.js";

/** Values and labels share `local`. `list` is named metadata, `node` is `!7`, `group` is `#0` and `summary` is `^0`. */
export type Namespace = "local" | "type" | "global" | "comdat" | "group" | "node" | "list" | "summary";

/** What a name stands for. It need not be defined. */
export interface IrSymbol {
  readonly namespace: Namespace;
  /** Interned by the text's tokens. */
  readonly name: Name;
  /** Of a local. */
  readonly scope?: FunctionScope;
}

export interface Occurrence extends Span {
  readonly symbol: IrSymbol;
  readonly token: number;
  readonly isDefinition: boolean;
}

export const comdatKeyword = kindOf("comdat");
const attributesKeyword = kindOf("attributes");
const blockAddress = kindOf("blockaddress");
const blockUseListOrder = kindOf("uselistorder_bb");
const comma = kindOf(",");

const kindsOf: Record<Namespace, Uint8Array> = {
  local: kindSet([Token.Local, Token.LocalDef, Token.Label]),
  type: kindSet([Token.Local, Token.LocalDef]),
  global: kindSet([Token.Global, Token.GlobalDef]),
  comdat: kindSet([Token.Comdat, Token.ComdatDef, comdatKeyword]),
  group: kindSet([Token.GroupId]),
  node: kindSet([Token.MetadataId, Token.MetadataIdDef]),
  list: kindSet([Token.MetadataNameDef]),
  summary: kindSet([Token.SummaryId, Token.SummaryIdDef]),
};

/** The definition and the uses of every name. It goes by the tokens, so that it misses none in a broken statement. */
export class NameIndex {
  readonly scopes: readonly FunctionScope[];
  private readonly tokens: Tokens;
  private readonly functions = new Map<Name, FunctionScope>();
  private readonly typeNames = new Set<Name>();
  private lastLocals: Locals | undefined = undefined;

  constructor(private readonly text: ParsedText) {
    const tokens = (this.tokens = text.tokens);
    this.scopes = findScopes(text);
    for (const scope of this.scopes) {
      if (scope.nameToken === undefined) continue;
      const name = scope.parsed ? this.intern(scope.parsed.name) : tokens.name(scope.nameToken);
      if (!this.functions.get(name)?.parsed?.bodySpan) this.functions.set(name, scope);
    }
    for (let token = 0; token < tokens.length; token++) {
      if (definesType(tokens, token)) this.typeNames.add(tokens.name(token));
    }
  }

  /** The index's own object for a name from the tree or from the user. */
  intern({ text, number }: Pick<Name, "text" | "number">): Name {
    const { names } = this.tokens;
    return number >= 0 ? names.numbered.get(number) : names.named[names.idOfText(text)]!;
  }

  scopeAt(offset: number): FunctionScope | undefined {
    return itemAt(this.scopes, offset);
  }

  isFunction(name: Name): boolean {
    return this.functions.has(name);
  }

  localsOf(scope: FunctionScope): Locals {
    if (this.lastLocals?.scope !== scope) this.lastLocals = new Locals(this.text, scope);
    return this.lastLocals;
  }

  /** The function whose block is named after the token `previous`, in `blockaddress(@f, ` or `uselistorder_bb @f, `. */
  functionOfBlockAfter(previous: number): FunctionScope | undefined {
    const { tokens } = this;
    if (tokens.kind(previous) !== comma || tokens.kind(previous - 1) !== Token.Global) return undefined;
    const isAddress = tokens.kind(previous - 3) === blockAddress || tokens.kind(previous - 2) === blockUseListOrder;
    return isAddress ? this.functions.get(tokens.name(previous - 1)) : undefined;
  }

  at(position: Position): Occurrence | undefined {
    const found = this.text.tokensAt(position).map((token) => this.occurrence(token));
    return found.find((occurrence) => occurrence !== undefined);
  }

  /** Undefined for a token that names nothing. */
  occurrence(token: number): Occurrence | undefined {
    const { tokens } = this;
    const kind = tokens.kind(token);
    switch (kind) {
      case Token.Local:
      case Token.LocalDef:
      case Token.Label:
        return this.localOrType(token);
      case Token.Global:
        return this.named(token, "global", this.scopeAt(tokens.start(token))?.nameToken === token);
      case Token.GlobalDef:
        return this.named(token, "global", true);
      case Token.Comdat:
      case Token.ComdatDef:
        return this.named(token, "comdat", kind === Token.ComdatDef);
      case Token.GroupId:
        return this.named(token, "group", tokens.kind(token - 1) === attributesKeyword);
      case Token.MetadataId:
      case Token.MetadataIdDef:
        return this.named(token, "node", kind === Token.MetadataIdDef);
      case Token.MetadataNameDef:
        return this.named(token, "list", true);
      case Token.SummaryId:
      case Token.SummaryIdDef:
        return this.named(token, "summary", kind === Token.SummaryIdDef);
      default:
        return kind === comdatKeyword ? this.bareComdat(token) : undefined;
    }
  }

  /** In written order. */
  occurrencesOf({ namespace, name, scope }: IrSymbol): Occurrence[] {
    return this.search(namespace, scope, (other) => other === name);
  }

  /** The occurrences of the names of one namespace, and for locals of one function, that pass a test. */
  search(namespace: Namespace, scope: FunctionScope | undefined, isWanted: (name: Name) => boolean): Occurrence[] {
    const { tokens } = this;
    const kinds = kindsOf[namespace];
    const found: Occurrence[] = [];
    for (let token = 0; token < tokens.length; token++) {
      const kind = tokens.kind(token);
      if (!kinds[kind]) continue;
      const isOutside = scope !== undefined && (token < scope.firstToken || token >= scope.nextToken);
      if (isOutside && this.functionOfBlockAfter(token - 1) !== scope) continue;
      if (kind !== comdatKeyword && !isWanted(tokens.name(token))) continue;
      const occurrence = this.occurrence(token);
      const symbol = occurrence?.symbol;
      if (symbol?.namespace === namespace && symbol.scope === scope && isWanted(symbol.name)) found.push(occurrence!);
    }
    return found;
  }

  /** Several for a name that is defined again. What takes a number silently is given by its first word. */
  definitionsOf(symbol: IrSymbol): Span[] {
    const written = this.occurrencesOf(symbol).filter(({ isDefinition }) => isDefinition);
    if (written.length > 0) return written;
    const { namespace, name, scope } = symbol;
    if (namespace === "global") {
      const global = this.text.module.globals.find((each) => name.number >= 0 && each.name.number === name.number);
      return global ? [global.nameSpan] : [];
    }
    const definition = scope && this.localsOf(scope).unwritten(name);
    if (!definition) return [];
    return [this.tokens.span(this.text.tokenBefore(definitionSpan(definition).start + 1))];
  }

  private named(token: number, namespace: Namespace, isDefinition: boolean, scope?: FunctionScope): Occurrence {
    const { tokens } = this;
    const symbol = { namespace, name: tokens.name(token), scope };
    return { start: tokens.start(token), end: tokens.end(token), symbol, token, isDefinition };
  }

  private localOrType(token: number): Occurrence | undefined {
    const { tokens } = this;
    const kind = tokens.kind(token);
    const addressed = kind === Token.Local ? this.functionOfBlockAfter(token - 1) : undefined;
    if (addressed) return this.named(token, "local", false, addressed);
    const scope = this.scopeAt(tokens.start(token));
    const locals = scope && this.localsOf(scope);
    if (locals?.roles.has(token)) return this.named(token, "local", true, scope);
    if (kind === Token.Label) return undefined;
    const isInBody = kind === Token.Local && locals !== undefined && tokens.start(token) >= locals.scope.bodyStart;
    if (isInBody && (!this.typeNames.has(tokens.name(token)) || locals.isValue(token))) {
      return this.named(token, "local", false, scope);
    }
    return this.named(token, "type", kind === Token.LocalDef);
  }

  /** A `comdat` without a name stands for the comdat that is called like its global. */
  private bareComdat(token: number): Occurrence | undefined {
    const span = this.tokens.span(token);
    const use = this.text.globalAt(span.start)?.comdat;
    if (!use || use.written) return undefined;
    return { ...span, symbol: { namespace: "comdat", name: this.intern(use.name) }, token, isDefinition: false };
  }
}
