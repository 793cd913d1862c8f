import type { AttributeList } from "../../ir/attributes.js";
import { formatType } from "../../ir/format-type.js";
import { isDeclaration, linkageOf, type FunctionValue, type GlobalValue } from "../../ir/globals.js";
import type { Module } from "../../ir/module.js";
import { formatText, type Text } from "../../ir/names.js";
import type { Type } from "../../ir/types.js";
import { comparedAbiAttributes } from "../../llvm/abi-attributes.js";
import { conventionNumber } from "../../llvm/calling-conventions.js";
import { LineIndex } from "../../source/positions.js";
import type { Span } from "../../source/span.js";
import { dataLayout } from "../types/data-layout.js";
import { likelyLayout } from "../types/likely-layout.js";
import { withoutConstantCasts } from "../values/constant-shapes.js";
import { contentFingerprint, typeFingerprint } from "./fingerprint.js";
import type { PointerTraffic } from "./pointer-traffic.js";
import type { GlobalReferences } from "./references.js";
import { summarizeFlags } from "./summarize-flags.js";
import type * as Summary from "./summary.js";

/** Types are compared only this deep, and only this many parts of each; the rest counts as alike. */
const maxDepth = 3;
const maxParts = 16;

/** A variable may become the key of another file's `exactmatch` comdat. Up to this size its content is kept for that. */
const smallVariable = 64;

function shapeOf(type: Type, depth = 0): string {
  if (depth > maxDepth) return "…";
  switch (type.kind) {
    case "pointer":
      return `ptr ${type.addressSpace}`;
    case "struct":
      return `{${type.members.slice(0, maxParts).map((member) => shapeOf(member, depth + 1))}}`;
    case "array":
    case "vector":
      return `${type.kind}(${type.length} ${shapeOf(type.element, depth + 1)})`;
    default:
      return formatType(type);
  }
}

function firstScalarOf(type: Type): string | undefined {
  let first: Type | undefined = type;
  // A broken module's struct may hold itself.
  for (let depth = 0; first && depth < maxParts; depth++) {
    if (first.kind === "integer" || first.kind === "float" || first.kind === "pointer") return shapeOf(first);
    first = first.kind === "struct" ? first.members[0] : first.kind === "array" ? first.element : undefined;
  }
  return undefined;
}

/** The function or variable whose address a global certainly has. */
function objectBehind(global: GlobalValue): GlobalValue | undefined {
  if (global.kind !== "alias") return global;
  const aliasee = withoutConstantCasts(global.aliasee);
  return aliasee.kind === "global" ? aliasee.target : undefined;
}

function arrayPartOf(global: GlobalValue): Summary.ArrayPart | undefined {
  const { valueType, section, align } = global;
  if (global.kind !== "variable" || linkageOf(global) !== "appending" || valueType.kind !== "array") return undefined;
  return {
    length: valueType.length,
    elementText: formatType(valueType.element),
    elementKey: typeFingerprint(valueType.element),
    traits: [
      global.isConstant ? "is `constant`" : "is not `constant`",
      align ? `has \`align ${align.bytes}\`` : "has no `align`",
      section?.text ? `is in the section \`"${formatText(section.text)}"\`` : "names no section",
      `is in address space ${global.type.addressSpace}`,
    ],
  };
}

class Summarizer {
  private readonly lines: LineIndex;
  private readonly hasConstructors: boolean;
  /** The names of the symbols whose initializer the linker compares. */
  private readonly comparedKeys: ReadonlySet<string>;

  constructor(
    private readonly module: Module,
    private readonly references: GlobalReferences,
    private readonly traffic: PointerTraffic,
  ) {
    const exact = module.comdats.filter(({ selection }) => selection?.text === "exactmatch");
    this.comparedKeys = new Set(exact.map(({ name }) => name.text));
    this.lines = new LineIndex(module.source);
    this.hasConstructors = module.findGlobal("llvm.global_ctors") !== undefined;
  }

  summarize(): Summary.ModuleSummary {
    const { module } = this;
    return {
      symbols: module.globals.map((global) => this.symbol(global)),
      roots: this.references.roots(),
      comdats: module.comdats.flatMap(({ name, nameSpan, selection }) =>
        selection ? [{ name: name.text, selection: selection.text, ...this.place(nameSpan) }] : [],
      ),
      ...summarizeFlags(module, (span) => this.place(span)),
      triple: this.directive(module.triple),
      dataLayout: this.directive(module.dataLayout),
      assembly: module.directives.flatMap(({ directive, value }) => (directive === "asm" ? value.text : [])).join("\n"),
      isComplete: module.syntaxFaults.length === 0,
    };
  }

  private place({ start, end }: Span): Summary.Place {
    const span = { start, end };
    return { span, range: this.lines.range(span) };
  }

  private directive(value: Text | undefined): Summary.DirectiveSummary | undefined {
    return value?.text ? { text: value.text, ...this.place(value) } : undefined;
  }

  private symbol(global: GlobalValue): Summary.SymbolSummary {
    const linkage = linkageOf(global);
    const object = objectBehind(global);
    const known = object?.damaged ? undefined : object;
    const name = global.name.number < 0 ? global.name.text : "";
    const base = this.references.baseObject(global);
    const variable = base?.kind === "variable" ? base : undefined;
    const bytes = variable && (dataLayout(this.module).allocSize(variable.valueType) ?? 0);
    const compared = this.comparedKeys.has(name) || bytes! <= smallVariable ? variable?.initializer : undefined;
    return {
      name,
      // A definition that could not be read is taken for one that clashes with nothing.
      linkage: global.kind === "unknown" ? "weak" : linkage,
      isDeclaration: isDeclaration(global),
      isAlias: global.kind === "alias",
      bytes,
      content: compared && contentFingerprint({ value: compared }),
      references: this.references.namedBy(global),
      uses: this.references.usesOf(global),
      isThreadLocal: global.threadLocal !== undefined,
      visibility: global.visibility?.text ?? "default",
      isUnnamedAddress: global.unnamedAddr?.text === "unnamed_addr",
      addressSpace: global.type.addressSpace,
      comdat: global.kind === "ifunc" ? undefined : base?.comdat?.name.text,
      mayBeInitializedAtStart: this.hasConstructors,
      signature: known?.kind === "function" ? this.signature(known) : undefined,
      storage: known?.kind === "variable" ? this.storage(known.valueType, known.isConstant) : undefined,
      arrayPart: arrayPartOf(global),
      parameterUses: (this.traffic.uses.get(global) ?? []).map((use) => ({ ...use, ...this.place(use.span) })),
      passedPointers: (this.traffic.passed.get(global) ?? []).map((it) => ({ ...it, ...this.place(it.span) })),
      ...this.place(global.nameSpan),
    };
  }

  private storage(type: Type, isConstant: boolean): Summary.Storage {
    const bytes = likelyLayout(this.module).allocSize(type);
    return { text: formatType(type), shape: shapeOf(type), bytes, firstScalar: firstScalarOf(type), isConstant };
  }

  private signature({ valueType, returnAttributes, parameters, convention }: FunctionValue): Summary.Signature {
    return {
      result: this.passed(valueType.returnType, returnAttributes),
      parameters: parameters.map(({ type, attributes }) => this.passed(type, attributes)),
      variadic: valueType.variadic,
      convention: conventionNumber(convention),
    };
  }

  private passed(type: Type, attributes: AttributeList): Summary.PassedValue {
    const abi = attributes.flatMap(({ name, isString, type: held }) => {
      if (isString || !comparedAbiAttributes.has(name)) return [];
      const bytes = held && likelyLayout(this.module).allocSize(held);
      return bytes === undefined ? `\`${name}\`` : `\`${name}\` of ${bytes} bytes`;
    });
    return { text: formatType(type), shape: shapeOf(type), abi };
  }
}

export function summarize(
  module: Module,
  references: GlobalReferences,
  traffic: PointerTraffic,
): Summary.ModuleSummary {
  return new Summarizer(module, references, traffic).summarize();
}
