import type { AttributeList } from "../../ir/attributes.js";
import type { Parameter } from "../../ir/functions.js";
import type { GlobalAlias, GlobalValue } from "../../ir/globals.js";
import type { AddressSpace, Alignment, CallingConvention } from "../../ir/instructions.js";
import type { Attachment } from "../../ir/metadata.js";
import type { Text } from "../../ir/names.js";
import type { PointerType, Type, TypeUse } from "../../ir/types.js";
import type { Value } from "../../ir/values.js";
import type { Span } from "../../source/span.js";
import { none } from "../lists.js";
import { GlobalObject, type Mutable } from "../objects/objects.js";
import type { ParseState } from "../parse-state.js";
import type { Tokens } from "../lex/tokens.js";
import { Token } from "../lex/vocabulary.js";
import { groupUses, ownAttributes, type AttributesAndGroups } from "./attributes.js";
import { laterAlignment } from "./types.js";

/** The tokens of the linkage, preemption, visibility and DLL storage. */
export type Qualifiers = readonly [number | null, number | null, number | null, number | null];

/** What stands between the `=` and the keyword of a variable, alias or ifunc. */
export interface GlobalPrefix {
  readonly name: number;
  readonly qualifiers: Qualifiers;
  readonly threadLocal: Text | null;
  unnamedAddr: number | null;
}

/** Sets one trailing property, such as `section "x"`. */
export type Property = (global: GlobalObject) => void;

export interface Signature {
  readonly qualifiers: Qualifiers;
  readonly convention: CallingConvention | null;
  readonly returnAttributes: AttributeList | null;
  readonly returnType: TypeUse;
  readonly name: number;
  readonly parameters: readonly Mutable<Parameter>[];
  readonly variadic: boolean;
  readonly unnamedAddr: number | null;
  readonly addressSpace: AddressSpace | null;
  readonly attributes: AttributesAndGroups | null;
  readonly properties: readonly (Property | null)[];
}

export class GlobalBuilder {
  private readonly tokens: Tokens;

  constructor(private readonly state: ParseState) {
    this.tokens = state.tokens;
  }

  isExternal({ qualifiers: [linkage] }: GlobalPrefix): boolean {
    const word = linkage === null ? "" : this.tokens.keyword(linkage);
    return word === "external" || word === "extern_weak";
  }

  threadLocal(model: number | null, first: number, next: number): Text {
    const { tokens } = this;
    return { start: tokens.start(first), end: tokens.endBefore(next), text: tokens.keyword(model ?? first) };
  }

  variable(
    prefix: GlobalPrefix,
    addressSpace: AddressSpace | null,
    externallyInitialized: number | null,
    keyword: number,
    statedType: TypeUse,
    initializer: (Value & { type: Type; typeStart: number }) | null,
    properties: readonly Property[],
    attributes: AttributesAndGroups | null,
    next: number,
  ): GlobalObject {
    const global = this.prefixed("variable", prefix, statedType, addressSpace?.number ?? 0, properties, next);
    global.addressSpace = addressSpace ?? undefined;
    global.externallyInitialized = externallyInitialized !== null;
    global.isConstant = this.tokens.keyword(keyword) === "constant";
    global.attributes = ownAttributes(attributes ?? none);
    global.groups = groupUses(attributes ?? none);
    if (initializer) {
      initializer.type = statedType.type;
      initializer.typeStart = statedType.start;
      global.initializer = initializer;
    } else {
      global.linkage ??= this.importLinkage(prefix);
    }
    return global;
  }

  /** Before LLVM 3.5, `dllimport` was a linkage, and stood where `external` does today. */
  private importLinkage({ name, qualifiers }: GlobalPrefix): Text {
    const { start, end } = this.tokens.span(qualifiers[3]!);
    const at = this.tokens.start(name + 1);
    const respelling = { start: at, end: at, text: "external " };
    this.state.region.oldForms.push({ kind: "dllimport", start, end, respelling, effects: none });
    return { start, end, text: "external" };
  }

  alias(
    prefix: GlobalPrefix,
    keyword: number,
    statedType: TypeUse,
    aliasee: Value,
    properties: readonly Property[],
    next: number,
  ): GlobalObject {
    const kind = this.tokens.keyword(keyword) as GlobalAlias["kind"];
    const space = aliasee.type.kind === "pointer" ? aliasee.type.addressSpace : 0;
    const global = this.prefixed(kind, prefix, statedType, space, properties, next);
    global.aliasee = aliasee;
    return global;
  }

  function(signature: Signature, attachments: readonly Attachment[], first: number, next: number): GlobalObject {
    const { tokens, state } = this;
    const { parameters, returnType } = signature;
    parameters.forEach((parameter, index) => (parameter.index = index));
    const valueType = state.types.function(
      returnType.type,
      parameters.map(({ type }) => type),
      signature.variadic,
    );
    const type = state.types.pointerTo(valueType, signature.addressSpace?.number ?? state.programSpace);
    const span = { start: tokens.start(first), end: tokens.endBefore(next) };
    const global = this.create("function", signature.name, span, type, valueType, returnType, signature.qualifiers);
    global.convention = signature.convention ?? undefined;
    global.returnAttributes = signature.returnAttributes ?? none;
    global.parameters = parameters;
    global.unnamedAddr = tokens.optionalWord(signature.unnamedAddr);
    global.addressSpace = signature.addressSpace ?? undefined;
    global.attachments = attachments;
    global.groups = groupUses(signature.attributes ?? none);
    // An `align` among the attributes is the function's alignment.
    global.attributes = ownAttributes(signature.attributes ?? none).filter(({ name, isString, start, end, args }) => {
      if (isString || name !== "align") return true;
      global.align = { start, end, bytes: args[0]!.number };
      return false;
    });
    for (const property of signature.properties) property?.(global);
    return global;
  }

  parameter(type: Type, attributes: AttributeList | null, name: number | null, first: number, next: number): Parameter {
    const { tokens } = this;
    const named = name !== null && tokens.name(name).text !== "";
    return {
      kind: "parameter",
      start: tokens.start(first),
      end: tokens.endBefore(next),
      type,
      name: named ? tokens.name(name) : undefined,
      nameSpan: named ? tokens.span(name) : undefined,
      index: 0,
      attributes: attributes ?? none,
    };
  }

  /** The stand-in for a global whose definition could not be parsed. */
  unknown(name: number): GlobalObject {
    const { types } = this.state;
    const span = this.tokens.span(name);
    const stated = { ...span, type: types.unknown };
    const global = this.create("unknown", name, span, types.ptr, types.unknown, stated, [null, null, null, null]);
    global.damaged = true;
    return global;
  }

  stringProperty(key: "section" | "partition" | "codeModel" | "gc", token: number): Property {
    return (global) => (global[key] = this.tokens.stringText(token));
  }

  valueProperty(key: "prefix" | "prologue" | "personality", value: Value): Property {
    return (global) => (global[key] = value);
  }

  alignProperty(align: Alignment): Property {
    return (global) => (global.align = laterAlignment(global.align, align));
  }

  preferredAlignProperty(token: number, first: number, next: number): Property {
    const { tokens } = this;
    const align = { start: tokens.start(first), end: tokens.endBefore(next), bytes: Number(tokens.integer(token)) };
    return (global) => (global.preferredAlign = align);
  }

  sanitizerProperty(token: number): Property {
    return (global) => (global.sanitizerFlags = [...global.sanitizerFlags, this.tokens.wordText(token)]);
  }

  attachmentProperty(attachment: Attachment): Property {
    return (global) => (global.attachments = [...global.attachments, attachment]);
  }

  comdatProperty(name: number | null, first: number): Property {
    const { tokens } = this;
    return (global) => {
      const { start, end } = tokens.span(name ?? first);
      global.comdat = {
        start,
        end,
        name: name === null ? global.name : tokens.name(name),
        written: name !== null,
        target: undefined,
      };
    };
  }

  private prefixed(
    kind: GlobalValue["kind"],
    prefix: GlobalPrefix,
    statedType: TypeUse,
    space: number,
    properties: readonly Property[],
    next: number,
  ): GlobalObject {
    const { tokens } = this;
    const span = { start: tokens.start(prefix.name), end: tokens.endBefore(next) };
    const type = this.state.types.pointerTo(statedType.type, space);
    const global = this.create(kind, prefix.name, span, type, statedType.type, statedType, prefix.qualifiers);
    global.threadLocal = prefix.threadLocal ?? undefined;
    global.unnamedAddr = tokens.optionalWord(prefix.unnamedAddr);
    for (const property of properties) property(global);
    return global;
  }

  private create(
    kind: GlobalValue["kind"],
    name: number,
    span: Span,
    type: PointerType,
    valueType: Type,
    statedType: TypeUse,
    qualifiers: Qualifiers,
  ): GlobalObject {
    const { tokens } = this;
    const global = new GlobalObject(
      kind,
      span.start,
      span.end,
      // An old variable without a name starts with a keyword, and is numbered as `@""` is.
      tokens.kind(name) < Token.TypeWord ? tokens.name(name) : tokens.names.named[tokens.names.idOfText("")]!,
      tokens.span(name),
      type,
      valueType,
      statedType,
    );
    global.linkage = tokens.optionalWord(qualifiers[0]);
    global.preemption = tokens.optionalWord(qualifiers[1]);
    global.visibility = tokens.optionalWord(qualifiers[2]);
    global.dllStorage = tokens.optionalWord(qualifiers[3]);
    return global;
  }
}
