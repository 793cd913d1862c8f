// The attributes that promise something about an argument or a result.
import type { Attribute, Type } from "../../model/index.js";
import { misaligned } from "../memory/access-faults.js";
import type { Memory } from "../memory/memory.js";
import { poisonOrigin, taint } from "../operations/operation.js";
import { findIndeterminate, Pointer, type Site, type Value } from "../values.js";

function find(attributes: readonly Attribute[], name: string): Attribute | undefined {
  return attributes.find(
    (attribute) => (typeof attribute === "string" ? attribute : attribute.kind !== "string" && attribute.name) === name,
  );
}

export function alignmentIn(attributes: readonly Attribute[]): number | undefined {
  const found = find(attributes, "align");
  return typeof found === "object" && found.kind === "integers" ? Number(found.integers[0]) : undefined;
}

export function byValueType(attributes: readonly Attribute[]): Type | undefined {
  const found = find(attributes, "byval");
  return typeof found === "object" && found.kind === "type" ? found.type : undefined;
}

/** Gives the value to go on with. */
export type Guard = (value: Value) => Value;

/**
 * Undefined if the attributes promise nothing. A broken `nonnull` or `align` makes the value poison, which is a fault at
 * once only with `noundef`.
 * @param subject as "argument 1 of `@f`"
 */
export function guardFor(
  memory: Memory,
  attributes: readonly Attribute[],
  site: Site,
  subject: () => string,
): Guard | undefined {
  const { faults } = memory;
  const isDereferenceable = find(attributes, "dereferenceable") !== undefined;
  const mustBeDefined = isDereferenceable || attributes.includes("noundef");
  const notNull = attributes.includes("nonnull") ? "nonnull" : isDereferenceable ? "dereferenceable" : undefined;
  // With `byval`, the alignment is that of the copy.
  const alignment = (!byValueType(attributes) && alignmentIn(attributes)) || 1;
  if (!mustBeDefined && !notNull && alignment === 1) return undefined;

  const breach = (value: Value, rule: string, message: () => string): Value => {
    if (!mustBeDefined) return taint(value, poisonOrigin(site, message, rule));
    faults.site = site;
    faults.report(rule, () => ({ message: message() }));
    return value;
  };
  return (value) => {
    if (value instanceof Pointer) {
      if (alignment === 1 || memory.isAligned(value, alignment)) return value;
      return breach(value, "misaligned-access", () => misaligned(subject(), alignment, value).message);
    }
    if (value === 0 && notNull)
      return breach(value, "null-as-nonnull", () => `${subject()} is null, but \`${notNull}\``);
    const indeterminate = mustBeDefined && typeof value === "object" && findIndeterminate(value);
    if (indeterminate) {
      faults.site = site;
      faults.reportUse(indeterminate, () => `${subject()}, which is \`noundef\`,`);
    }
    return value;
  };
}
