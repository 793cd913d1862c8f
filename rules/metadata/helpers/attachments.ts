import { losesAttachments } from "../../../src/analysis/calls/call-attributes.js";
import type { Fix } from "../../../src/engine/finding.js";
import type { AttachmentSite, Context, Hook, Report } from "../../../src/engine/rule.js";
import type { GlobalValue } from "../../../src/ir/globals.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import { findAttachment, type Attachment } from "../../../src/ir/metadata.js";
import type { Type } from "../../../src/ir/types.js";
import { listOf, quoteType } from "../../../src/ir/wording.js";
import { callOpcodes, type Opcode } from "../../../src/llvm/opcodes.js";
import type { VersionRange } from "../../../src/llvm/version.js";
import { globalFeatures } from "../../../src/llvm/versions/globals.js";
import { metadataFeatures } from "../../../src/llvm/versions/metadata.js";
import { removeQualifier } from "../../../src/source/edits.js";
import { removeWithComma } from "../../../src/source/list-edits.js";
import { growingFix } from "../../shared/growing-fix.js";
import { before, reportAtUse, shapeFault, type NodeUse, type Shape } from "./shapes.js";

/** What LLVM asks of one kind of attachment. */
interface Requirements<Owner> {
  readonly checkedBy?: VersionRange;
  readonly shape?: Shape;
  /** Runs once all else holds. */
  readonly check?: (use: NodeUse, owner: Owner, context: Context) => Report | undefined;
}

export interface InstructionRequirements extends Requirements<Instruction> {
  readonly opcodes?: readonly Opcode[];
  readonly result?: { readonly expected: string; readonly accepts: (type: Type) => boolean };
  /** Whether a call says the same with an attribute of that name. */
  readonly isAttributeOnCalls?: boolean;
}

export interface GlobalRequirements extends Requirements<GlobalValue> {
  readonly functionsOnly?: boolean;
  /** A global keeps every attachment of one name. By default LLVM checks only one. */
  readonly repeats?: "checked" | "refused in definitions";
}

export function misplaced(
  attachment: Pick<Attachment, "name">,
  owner: Instruction,
  opcodes: readonly Opcode[],
): string {
  const places = opcodes.map((opcode) => `\`${opcode}\``);
  return `\`!${attachment.name}\` belongs on ${listOf(places, "or")}, not on \`${owner.opcode}\``;
}

function placeFault(attachment: Attachment, owner: Instruction, needs: InstructionRequirements): Report | undefined {
  const { opcodes, result } = needs;
  if (opcodes && !opcodes.includes(owner.opcode)) {
    const hasAttribute = needs.isAttributeOnCalls && callOpcodes.some((opcode) => opcode === owner.opcode);
    const help = hasAttribute ? `give the result the attribute \`${attachment.name}\` instead` : undefined;
    return { span: attachment, message: misplaced(attachment, owner, opcodes), help };
  }
  if (!result || owner.type.kind === "unknown" || result.accepts(owner.type)) return undefined;
  const message = `\`!${attachment.name}\` needs ${result.expected} result, but this one is ${quoteType(owner.type)}`;
  return { span: attachment, message };
}

function isTooNew({ acceptedBy }: Report, { version }: Context): boolean {
  return (acceptedBy?.since ?? version) > version;
}

/** Attachments only inform the optimizer. A fault in a node is reported once, so its fix covers every use. */
function dropAttachment({ attachment, owner }: AttachmentSite, { span }: Report, context: Context): Fix | undefined {
  const { source } = context.module;
  const edits = owner.kind === "function" ? [removeQualifier(source, attachment)] : removeWithComma(source, attachment);
  if (!edits) return undefined;
  const fix = growingFix(
    context,
    `!${attachment.name} ${span.start}`,
    "hint-loss",
    `leave \`!${attachment.name}\` out`,
  );
  fix.edits.push(...edits);
  return fix;
}

function judge<Owner extends AttachmentSite["owner"]>(
  attachment: Attachment,
  owner: Owner,
  needs: Requirements<Owner>,
  earlierFault: Report | undefined,
  context: Context,
): void {
  const fault =
    earlierFault ??
    (needs.shape && shapeFault(attachment, needs.shape, context)) ??
    needs.check?.(attachment, owner, context);
  if (!fault) return;
  const fix =
    fault.fix ?? (isTooNew(fault, context) ? dropAttachment({ attachment, owner }, fault, context) : undefined);
  reportAtUse({ ...fault, fix, acceptedBy: fault.acceptedBy ?? before(needs.checkedBy ?? {}) }, attachment, context);
}

export function onInstructions(given: InstructionRequirements): Hook<AttachmentSite> {
  const { checkedBy, shape, check, opcodes, result, isAttributeOnCalls } = given;
  // One object shape for all, since they share this code.
  const needs = { checkedBy, shape, check, opcodes, result, isAttributeOnCalls };
  return ({ attachment, owner }, context) => {
    if (owner.kind !== "instruction" || (needs.checkedBy && !context.has(needs.checkedBy))) return;
    if (findAttachment(owner.attachments, attachment.name) !== attachment) return;
    if (losesAttachments(context.module, owner)) return;
    judge(attachment, owner, needs, placeFault(attachment, owner, needs), context);
  };
}

export function onGlobals(needs: GlobalRequirements): Hook<AttachmentSite> {
  return ({ attachment, owner }, context) => {
    if (owner.kind === "instruction" || owner.kind === "alias") return;
    if (owner.kind === "ifunc" && !context.has(globalFeatures.ifuncAttachments)) return;
    if ((needs.functionsOnly && owner.kind !== "function") || !context.has(needs.checkedBy ?? {})) return;
    const first = owner.attachments.find(({ name }) => name === attachment.name)!;
    const counting = context.has(metadataFeatures.lastGlobalAttachment)
      ? findAttachment(owner.attachments, attachment.name)
      : first;
    if (counting !== attachment && !needs.repeats) return;
    const isDefinition = owner.kind === "function" && owner.bodySpan !== undefined;
    const repeated =
      first !== attachment && needs.repeats === "refused in definitions" && isDefinition
        ? {
            span: attachment,
            message: `a function has only one \`!${attachment.name}\``,
            related: [{ span: first, message: "the first is here" }],
          }
        : undefined;
    judge(attachment, owner, needs, repeated, context);
  };
}
