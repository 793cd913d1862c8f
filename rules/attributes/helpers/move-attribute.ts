// The guess for an attribute in the wrong place, where its function or call has just one right place for it.
import { fitsType } from "../../../src/analysis/calls/attribute-types.js";
import type { Fix } from "../../../src/engine/finding.js";
import type { Context } from "../../../src/engine/rule.js";
import type { Attribute } from "../../../src/ir/attributes.js";
import type { FunctionValue } from "../../../src/ir/globals.js";
import { isCall, type CallInstruction } from "../../../src/ir/instructions.js";
import type { Type } from "../../../src/ir/types.js";
import { attributeTable, type AttributePlace } from "../../../src/llvm/attributes.js";
import { insert, inTextOrder, removeQualifier } from "../../../src/source/edits.js";
import { sliceText } from "../../../src/source/span.js";
import { ownerOf } from "../../shared/owner.js";
import { quoteAttribute } from "./attribute-checks.js";

interface Destination {
  readonly place: AttributePlace;
  readonly name: string;
  /** Undefined for the place `function`. */
  readonly type?: Type;
  /** Undefined if it cannot be told. */
  readonly offset: number | undefined;
  /** Whether the offset is the start of what the attribute precedes, or else the end of what it follows. */
  readonly precedes: boolean;
}

/** Where a list ends, given the end of its last item or of the name before it. */
function endOfList(source: Uint8Array, start: number, end: number): number | undefined {
  const rest = /^[\s(,.]*\)/.exec(sliceText(source, { start, end }));
  return rest ? start + rest[0].length : undefined;
}

function placesOfFunction(fn: FunctionValue, source: Uint8Array): Destination[] {
  const { parameters, statedType, addressSpace, unnamedAddr } = fn;
  const end = (addressSpace ?? unnamedAddr)?.end ?? endOfList(source, (parameters.at(-1) ?? fn.nameSpan).end, fn.end);
  return [
    { place: "function", name: "the function", offset: end, precedes: false },
    { place: "result", name: "the result", type: statedType.type, offset: statedType.start, precedes: true },
    ...parameters.map(({ type, nameSpan, end, index }): Destination => {
      const name = `parameter ${index + 1}`;
      return { place: "parameter", name, type, offset: nameSpan?.start ?? end, precedes: nameSpan !== undefined };
    }),
  ];
}

function placesOfCall({ call, statedType, end }: CallInstruction, source: Uint8Array): Destination[] {
  const listEnd = endOfList(source, (call.args.at(-1) ?? call.callee).end, end);
  const resultStart = (call.addressSpace ?? statedType!).start;
  return [
    { place: "function", name: "the call", offset: listEnd, precedes: false },
    { place: "result", name: "the result", type: call.functionType.returnType, offset: resultStart, precedes: true },
    ...call.args.map(({ type, start }, index): Destination => {
      return { place: "parameter", name: `argument ${index + 1}`, type, offset: start, precedes: true };
    }),
  ];
}

/** @param wanted the places that the help names */
export function moveAttribute(
  attribute: Attribute,
  wanted: readonly AttributePlace[],
  context: Context,
): Fix | undefined {
  const { module, version } = context;
  const { source } = module;
  const owner = ownerOf(attribute, context);
  const isOfCall = owner?.kind === "instruction" && isCall(owner);
  const all = isOfCall
    ? placesOfCall(owner, source)
    : owner?.kind === "function"
      ? placesOfFunction(owner, source)
      : [];
  const { demand } = attributeTable(version).get(attribute.name)!;
  const [only, other] = all.filter(
    ({ place, type }) =>
      wanted.includes(place) && (!type || (type.kind !== "void" && fitsType(attribute, demand, type, version))),
  );
  if (only?.offset === undefined || other) return undefined;
  const text = sliceText(source, attribute);
  const edits = [removeQualifier(source, attribute), insert(only.offset, only.precedes ? `${text} ` : ` ${text}`)];
  const description = `move ${quoteAttribute(attribute)} to ${only.name}`;
  return { description, kind: "guess", followsHelp: true, edits: inTextOrder(edits) };
}
