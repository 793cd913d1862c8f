// Replaces one call of an intrinsic by the instructions of its expansion.
import { controlFlow } from "../../../src/analysis/flow/control-flow.js";
import { funcletOf } from "../../../src/analysis/flow/funclets.js";
import { firstAfterPhis } from "../../../src/analysis/flow/pads.js";
import { dataLayout } from "../../../src/analysis/types/data-layout.js";
import type { FixKind } from "../../../src/engine/fix/kinds.js";
import type { CallInstruction, Instruction } from "../../../src/ir/instructions.js";
import { findAttachment } from "../../../src/ir/metadata.js";
import type { Module } from "../../../src/ir/module.js";
import type { FunctionType } from "../../../src/ir/types.js";
import { targetBlock } from "../../../src/ir/values.js";
import { insertBefore, removeStatement, replace, statementSeparator, type Edit } from "../../../src/source/edits.js";
import { sliceText, type Span } from "../../../src/source/span.js";
import { declareOnce } from "../../shared/declarations.js";
import type { GrowingFix } from "../../shared/growing-fix.js";

export function bundleList(bundles: readonly string[]): string {
  return bundles.length > 0 ? ` [ ${bundles.join(", ")} ]` : "";
}

/** What an expansion knows of the call that it replaces, and what it can add around it. */
export class ExpansionSite {
  readonly type: FunctionType;
  /** The arguments as they are written, without their types. */
  readonly args: readonly string[];
  readonly steps: string[] = [];

  constructor(
    readonly instruction: CallInstruction,
    readonly module: Module,
    private readonly fix: GrowingFix,
  ) {
    this.type = instruction.call.functionType;
    this.args = instruction.call.args.map(this.text);
  }

  readonly text = (span: Span): string => sliceText(this.module.source, span);

  /** Puts an instruction before the call, and gives the name of its result. */
  readonly step = (role: string, operation: string): string => {
    const result = this.nameFor(role);
    this.steps.push(`${result} = ${operation}`);
    return result;
  };

  readonly declare = (name: string, result: string, parameters: readonly string[]): void =>
    declareOnce(this.module, { name, result, parameters }, this.fix.edits);

  /** Gives up the fix for all calls, since they share a declaration. */
  readonly refuse = (reason: string): string => {
    this.fix.obstacle = reason;
    return "";
  };

  /** For a call of an ordinary function. Inside a funclet, the code generator drops one that does not name it. */
  readonly bundles = (): string => {
    const { call, block } = this.instruction;
    const bundles = call.bundles.map(this.text);
    const funclet = call.bundles.some(({ tag }) => tag.text === "funclet") ? "none" : funcletOf(block);
    const pad = funclet === "none" || funclet === "several" ? undefined : this.nameOf(funclet);
    if (pad) bundles.push(`"funclet"(token ${pad})`);
    else if (funclet !== "none") this.refuse("a call stands in an exception handler that it cannot name");
    return bundleList(bundles);
  };

  /** The opcode with the flags around it, such as `tail call fast`. */
  get head(): string {
    const words = this.instruction.flags.map(({ text }) => (text === "musttail" ? "tail" : text));
    const isTail = (word: string): boolean => word.endsWith("tail");
    return [...words.filter(isTail), this.instruction.opcode, ...words.filter((word) => !isTail(word))].join(" ");
  }

  /** Puts an instruction where an `invoke` goes on when nothing is thrown. */
  afterInvoke(operation: string): void {
    const { block, operands, attachments } = this.instruction;
    const next = targetBlock(operands.at(-2)!);
    const first = next && controlFlow(block.body).predecessors[next.index]!.length === 1 && firstAfterPhis(next);
    if (!first) return void this.refuse("an `invoke` of it goes on in a block that others reach too");
    const location = findAttachment(attachments, "dbg");
    this.insertBefore(first, operation + (location ? `, ${this.text(location)}` : ""));
  }

  /** Adds a stack slot to the entry block, and gives it as a typed operand. */
  slot(type: string): string {
    const [{ module }, name] = [this, this.nameFor("slot")];
    const first = this.instruction.block.body.blocks[0]!.instructions[0] ?? this.instruction;
    const { allocaSpace } = dataLayout(module);
    const space = allocaSpace === 0 ? "" : ` addrspace(${allocaSpace})`;
    const alloca = `${name} = alloca ${type}${space && `,${space}`}`;
    this.insertBefore(first, alloca);
    return `${module.types.typedPointers ? `${type}${space}*` : `ptr${space}`} ${name}`;
  }

  /** Undefined for a result whose name is not written. */
  nameOf({ name, start, nameEnd }: Instruction): string | undefined {
    return name && this.text({ start, end: nameEnd });
  }

  /** No other call has the same offset, which keeps the names apart. */
  nameFor(role: string): string {
    return `%${role}.${this.instruction.start}`;
  }

  private insertBefore(neighbour: Instruction, text: string): void {
    this.fix.edits.push(insertBefore(this.module.source, neighbour.records[0] ?? neighbour, [text]));
  }
}

/** Gives the instruction that takes the place of the call, or "" if none is needed. */
export type Writer = (site: ExpansionSite) => string;

/** These describe a call or its result, and LLVM refuses them on other instructions. All others stay. */
const onlyOnCalls = new Set(
  "prof fpmath range tbaa tbaa.struct alias.scope noalias callees callee_type callsite memprof mmra inline_history".split(
    " ",
  ),
);

/** @param last takes the place of the call; "" if nothing does */
export function replaceCall({ instruction, module: { source }, steps, text }: ExpansionSite, last: string): Edit {
  if (last === "") return removeStatement(source, instruction);
  const { attachments, name, start, nameEnd } = instruction;
  const listed = (keeps: (kind: string) => boolean): string =>
    attachments.flatMap((attachment) => (keeps(attachment.name) ? `, ${text(attachment)}` : [])).join("");
  const location = listed((kind) => kind === "dbg");
  const result = name ? `${text({ start, end: nameEnd })} = ` : "";
  const lines = [...steps.map((step) => step + location), result + last + listed((kind) => !onlyOnCalls.has(kind))];
  return replace(instruction, lines.join(statementSeparator(source, instruction)));
}

export interface Expansion {
  readonly kind: FixKind;
  readonly description: string;
  readonly write: Writer;
  readonly takesInvoke?: true;
  /** What takes the place of the declaration, if the intrinsic keeps its name. */
  readonly declaration?: string;
}
