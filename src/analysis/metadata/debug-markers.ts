import type { Body } from "../../ir/functions.js";
import { intrinsicName, type Instruction } from "../../ir/instructions.js";
import {
  findAttachment,
  type Attachment,
  type DebugRecord,
  type Metadata,
  type MetadataNode,
} from "../../ir/metadata.js";
import type { Module } from "../../ir/module.js";
import { integerValue, type Value } from "../../ir/values.js";
import { inRange, type LlvmVersion, type VersionRange } from "../../llvm/version.js";
import { debugFeatures } from "../../llvm/versions/debug-info.js";
import type { Span } from "../../source/span.js";
import { defineBodyAnalysis } from "../analysis.js";
import { keepsDebugInfo } from "./debug-version.js";

export type MarkerRole = "value" | "variable" | "expression" | "label" | "assignment ID" | "address";

export interface MarkerForm {
  /** The operands, but for the location that ends a record. */
  readonly roles: readonly MarkerRole[];
  readonly versions: VersionRange;
}

const valueRoles: readonly MarkerRole[] = ["value", "variable", "expression"];

/** By the name after the `#`. */
export const recordForms: ReadonlyMap<string, MarkerForm> = new Map([
  ["dbg_value", { roles: valueRoles, versions: {} }],
  ["dbg_declare", { roles: valueRoles, versions: {} }],
  ["dbg_declare_value", { roles: valueRoles, versions: debugFeatures.declareValue }],
  [
    "dbg_assign",
    { roles: [...valueRoles, "assignment ID", "address", "expression"], versions: debugFeatures.assignmentTracking },
  ],
  ["dbg_label", { roles: ["label"], versions: {} }],
]);

/** The record that each intrinsic stands for, and when the parser makes it one. */
const callForms: ReadonlyMap<string, { readonly record: string; readonly converted: VersionRange }> = new Map([
  ["llvm.dbg.value", { record: "dbg_value", converted: debugFeatures.callsBecomeRecords }],
  ["llvm.dbg.declare", { record: "dbg_declare", converted: debugFeatures.callsBecomeRecords }],
  ["llvm.dbg.assign", { record: "dbg_assign", converted: debugFeatures.callsBecomeRecords }],
  ["llvm.dbg.addr", { record: "dbg_value", converted: debugFeatures.minorCallsBecomeRecords }],
  ["llvm.dbg.label", { record: "dbg_label", converted: debugFeatures.minorCallsBecomeRecords }],
]);

/** A debug record or an `llvm.dbg.*` call that has the right number of operands. The span is that of its name. */
export interface DebugMarker extends Span {
  /** That of the record, also for a call. */
  readonly name: string;
  readonly form: MarkerForm;
  /** One for each of `form.roles`; a record has its location after them. */
  readonly operands: readonly Metadata[];
  readonly location: (Span & { readonly node: MetadataNode }) | undefined;
  readonly call: Instruction | undefined;
}

function callFormOf(instruction: Instruction): ReturnType<typeof callForms.get> {
  const name = instruction.call && intrinsicName(instruction.call);
  return name === undefined ? undefined : callForms.get(name);
}

/** Whether it calls one of the `llvm.dbg.*` intrinsics of that version. */
export function isDebugCall(instruction: Instruction, version: LlvmVersion): boolean {
  const form = callFormOf(instruction);
  return form !== undefined && inRange(version, recordForms.get(form.record)!.versions);
}

/** Whether it is an `llvm.dbg.*` call that the parser turns into a record. */
export function becomesRecord(instruction: Instruction, version: LlvmVersion): boolean {
  const form = callFormOf(instruction);
  return form !== undefined && inRange(version, form.converted);
}

/** Whether it is an `llvm.dbg.*` call that LLVM deletes, for lack of a version flag, before it verifies the module. */
export function isStrippedCall(instruction: Instruction, module: Module): boolean {
  return isDebugCall(instruction, module.version) && !keepsDebugInfo(module);
}

/** LLVM's parser drops a `!DIAssignID` attachment unless it names an ID that is defined further down. */
export function isLiveAssignId({ node, end }: Attachment): boolean {
  return node.kind === "DIAssignID" && node.start >= end;
}

function markerOfRecord({ name, operands, start }: DebugRecord): DebugMarker | undefined {
  const form = recordForms.get(name);
  if (form === undefined || operands.length !== form.roles.length + 1) return undefined;
  const location = operands[form.roles.length]!;
  if (location.kind !== "node") return undefined;
  return { start, end: start + name.length + 1, name, form, operands, location, call: undefined };
}

/** LLVM reads `metadata !{i32 1}` as `metadata i32 1`. */
function unwrapped(operand: Metadata): Metadata {
  if (operand.kind !== "node" || operand.node.kind !== "tuple") return operand;
  const items = operand.node.operands;
  return items.length === 1 && items[0]!.kind === "value" ? items[0]! : operand;
}

/** The arguments that an `llvm.dbg.*` call has for its roles, unless LLVM drops the call. */
export function debugArguments(instruction: Instruction): { name: string; args: readonly Value[] } | undefined {
  const name = callFormOf(instruction)?.record;
  if (name === undefined) return undefined;
  const { args } = instruction.call!;
  if (name !== "dbg_value" || args.length !== 4)
    return { name, args: args.slice(0, recordForms.get(name)!.roles.length) };
  // The old `llvm.dbg.value` has an offset. LLVM drops a zero, and with any other the whole call.
  return integerValue(args[1]!) === 0n ? { name, args: args.filter((_, index) => index !== 1) } : undefined;
}

function markerOfCall(instruction: Instruction): DebugMarker | undefined {
  const written = debugArguments(instruction);
  if (written === undefined) return undefined;
  const { name, args } = written;
  const form = recordForms.get(name)!;
  const operands = args.flatMap((argument) => (argument.kind === "metadata" ? [unwrapped(argument.metadata)] : []));
  if (operands.length !== form.roles.length) return undefined;
  const { start, end } = instruction.call!.callee;
  const location = findAttachment(instruction.attachments, "dbg");
  return { start, end, name, form, operands, location, call: instruction };
}

function findMarkers(body: Body, version: LlvmVersion): DebugMarker[] {
  const markers: DebugMarker[] = [];
  const hasRecords = inRange(version, debugFeatures.records);
  const add = (marker: DebugMarker | undefined): void => {
    if (marker && inRange(version, marker.form.versions)) markers.push(marker);
  };
  for (const block of body.blocks) {
    for (const instruction of block.instructions) {
      if (instruction.damaged) continue;
      if (hasRecords) for (const record of instruction.records) add(markerOfRecord(record));
      if (instruction.call) add(markerOfCall(instruction));
    }
  }
  return markers;
}

const cacheOf = defineBodyAnalysis((): { markers?: readonly DebugMarker[] } => ({}));

/** The markers of a body that LLVM's verifier sees, in written order. */
export function debugMarkers(body: Body, module: Module): readonly DebugMarker[] {
  return keepsDebugInfo(module) ? (cacheOf(body).markers ??= findMarkers(body, module.version)) : [];
}
