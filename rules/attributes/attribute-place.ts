import type { AttributeOwner, AttributeSet } from "../shared/attribute-survey.js";
import { lastAttribute } from "../../src/analysis/calls/call-attributes.js";
import { calleeHasAttribute, dropsWrittenAttributes, takesImmediate } from "../../src/analysis/intrinsics/resolve.js";
import { defineRule, type Context } from "../../src/engine/rule.js";
import { findAttribute, type Attribute } from "../../src/ir/attributes.js";
import { intrinsicName, type CallInstruction } from "../../src/ir/instructions.js";
import { attributeTable, laterOnResults, type AttributePlace } from "../../src/llvm/attributes.js";
import { callChecks, callForms } from "../../src/llvm/versions/calls.js";
import { quoteAttribute, reportForOwner, surveyed } from "./helpers/attribute-checks.js";
import { moveAttribute } from "./helpers/move-attribute.js";

const placeWords: Readonly<Record<AttributePlace, { noun: string; where: string }>> = {
  function: { noun: "a function", where: "after the parameter list" },
  parameter: { noun: "a parameter", where: "after the type of a parameter or argument" },
  result: { noun: "a result", where: "before the result type" },
};

const places = Object.keys(placeWords) as AttributePlace[];

function checkPlaces({ attributes, place, verified }: AttributeSet, context: Context): void {
  const { version, has, report } = context;
  const table = attributeTable(version);
  for (const attribute of attributes) {
    const allowed = attribute.isString ? undefined : table.get(attribute.name)?.places;
    // On a function or a variable, `align` is its own alignment. Calls are checked with their owner.
    if (!allowed || allowed[place] || (place === "function" && attribute.name === "align")) continue;
    if (attribute.name === "nocapture" && place === "result" && !verified && has(callForms.unverifiedNocapture))
      continue;
    const right = places.filter((other) => allowed[other]);
    report({
      span: attribute,
      message: `${quoteAttribute(attribute)} does not apply to ${placeWords[place].noun}`,
      help: `it belongs ${right.map((other) => placeWords[other].where).join(", or ")}`,
      fix: moveAttribute(attribute, right, context),
      acceptedBy: place === "result" ? laterOnResults.get(attribute.name) : undefined,
    });
  }
}

function callsOnly(name: string): string {
  return `\`${name}\` applies only to calls`;
}

const noAlignment = "a call cannot have an alignment";

/** For `jumptable`, LLVM reads the call as if it were a function, so a few such calls pass by chance. */
const neverOnCalls = ["denormal_fpenv", "jumptable"];

function checkFunctionAttributes(owner: AttributeOwner, context: Context): void {
  const { subject, attributes } = owner;
  const refuse = (attribute: Attribute | undefined, message: string): void => {
    if (attribute) reportForOwner(attribute, owner, context, { message });
  };
  if (subject.kind === "function") {
    refuse(findAttribute(attributes, "builtin"), callsOnly("builtin"));
    const matrixState = lastAttribute(attributes, "aarch64_zt0_undef", true);
    if (context.has(callChecks.undefinedMatrixState)) refuse(matrixState, callsOnly('"aarch64_zt0_undef"'));
    return;
  }
  const intrinsic = intrinsicName(subject.call);
  const align = findAttribute(attributes, "align");
  if (align) {
    const help = "to describe the result, write `align` before its type";
    const fix = moveAttribute(align, ["result"], context);
    reportForOwner(align, owner, context, { message: noAlignment, help, fix });
  }
  for (const name of neverOnCalls) {
    const attribute = attributeTable(context.version).has(name) ? findAttribute(attributes, name) : undefined;
    refuse(attribute, `\`${name}\` applies to a function, and not to a call`);
  }
  if (intrinsic !== "llvm.call.preallocated.arg") {
    const message = "after the arguments, `preallocated` applies only to a call of `llvm.call.preallocated.arg`";
    refuse(findAttribute(attributes, "preallocated"), message);
  }
  const { callee } = subject.call;
  // LLVM looks through a cast of the callee.
  const isHidden = callee.kind === "expression" || (callee.kind === "global" && callee.target?.kind === "unknown");
  const isLeftOut = context.module.isFragment && callee.kind === "global";
  if (!isHidden && !isLeftOut && calleeHasAttribute(context.module, subject.call, "speculatable") === false) {
    refuse(findAttribute(attributes, "speculatable"), "a call can be `speculatable` only if its callee is");
  }
}

function immargFault({ subject }: AttributeOwner, index: number, { module }: Context): string | undefined {
  const name = subject.kind === "function" ? subject.name.text : intrinsicName(subject.call);
  if (!name?.startsWith("llvm.")) return "`immarg` applies only to intrinsics";
  if (subject.kind === "function") return undefined;
  const isDeclared = takesImmediate(module, subject.call, index) !== false;
  return isDeclared ? undefined : "an argument can be `immarg` only if the callee's parameter is";
}

function takesElementTypes({ call }: CallInstruction): boolean {
  return call.callee.kind === "asm" || intrinsicName(call) !== undefined;
}

/** A statepoint passes on the arguments of the call that it wraps. */
function isStatepoint({ subject }: AttributeOwner): boolean {
  return (
    subject.kind !== "function" && intrinsicName(subject.call)?.startsWith("llvm.experimental.gc.statepoint") === true
  );
}

function positionFault(name: string, owner: AttributeOwner, index: number, context: Context): string | undefined {
  const { subject, type, parameters } = owner;
  const isVariadic = index >= type.parameters.length;
  switch (name) {
    case "sret":
      if (isVariadic) return isStatepoint(owner) ? undefined : "a variadic argument cannot be `sret`";
      return index > 1 ? "`sret` applies only to the first or second parameter" : undefined;
    case "inalloca": {
      const last = (isVariadic ? parameters : type.parameters).length - 1;
      return index === last ? undefined : "`inalloca` applies only to the last parameter";
    }
    case "immarg":
      return isVariadic ? undefined : immargFault(owner, index, context);
    case "elementtype":
      if (isVariadic || (subject.kind !== "function" && takesElementTypes(subject))) return undefined;
      return "`elementtype` applies only to the arguments of intrinsics and inline assembly";
    default:
      return undefined;
  }
}

function checkOwner(owner: AttributeOwner, context: Context): void {
  checkFunctionAttributes(owner, context);
  owner.parameters.forEach((attributes, index) => {
    for (const attribute of attributes) {
      const message = attribute.isString ? undefined : positionFault(attribute.name, owner, index, context);
      if (message) context.report({ span: attribute, message });
    }
  });
}

export const attributePlace = defineRule({
  id: "attribute-place",
  summary: "an attribute stands where it applies: on a function, a call, a result or the right parameter",
  region: surveyed({ set: checkPlaces, owner: checkOwner }),
  function(subject, { module, has, report }) {
    const elementType = findAttribute(subject.returnAttributes, "elementtype");
    if (elementType && has(callForms.elementTypeOnResult) && !dropsWrittenAttributes(module, subject)) {
      report({ span: elementType, message: callsOnly("elementtype") });
    }
    // LLVM's parser refuses this, and an alignment on a callbr, even where its verifier never looks.
    const builtin = dropsWrittenAttributes(module, subject) ? findAttribute(subject.attributes, "builtin") : undefined;
    if (builtin && builtin.start > subject.start && builtin.end <= subject.end) {
      report({ span: builtin, message: callsOnly("builtin") });
    }
  },
  instruction: {
    callbr({ call, start, end }, { has, report }) {
      const align = findAttribute(call!.functionAttributes, "align");
      if (!align || has(callForms.alignmentOnCallbr) || align.start < start || align.end > end) return;
      report({ span: align, message: noAlignment, acceptedBy: callForms.alignmentOnCallbr });
    },
  },
});
