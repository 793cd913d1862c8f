// Replaces a constant expression that a version lacks: by its result, or else by instructions.
import type { Fix } from "../../../src/engine/finding.js";
import type { Context } from "../../../src/engine/rule.js";
import { defineRunState } from "../../../src/engine/run-state.js";
import { spellType } from "../../../src/ir/format-type.js";
import type { Body } from "../../../src/ir/functions.js";
import type { Instruction, Operation } from "../../../src/ir/instructions.js";
import { innerValues, targetBlock, type ConstantExpression, type Value } from "../../../src/ir/values.js";
import { binaryOpcodes, padOpcodes } from "../../../src/llvm/opcodes.js";
import { retiredExpressions } from "../../../src/llvm/versions/types.js";
import { insertBefore, inTextOrder, type Edit } from "../../../src/source/edits.js";
import { sliceText, type Span } from "../../../src/source/span.js";
import { freshNames } from "../../shared/fresh-names.js";
import { expressionResult } from "./expression-results.js";

const writesTypeOnce = new Set<string>([...binaryOpcodes, "icmp", "fcmp"]);
const takesOnlyConstants = new Set<string>(padOpcodes);

function needsConstant({ opcode, call }: Instruction, index: number): boolean {
  if (opcode === "switch") return index > 0;
  // A constraint such as `i` asks for a constant.
  return takesOnlyConstants.has(opcode) || call?.callee.kind === "asm" || (opcode === "shufflevector" && index === 2);
}

/** The removed expressions in a value that have no result to write, outermost first. */
function unfoldable(value: Value, context: Context): ConstantExpression[] {
  const range = value.kind === "expression" ? retiredExpressions[value.operation.opcode] : undefined;
  const isRemoved = value.kind === "expression" && range !== undefined && !context.has(range);
  if (isRemoved && expressionResult(value, context.module.source) !== undefined) return [];
  const inner = innerValues(value).flatMap((part) => unfoldable(part, context));
  return isRemoved ? [value, ...inner] : inner;
}

/** The instructions that compute some operands. What needs none stays a constant. */
class Expansion {
  readonly instructions: string[] = [];
  isPossible = true;
  mayTrap = false;

  constructor(
    private readonly context: Context,
    private readonly freshName: (stem: string) => string,
  ) {}

  /** What to write in the place of a value. */
  operand(value: Value): string {
    if (unfoldable(value, this.context).length === 0) return this.text(value);
    if (value.kind === "expression") return this.define(value.operation.opcode, this.operation(value.operation));
    this.isPossible &&= ["array", "vector", "struct", "packed-struct"].includes(value.kind);
    return this.assemble(value);
  }

  private text(span: Span): string {
    return sliceText(this.context.module.source, span);
  }

  private typeOf(value: Value): string {
    const written = this.text({ start: value.typeStart, end: value.start }).trim() || spellType(value.type);
    this.isPossible &&= written !== undefined;
    return written ?? "";
  }

  private typed(value: Value): string {
    return `${this.typeOf(value)} ${this.operand(value)}`;
  }

  private define(stem: string, operation: string): string {
    const name = this.freshName(stem);
    this.instructions.push(`${name} = ${operation}`);
    return name;
  }

  private operation({ opcode, flags, predicate, operands, statedType, details }: Operation): string {
    this.mayTrap ||= /^[su](div|rem)$/.test(opcode);
    const head = [opcode, ...flags.map(({ text }) => text), ...(predicate ? [predicate.text] : [])].join(" ");
    const parts = operands.map((value, index) =>
      index === 1 && writesTypeOnce.has(opcode) ? this.operand(value) : this.typed(value),
    );
    if (opcode === "getelementptr") {
      // The form before LLVM 3.7 has no type of its own, and is mended first.
      this.isPossible &&= statedType!.start < operands[0]!.typeStart;
      return `${head} ${this.text(statedType!)}, ${parts.join(", ")}`;
    }
    if (statedType) return `${head} ${parts[0]} to ${this.text(statedType)}`;
    return `${head} ${[...parts, ...details.indices.map(({ integer }) => integer)].join(", ")}`;
  }

  /** Starts from the constant with `poison` for each member that has to be computed, and inserts those. */
  private assemble(value: Value): string {
    const computed = [...innerValues(value).entries()].filter(
      ([, member]) => unfoldable(member, this.context).length > 0,
    );
    let [whole, from] = ["", value.start];
    for (const [, { start, end }] of computed) {
      whole += `${this.text({ start: from, end: start })}poison`;
      from = end;
    }
    whole += this.text({ start: from, end: value.end });
    const [opcode, indexType] = value.kind === "vector" ? ["insertelement", "i32 "] : ["insertvalue", ""];
    for (const [index, member] of computed) {
      whole = this.define(
        opcode,
        `${opcode} ${this.typeOf(value)} ${whole}, ${this.typed(member)}, ${indexType}${index}`,
      );
    }
    return whole;
  }
}

/** One fix for all operands of an instruction. A phi's are computed at the end of the blocks that they come from. */
function expand(
  user: Instruction,
  places: readonly number[],
  start: () => Expansion,
  source: Uint8Array,
): Fix | undefined {
  const expansions = new Map<Instruction, Expansion>();
  // Two entries of a phi for one block must have the same value.
  const byEdge = new Map<Instruction, string>();
  const edits: Edit[] = [];
  for (const index of places) {
    const value = user.operands[index]!;
    const anchor = user.opcode === "phi" ? targetBlock(user.operands[index + 1]!)?.terminator : user;
    if (!anchor || anchor.opcode === "catchswitch") return undefined;
    const expansion = expansions.get(anchor) ?? start();
    expansions.set(anchor, expansion);
    const text = (anchor === user ? undefined : byEdge.get(anchor)) ?? expansion.operand(value);
    byEdge.set(anchor, text);
    edits.push({ start: value.start, end: value.end, text });
  }
  let addsTrap = false;
  for (const [anchor, { instructions, isPossible, mayTrap }] of expansions) {
    if (!isPossible) return undefined;
    edits.push(insertBefore(source, anchor, instructions));
    // Before a branch with several targets, a division would also run on the other paths.
    addsTrap ||= mayTrap && anchor !== user && anchor.operands.length !== 1;
  }
  return {
    description: "compute it with instructions",
    kind: addsTrap ? "behavior-change" : "respelling",
    edits: inTextOrder(edits),
  };
}

function expansionsIn(body: Body, context: Context): Map<Value, Fix | undefined> {
  const fixes = new Map<Value, Fix | undefined>();
  const freshName = freshNames(body);
  const start = (): Expansion => new Expansion(context, freshName);
  for (const user of body.blocks.flatMap(({ instructions }) => instructions)) {
    if (user.damaged) continue;
    const found = user.operands.map((value, index) => (needsConstant(user, index) ? [] : unfoldable(value, context)));
    const places = found.flatMap((expressions, index) => (expressions.length > 0 ? index : []));
    // The first report of an instruction carries the fix for all.
    if (places.length > 0) fixes.set(found[places[0]!]![0]!, expand(user, places, start, context.module.source));
  }
  return fixes;
}

const current = defineRunState((): { body?: Body; fixes?: Map<Value, Fix | undefined> } => ({}));

export function replaceExpression(
  expression: ConstantExpression,
  result: string | undefined,
  context: Context,
): Fix | undefined {
  const { body } = context;
  const { start, end } = expression;
  if (result !== undefined) {
    return { description: "write its result", kind: "respelling", edits: [{ start, end, text: result }] };
  }
  if (!body) return undefined;
  const state = current(context);
  if (state.body !== body) [state.body, state.fixes] = [body, expansionsIn(body, context)];
  return state.fixes!.get(expression);
}
