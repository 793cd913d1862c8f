import type { AttributeList } from "../../ir/attributes.js";
import { formatType } from "../../ir/format-type.js";
import { isDeclaration, linkageOf, type FunctionValue, type GlobalValue } from "../../ir/globals.js";
import type { Metadata } from "../../ir/metadata.js";
import type { Module } from "../../ir/module.js";
import { formatText, type Text } from "../../ir/names.js";
import type { Type } from "../../ir/types.js";
import { conventionNumber } from "../../llvm/calling-conventions.js";
import { LineIndex } from "../../source/positions.js";
import type { Span } from "../../source/span.js";
import { moduleFlags } from "../metadata/module-flags.js";
import { likelyLayout } from "../types/likely-layout.js";
import { withoutConstantCasts } from "../values/constant-shapes.js";
import { foldedInteger } from "../values/folding.js";
import type * as Summary from "./summary.js";

const abiAttributes = new Set(
  "zeroext signext inreg byval byref sret inalloca preallocated swiftself swiftasync swifterror".split(" "),
);

/** Types and flags' values are compared only this deep, and only this many parts of each; the rest counts as alike. */
const maxDepth = 3;
const maxParts = 16;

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

/** Undefined for a value that cannot be compared from the text. */
function spellFlagValue(operand: Metadata, depth = 0): string | undefined {
  if (operand.kind === "string") return `!"${formatText(operand.text)}"`;
  if (operand.kind === "value") {
    const integer = foldedInteger(operand.value);
    return integer === undefined ? undefined : `${formatType(operand.value.type)} ${integer}`;
  }
  if (operand.kind !== "node" || operand.node.kind !== "tuple" || depth > maxDepth) return undefined;
  const items = operand.node.operands.slice(0, maxParts).map((item) => spellFlagValue(item, depth + 1));
  return items.includes(undefined) ? undefined : `!{${items.join(", ")}}`;
}

/** The function or variable whose address a global certainly has. */
function objectBehind(global: GlobalValue): GlobalValue | undefined {
  if (global.kind !== "alias") return global;
  const aliasee = withoutConstantCasts(global.aliasee);
  return aliasee.kind === "global" ? aliasee.target : undefined;
}

class Summarizer {
  private readonly lines: LineIndex;
  private readonly hasConstructors: boolean;

  constructor(
    private readonly module: Module,
    private readonly uses: ReadonlyMap<GlobalValue, number>,
  ) {
    this.lines = new LineIndex(module.source);
    this.hasConstructors = module.findGlobal("llvm.global_ctors") !== undefined;
  }

  summarize(): Summary.ModuleSummary {
    const { module } = this;
    const named = module.globals.filter(({ name }) => name.number < 0 && !name.isReserved);
    return {
      symbols: named.map((global) => this.symbol(global)),
      comdats: module.comdats.flatMap(({ name, nameSpan, selection }) =>
        selection ? [{ name: name.text, selection: selection.text, ...this.place(nameSpan) }] : [],
      ),
      flags: moduleFlags(module).flatMap(({ node, key, behavior, value: written }) => {
        const number = behavior.kind === "value" ? foldedInteger(behavior.value) : undefined;
        const value = spellFlagValue(written);
        return number && value ? [{ key, behavior: Number(number), value, ...this.place(node) }] : [];
      }),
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
    return {
      name: global.name.text,
      // A definition that could not be read is taken for one that clashes with nothing.
      linkage: global.kind === "unknown" ? "weak" : linkage,
      isDefined: !isDeclaration(global) && linkage !== "available_externally",
      uses: this.uses.get(global) ?? 0,
      isThreadLocal: global.threadLocal !== undefined,
      addressSpace: global.type.addressSpace,
      comdat: object?.comdat?.name.text,
      mayBeInitializedAtStart: this.hasConstructors,
      signature: known?.kind === "function" ? this.signature(known) : undefined,
      storage: known?.kind === "variable" ? this.storage(known.valueType, known.isConstant) : undefined,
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
      if (isString || !abiAttributes.has(name)) return [];
      const bytes = held && likelyLayout(this.module).allocSize(held);
      return bytes === undefined ? `\`${name}\`` : `\`${name}\` of ${bytes} bytes`;
    });
    return { text: formatType(type), shape: shapeOf(type), abi };
  }
}

/** @param uses bits of `Use`, for the globals that have any */
export function summarize(module: Module, uses: ReadonlyMap<GlobalValue, number>): Summary.ModuleSummary {
  return new Summarizer(module, uses).summarize();
}
