// Stand-ins for what the missing part of a function would define.
import type { Body, Parameter } from "../../ir/functions.js";
import type { FunctionValue } from "../../ir/globals.js";
import type { Span } from "../../source/span.js";
import type { BodyExtent } from "../body-finder.js";
import { none } from "../lists.js";
import { GlobalObject, type ValueObject } from "../objects/objects.js";
import type { ParseState } from "../parse-state.js";

/** The function around bare code. It counts as damaged, so that no rule judges a header that nobody wrote. */
export function impliedFunction({ types, names }: ParseState, { start, end }: Span): GlobalObject {
  const place = { start, end: start };
  const type = types.function(types.unknown, none);
  const name = names.named[names.idOfText("")]!;
  const stated = { ...place, type: types.unknown };
  const implied = new GlobalObject("function", start, start, name, place, types.pointerTo(type), type, stated);
  // A body starts at its `{`.
  const extent: BodyExtent = { start: start - 1, end, closed: false, isPartial: true };
  return Object.assign(implied, { bodySpan: extent, damaged: true, isImplied: true });
}

/**
 * Makes a parameter of each local name that is used and not defined, with the type of its first use.
 * @param lastReference the chain of all names that the body uses
 */
export function standInsFor(lastReference: ValueObject | undefined, firstIndex: number): Parameter[] {
  const firstUses = new Map<ValueObject["name"], ValueObject>();
  for (let reference = lastReference; reference; reference = reference.earlier) {
    const { kind, name, start, type } = reference;
    if (kind !== "local" || name!.local || type.kind === "unknown") continue;
    if (start < (firstUses.get(name)?.start ?? Infinity)) firstUses.set(name, reference);
  }
  return [...firstUses.values()].map(({ name, type, typeStart, start, end }, index) => ({
    kind: "parameter",
    start: typeStart,
    end,
    type,
    name,
    nameSpan: { start, end },
    index: firstIndex + index,
    attributes: none,
    isStandIn: true,
  }));
}

/** The function of a partial body as its rules see it. An implied one returns what its first `ret` does. */
export function withStandIns({ types }: ParseState, body: Body, standIns: readonly Parameter[]): FunctionValue {
  const definition = body.function;
  const parameters = [...definition.parameters, ...standIns];
  const ret = definition.isImplied ? body.blocks.find(({ terminator }) => terminator?.opcode === "ret") : undefined;
  if (!ret) return { ...definition, parameters };
  const { start, end, operands } = ret.terminator!;
  const type = operands[0]?.type ?? types.void;
  return { ...definition, parameters, valueType: types.function(type, none), statedType: { start, end, type } };
}
