import { directCallee } from "../../../src/analysis/calls/call-attributes.js";
import { knownCallee } from "../../../src/analysis/calls/known-callee.js";
import { likelyLayout } from "../../../src/analysis/types/likely-layout.js";
import { isFromClangOrRustc } from "../../../src/analysis/producer.js";
import { mayRun } from "../../../src/analysis/flow/execution.js";
import type { Fix } from "../../../src/engine/finding.js";
import { defineRule } from "../../../src/engine/rule.js";
import { findAttribute, hasAttribute, type Attribute, type AttributeList } from "../../../src/ir/attributes.js";
import { formatType } from "../../../src/ir/format-type.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import { hasFlag, type CallInstruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import type { Type } from "../../../src/ir/types.js";
import { quoteGlobal, quoteType } from "../../../src/ir/wording.js";
import { comparedAbiAttributes } from "../../../src/llvm/abi-attributes.js";
import { insert, removeWord, type Edit } from "../../../src/source/edits.js";
import { sliceText, type Span } from "../../../src/source/span.js";
import { isIntrinsic } from "../helpers/callees.js";
import { signatureDifference, takesAnything } from "./helpers/signatures.js";

/** A fix may add or drop one of these with no other change. */
const fixableAttributes = new Set(["zeroext", "signext", "inreg", "byval", "byref", "sret"]);

function isAbi({ name, isString }: Attribute): boolean {
  return comparedAbiAttributes.has(name) && !isString;
}

/** Front ends give one layout several type names. */
function sameSize(module: Module, left: Type | undefined, right: Type | undefined): boolean {
  if (left === right || !left || !right) return true;
  const [one, other] = [likelyLayout(module).allocSize(left), likelyLayout(module).allocSize(right)];
  return one === other || one === undefined || other === undefined;
}

/** The first ABI attribute of `list` that `other` lacks. */
function firstUnmatched(module: Module, list: AttributeList, other: AttributeList): Attribute | undefined {
  for (let index = 0; index < list.length; index++) {
    const attribute = list[index]!;
    if (!isAbi(attribute)) continue;
    const match = findAttribute(other, attribute.name);
    if (!match || !sameSize(module, attribute.type, match.type)) return attribute;
  }
  return undefined;
}

/** The usual case, which needs no look-up: the call repeats the declaration word for word. */
function haveSameNames(used: AttributeList, declared: AttributeList): boolean {
  if (used.length !== declared.length) return false;
  for (let index = 0; index < used.length; index++) {
    const one = used[index]!;
    const other = declared[index]!;
    if (one.name !== other.name || one.type !== other.type || one.isString !== other.isString) return false;
  }
  return true;
}

/** An argument or the result, with its attributes on the call and on the callee. */
interface Place {
  readonly name: string;
  readonly span: Span;
  readonly declaration: Span;
  readonly used: AttributeList;
  readonly declared: AttributeList;
  readonly extra: Attribute | undefined;
  readonly missing: Attribute | undefined;
}

function copyAttributes(module: Module, instruction: CallInstruction, place: Place): Fix | undefined {
  const { source } = module;
  const lacking = (list: AttributeList, other: AttributeList): Attribute[] =>
    list.filter((attribute) => firstUnmatched(module, [attribute], other));
  const [removed, added] = [lacking(place.used, place.declared), lacking(place.declared, place.used)];
  if (hasFlag(instruction, "musttail") || [...removed, ...added].some(({ name }) => !fixableAttributes.has(name))) {
    return undefined;
  }
  // An argument may have only one of the attributes that say how it is passed.
  if (hasAttribute(place.used, "nest")) return undefined;
  const edits: Edit[] = removed.map((attribute) => removeWord(source, attribute));
  const { start } = place.span;
  const text = added.map((attribute) => `${sliceText(source, attribute)} `).join("");
  const separator = /[\w"]/.test(sliceText(source, { start: start - 1, end: start })) ? " " : "";
  if (text) edits.push(insert(start, separator + text));
  return { description: "give the call the callee's ABI attributes", kind: "guess", edits };
}

/** Clang declares helpers such as `__muldc3` without the attributes that it calls them with. */
function isRuntimeHelper(module: Module, callee: FunctionValue): boolean {
  return !callee.bodySpan && callee.name.text.startsWith("__") && isFromClangOrRustc(module);
}

function isExtension({ name, isString }: Attribute): boolean {
  return !isString && (name === "zeroext" || name === "signext");
}

/**
 * A caller extends an argument if either side asks for it, and an extension that the callee does not need does no harm.
 * So an extension counts only against another one, or where a cast hides the callee's attributes from the call.
 */
function decisive(used: AttributeList, declared: AttributeList, isDirect: boolean): [AttributeList, AttributeList] {
  if (declared.some(isExtension) && (used.some(isExtension) || !isDirect)) return [used, declared];
  return [used.filter((it) => !isExtension(it)), declared.filter((it) => !isExtension(it))];
}

function differences(module: Module, instruction: CallInstruction, callee: FunctionValue): Place[] | undefined {
  const { args, argumentAttributes, returnAttributes } = instruction.call;
  let places: Place[] | undefined;
  for (const parameter of callee.parameters) {
    const { index, attributes } = parameter;
    const written = argumentAttributes[index];
    if (!written) break;
    if (haveSameNames(written, attributes) || (!written.some(isAbi) && !attributes.some(isAbi))) continue;
    const [used, declared] = decisive(written, attributes, directCallee(instruction.call) === callee);
    const extra = firstUnmatched(module, used, declared);
    const missing = firstUnmatched(module, declared, used);
    if (!extra && !missing) continue;
    const name = `argument ${index + 1}`;
    (places ??= []).push({ name, span: args[index]!, declaration: parameter, used, declared, extra, missing });
  }
  const declared = callee.returnAttributes;
  const extra = firstUnmatched(module, returnAttributes, declared);
  // A caller need not rely on the extension of a result.
  const missing = hasAttribute(returnAttributes, "inreg") ? undefined : findAttribute(declared, "inreg");
  if (!extra && !missing) return places;
  const [span, declaration] = [instruction.statedType!, callee.statedType];
  return [
    ...(places ?? []),
    { name: "the result", span, declaration, used: returnAttributes, declared, extra, missing },
  ];
}

function describe({ name, extra, missing }: Place, callee: FunctionValue): string {
  const spell = (attribute: Attribute): string =>
    `\`${attribute.name}\`${attribute.type && extra?.name === missing?.name ? ` of ${quoteType(attribute.type)}` : ""}`;
  if (!extra) return `${name} is ${spell(missing!)} on ${quoteGlobal(callee)}, but not on this call`;
  return `${name} is ${spell(extra)} on this call, but ${missing ? spell(missing) : "not"} on ${quoteGlobal(callee)}`;
}

function advise({ extra, missing }: Place): string {
  if (!missing) return `remove \`${extra!.name}\` here, or write it on the function too`;
  const written = missing.type ? `${missing.name}(${formatType(missing.type)})` : missing.name;
  return `write \`${written}\` here, as the function does`;
}

export const abiMismatch = defineRule({
  id: "abi-mismatch",
  summary: "a call has its callee's `byval`, `sret`, `inreg` and other ABI attributes",
  level: "warn",
  call(instruction, { module, report }) {
    const { call } = instruction;
    const callee = knownCallee(module, call);
    const places = callee && differences(module, instruction, callee);
    if (!callee || !places || isIntrinsic(callee) || takesAnything(callee) || isRuntimeHelper(module, callee)) return;
    if (signatureDifference(module, call, callee) || !mayRun(module, instruction)) return;
    // The type in an attribute has to be the pointee, which a call through a cast may not share.
    const canCopy = call.functionType === callee.valueType;
    for (const place of places) {
      const [span, message] = [place.extra ?? place.span, describe(place, callee)];
      report({
        span,
        message,
        related: [{ span: place.missing ?? place.declaration, message: "declared here" }],
        help: advise(place),
        repetition: { key: `${callee.start} ${message}`, call: span },
        fix: canCopy ? copyAttributes(module, instruction, place) : undefined,
      });
    }
  },
});
