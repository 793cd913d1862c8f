import type { Body, LocalRedefinition, NumberedLocal } from "../ir/functions.js";
import type { FunctionValue } from "../ir/globals.js";
import type { Instruction } from "../ir/instructions.js";
import type { DebugRecord } from "../ir/metadata.js";
import type { UseListOrder } from "../ir/module.js";
import type { Name } from "../ir/names.js";
import type { Type } from "../ir/types.js";
import type { LocalDefinition } from "../ir/values.js";
import { quoteGlobal } from "../ir/wording.js";
import { isTerminator, terminatorOpcodes } from "../llvm/opcodes.js";
import { inRange } from "../llvm/version.js";
import { structureFeatures } from "../llvm/versions/structure.js";
import type { Span } from "../source/span.js";
import type { BuildState } from "./build/builders.js";
import { endOfWholeLines, lastTokenOf } from "./faults/cut-off.js";
import { endOfMisplacedEntity, misplacedEntityFault, nameOfEntity, startsTopLevelEntity } from "./faults/misplaced.js";
import { afterBareDefinition, nameAt } from "./faults/word-names.js";
import { isDamagedMention, ownerAt, resolveGlobal, typesAgree } from "./faults/damage.js";
import type { BoundName } from "./lex/interner.js";
import { standInsFor, withStandIns } from "./fragment/partial-body.js";
import { none } from "./lists.js";
import {
  makeOperation,
  type BlockObject,
  type Mutable,
  type OperationObject,
  type ValueObject,
} from "./objects/objects.js";
import type { OpenRegion } from "./parse-state.js";
import { parser } from "./parser.js";
import { endsCleanly, nextStatement, reportFailure } from "./faults/recovery.js";
import { kindOf, kindSet, startsStatement, Token } from "./lex/vocabulary.js";
import type { BodyExtent } from "./body-finder.js";

const startsAside = kindSet(["#", "uselistorder"]);
const endsBlock = kindSet(terminatorOpcodes);
const mayPassControl = kindSet(["label", ...terminatorOpcodes]);
const colon = kindOf(":");
const equals = kindOf("=");

function endOfStatements(source: Uint8Array, extent: BodyExtent): number {
  if (extent.closed) return extent.end - 1;
  return extent.interruption ? endOfWholeLines(source, extent) : extent.end;
}

/** Parses one body statement by statement, groups the statements into blocks, and then resolves its names. */
export class BodyParser {
  private readonly region: OpenRegion;
  private readonly body: Mutable<Body>;
  private readonly blocks: BlockObject[] = [];
  private readonly numbered: NumberedLocal[] = [];
  private readonly redefinitions: LocalRedefinition[] = [];
  private readonly useListOrders: UseListOrder[] = [];
  private readonly strayRecords: DebugRecord[] = [];
  private readonly bound: BoundName[] = [];
  private block: BlockObject | undefined = undefined;
  private records: DebugRecord[] | undefined = undefined;
  /** All in one list, which only damage needs. */
  private instructions: OperationObject[] | undefined = undefined;
  private nextNumber = 0;

  constructor(
    private readonly state: BuildState,
    definition: FunctionValue,
    private readonly extent: BodyExtent,
  ) {
    const region = (this.region = state.openRegion());
    this.body = {
      start: extent.start,
      end: extent.end,
      function: definition,
      blocks: this.blocks,
      numbered: this.numbered,
      redefinitions: this.redefinitions,
      useListOrders: this.useListOrders,
      strayRecords: this.strayRecords,
      damagedControlFlow: false,
      isPartial: extent.isPartial ?? false,
      syntaxFaults: region.syntaxFaults,
      typeMentions: region.typeMentions,
      addressSpaces: region.addressSpaces,
      foreignWords: region.foreignWords,
      oldForms: region.oldForms,
      analyses: [],
    };
  }

  parse(): Body {
    const { extent, body } = this;
    const { tokens, lexer } = this.state;
    lexer.read(extent.start + 1, endOfStatements(tokens.source, extent), false);
    const keepsNumbers = inRange(this.state.version, structureFeatures.numberGaps);
    for (const parameter of body.function.parameters) {
      const name = parameter.name as BoundName | undefined;
      // Without gaps, a parameter is numbered by its place, whatever number is written.
      this.define(
        name && name.number >= 0 && !keepsNumbers ? this.state.names.numbered.get(this.nextNumber) : name,
        parameter,
      );
    }
    for (let token = 0; token < tokens.length;) token = this.parseStatement(token);
    this.closeBlock();
    if (extent.isPartial) {
      this.addStandIns();
    } else if (extent.interruption) {
      this.region.syntaxFaults.push(extent.interruption);
      body.damagedControlFlow = true;
    } else if (!extent.closed) {
      this.fault(lastTokenOf(tokens, extent), `expected \`}\` after this, to end ${quoteGlobal(body.function)}`);
    }
    this.resolve();
    for (const name of this.bound) name.local = undefined;
    return body;
  }

  private addStandIns(): void {
    const { body } = this;
    const standIns = standInsFor(this.region.lastReference, body.function.parameters.length);
    for (const standIn of standIns) this.bind(standIn.name as BoundName, standIn);
    body.function = withStandIns(this.state, body, standIns);
    body.damagedControlFlow = true;
  }

  private parseStatement(first: number): number {
    const { tokens } = this.state;
    const kind = tokens.kind(first);
    if (kind === Token.Label) {
      this.openBlock(tokens.name(first), tokens.start(first), tokens.end(first));
      return first + 1;
    }
    if (startsAside[kind]) {
      const recordOrDirective = parser.parse(parser.startRules.recordOrDirective, first);
      if (recordOrDirective === undefined || !endsCleanly(tokens, parser.next(), startsStatement)) {
        return nextStatement(tokens, first, reportFailure(this.state, "recordOrDirective", first));
      }
      if ("indices" in recordOrDirective) this.useListOrders.push(recordOrDirective);
      else (this.records ??= []).push(recordOrDirective);
      return parser.next();
    }
    const instruction = parser.parse(parser.startRules.instruction, first);
    if (instruction === undefined || !endsCleanly(tokens, parser.next(), startsStatement)) return this.recover(first);
    this.append(instruction, endsBlock[tokens.kind(kind === Token.LocalDef ? first + 1 : first)] === 1);
    return parser.next();
  }

  /** Keeps the name of a broken statement, so that its uses are not reported as well. */
  private recover(first: number): number {
    const { tokens, types } = this.state;
    const kind = tokens.kind(first);
    if (startsTopLevelEntity(tokens, first)) return this.skipEntities(first);
    const failed = reportFailure(this.state, "instruction", first);
    // The end of the file has its own report.
    if (failed === tokens.length && this.extent.interruption && !this.extent.closed) this.region.syntaxFaults.pop();
    const next = nextStatement(tokens, first, failed);
    const isLabel =
      kind === Token.Word
        ? next === first + 1
        : kind === Token.Local && tokens.kind(first + 1) === colon && tokens.kind(first + 2) !== equals;
    if (isLabel && (this.block === undefined || kind === Token.Local)) {
      this.openBlock(tokens.name(first), tokens.start(first), tokens.end(first));
      return next;
    }
    const hasWrongSigil = kind === Token.GlobalDef || afterBareDefinition(tokens, first) !== undefined;
    const hasName = kind === Token.LocalDef || kind === Token.Local || hasWrongSigil;
    const passesControl = tokens.kinds.subarray(first, next).some((part) => mayPassControl[part]);
    if (passesControl) this.body.damagedControlFlow = true;
    // Stray text between two blocks opens no block of its own.
    if (this.block === undefined && this.blocks.length > 0 && !hasName && !passesControl) return next;
    const instruction = makeOperation("unknown", tokens.start(first), types.unknown, none);
    instruction.end = tokens.endBefore(next);
    instruction.damaged = true;
    if (hasName) {
      instruction.name = nameAt(tokens, first);
      instruction.nameEnd = tokens.end(first);
    }
    this.append(instruction, false);
    return next;
  }

  /** Entities in a row are one slip. Each has a fault for its name, and they are merged as exact repeats. */
  private skipEntities(first: number): number {
    const { tokens } = this.state;
    const fault = misplacedEntityFault(tokens, first, this.body.function);
    let token = first;
    while (startsTopLevelEntity(tokens, token)) {
      const next = endOfMisplacedEntity(tokens, token);
      this.region.syntaxFaults.push({ ...fault, misplacedName: nameOfEntity(tokens, token, next) });
      token = next;
    }
    return token;
  }

  private fault({ start, end }: Span, message: string): void {
    this.region.syntaxFaults.push({ start, end, message, help: undefined });
  }

  private openBlock(label: BoundName | undefined, start: number, end: number): BlockObject {
    const { state, blocks } = this;
    if (label) this.closeBlock();
    const written = label?.text === "" ? undefined : label;
    const name = written ?? state.names.numbered.get(this.nextNumber);
    const block: BlockObject = {
      kind: "block",
      type: state.types.label,
      name,
      labelled: label !== undefined,
      body: this.body,
      index: blocks.length,
      instructions: [],
      terminator: undefined,
      start,
      end,
    };
    const order = this.useListOrders.length > 0 ? this.useListOrders.at(-1) : undefined;
    if (order && order.start > (blocks.at(-1)?.start ?? 0))
      this.fault(order, "`uselistorder` comes after the last block");
    blocks.push(block);
    this.define(written, block);
    return (this.block = block);
  }

  /** Ends a block that no terminator has ended. */
  private closeBlock(): void {
    if (this.block) this.body.damagedControlFlow = true;
    if (this.records) for (const record of this.records) this.strayRecords.push(record);
    this.block = this.records = undefined;
  }

  private append(built: OperationObject, isLast: boolean): void {
    const instruction = built as Instruction;
    const block = this.block ?? this.openBlock(undefined, built.start, built.end);
    built.block = block;
    built.index = block.instructions.push(instruction) - 1;
    if (this.records) {
      built.records = this.records;
      this.records = undefined;
    }
    if (built.name || (built.type.kind !== "void" && built.opcode !== "unknown")) this.define(built.name, instruction);
    if (isLast) {
      block.terminator = instruction;
      this.block = undefined;
    }
  }

  private define(written: BoundName | undefined, definition: LocalDefinition): void {
    // Nobody knows which number comes next in a part of a body.
    if (!written && this.extent.isPartial && definition.kind !== "parameter") return;
    const name = written ?? this.state.names.numbered.get(this.nextNumber);
    if (name.number >= 0) {
      this.numbered.push({ definition, number: name.number, written: written !== undefined });
      this.nextNumber = name.number + 1;
    }
    this.bind(name, definition);
  }

  private bind(name: BoundName, definition: LocalDefinition): void {
    if (name.local) {
      this.redefinitions.push({ name, first: name.local, again: definition });
    } else {
      name.local = definition;
      this.bound.push(name);
    }
  }

  /** For each name with several definitions, the one of each type; undefined where the type does not settle it. */
  private namesakes(): Map<Name | undefined, Map<Type, LocalDefinition | undefined>> {
    const byName = new Map<Name | undefined, Map<Type, LocalDefinition | undefined>>();
    for (const { name, first, again } of this.redefinitions) {
      const byType = byName.get(name) ?? new Map<Type, LocalDefinition | undefined>([[first.type, first]]);
      byName.set(name, byType.set(again.type, byType.has(again.type) ? undefined : again));
    }
    return byName;
  }

  private resolve(): void {
    const isFragment = this.state.fragment !== undefined;
    const namesakes = this.redefinitions.length > 0 ? this.namesakes() : undefined;
    for (let reference = this.region.lastReference; reference; reference = reference.earlier) {
      if (reference.kind === "global") {
        if (!resolveGlobal(reference, isFragment)) this.damage(reference.start);
        continue;
      }
      const byType = namesakes?.get(reference.name);
      const target = byType ? byType.get(reference.type) : reference.name!.local;
      reference.target = target ?? reference.name!.local;
      if (target && typesAgree(reference.type, target.type)) continue;
      // What is taken out of a struct that the fragment does not define may have any type.
      const isTakenAsGiven =
        isFragment && target?.kind === "instruction" && target.type.kind === "unknown" && !target.damaged;
      if (!isTakenAsGiven) this.damageUse(reference);
    }
    for (const mention of this.region.typeMentions)
      if (isDamagedMention(mention, isFragment)) this.damage(mention.start);
  }

  private damageUse(reference: ValueObject): void {
    const user = this.damage(reference.start);
    if (user && reference.type.kind === "label" && isTerminator(user.opcode)) this.body.damagedControlFlow = true;
  }

  private damage(offset: number): OperationObject | undefined {
    this.instructions ??= this.blocks.flatMap(({ instructions }) => instructions as OperationObject[]);
    const owner = ownerAt(this.instructions, offset);
    if (owner) owner.damaged = true;
    return owner;
  }
}
