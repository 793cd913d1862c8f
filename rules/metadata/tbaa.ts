import { namedEntries } from "../../src/analysis/metadata/module-flags.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { Metadata, MetadataNode } from "../../src/ir/metadata.js";
import { isScalarTbaaTag } from "../../src/ir/tbaa.js";
import { metadataChecks } from "../../src/llvm/versions/metadata.js";
import { onInstructions } from "./helpers/attachments.js";
import { integerOf, integerWidthOf, nodeOf } from "./helpers/operands.js";
import {
  anything,
  before,
  checkShape,
  integer,
  integerSlot,
  node,
  oneOrMore,
  shapeFault,
  slotFault,
  string,
  type Shape,
} from "./helpers/shapes.js";
import { followPath } from "./helpers/tbaa-paths.js";
import { isRoot, isSizedType, scalarOutcome, type Outcome } from "./helpers/tbaa-types.js";

const immutability = integerSlot("0 or 1, for whether the memory is constant,", (flag) => flag <= 1n);

const reportOf = (outcome: Outcome): Report | undefined => (outcome === "unjudged" ? undefined : outcome);

function accessFault(operands: readonly Metadata[], isSized: boolean, context: Context): Report | undefined {
  const [base, access, offset] = operands as [Metadata, Metadata, Metadata];
  const accessType = nodeOf(access)!;
  const scalar = isSized ? undefined : scalarOutcome(accessType, context);
  if (scalar) return reportOf(scalar);
  const start = { type: nodeOf(base)!, offset: integerOf(offset)!, bits: integerWidthOf(offset), isSized };
  const { meetsAccess, fault } = followPath(start, accessType, context);
  if (fault === "unjudged") return undefined;
  if (fault) return { ...fault, span: fault.span ?? offset };
  if (meetsAccess) return undefined;
  return {
    span: access,
    message: `the base type does not hold this access type at offset ${start.offset}`,
    related: [{ span: start.type, message: "the base type" }],
  };
}

const usualTag: Shape = {
  name: "a TBAA access tag",
  form: "!{!BASE, !ACCESS, i64 OFFSET}",
  required: [node, node, integer],
  optional: [immutability],
  finally: (operands, _, context) => accessFault(operands, false, context),
};

const sizedTag: Shape = {
  name: "an access tag of a sized TBAA type",
  form: "!{!BASE, !ACCESS, i64 OFFSET, i64 SIZE}",
  required: [node, node, integer, integer],
  optional: [immutability],
  finally: (operands, _, context) => accessFault(operands, true, context),
};

function tagFault(tag: MetadataNode, context: Context): Report | undefined {
  const access = nodeOf(tag.operands[1]);
  const use = { node: tag, start: tag.start, end: tag.end };
  return shapeFault(use, access && isSizedType(access) ? sizedTag : usualTag, context);
}

/** A bare type stands for an access to itself. A third operand is then no offset, but says that it is constant. */
function bareTypeFault(operands: readonly Metadata[], type: MetadataNode, context: Context): Report | undefined {
  const [name, parent, flag] = operands;
  if (!name || !parent || !flag || operands.length > 3) return reportOf(scalarOutcome(type, context));
  const wording = { name: "a scalar TBAA type", form: '!{!"NAME", !PARENT}' };
  const fault =
    slotFault(name, string, wording, type, context) ??
    slotFault(parent, node, wording, type, context) ??
    slotFault(flag, immutability, wording, type, context);
  return fault ?? (isRoot(nodeOf(parent)!) ? undefined : reportOf(scalarOutcome(nodeOf(parent)!, context)));
}

const anyTag: Shape = {
  ...usualTag,
  ...oneOrMore(anything),
  optional: [],
  finally: (_, tag, context) => tagFault(tag, context),
};

const tagOrBareType: Shape = {
  ...anyTag,
  finally: (operands, tag, context) =>
    isScalarTbaaTag(tag) ? bareTypeFault(operands, tag, context) : tagFault(tag, context),
};

const errnoList = "llvm.errno.tbaa";

export const tbaa = defineRule({
  id: "tbaa",
  summary: "`!tbaa` is a well-formed access tag for type-based alias analysis",
  attachment: {
    tbaa: onInstructions({
      opcodes: ["load", "store", "call", "va_arg", "atomicrmw", "cmpxchg"],
      shape: tagOrBareType,
    }),
  },
  module(module, context) {
    const list = module.namedMetadata.find(({ name }) => name === errnoList);
    if (!list || !context.has(metadataChecks.errnoTbaa)) return;
    const tags = namedEntries(module, errnoList);
    for (const tag of tags) checkShape(tag, anyTag, context);
    if (tags.length > 0) return;
    const message = `\`!${errnoList}\` needs at least one access tag`;
    context.report({ span: list, message, acceptedBy: before(metadataChecks.errnoTbaa) });
  },
});
