import type { FunctionValue } from "../ir/globals.js";
import type { Module } from "../ir/module.js";
import type { LlvmVersion } from "../llvm/version.js";
import { BodyFinder, type BodyExtent } from "./body-finder.js";
import { BuildState } from "./build/builders.js";
import { ModuleObject } from "./objects/module-object.js";
import type { GlobalObject } from "./objects/objects.js";
import type { GivenTarget } from "./parse-state.js";
import { parser } from "./parser.js";
import { asCutOff, cutOffBodyFault, failedAtEndOfFile } from "./faults/cut-off.js";
import { endOfStrayCode, startsStrayCode, strayCodeFault } from "./faults/misplaced.js";
import { findSecondModule } from "./faults/second-module.js";
import { ownerAt } from "./faults/damage.js";
import type { FragmentLayout } from "./fragment/layout.js";
import { impliedFunction } from "./fragment/partial-body.js";
import { standIn } from "./faults/stand-in.js";
import { endsCleanly, nextEntity, reportFailure } from "./faults/recovery.js";
import { kindOf, startsEntity } from "./lex/vocabulary.js";

const defineKeyword = kindOf("define");

/** Parses the entities up to `end`. */
class TopLevelParser {
  private readonly module: ModuleObject;
  private readonly bodies: BodyFinder;
  /** The function whose body the window follows directly. */
  private previous: GlobalObject | undefined = undefined;
  /** Whether instructions here would be the rest of something that is reported already. */
  private isAdrift = false;

  constructor(
    private readonly state: BuildState,
    private readonly end: number,
  ) {
    this.module = new ModuleObject(state);
    this.bodies = new BodyFinder(state.source);
  }

  parse(): ModuleObject {
    parser.attach(this.state.tokens, this.state.builders);
    let offset = 0;
    for (const code of this.state.fragment?.bareCode ?? []) {
      if (code.start >= this.end) break;
      while (offset < code.start) offset = this.parseWindow(offset, code.start);
      if (offset > code.start) continue;
      this.module.globals.push(impliedFunction(this.state, code) as FunctionValue);
      offset = code.end;
    }
    while (offset < this.end) offset = this.parseWindow(offset, this.end);
    this.module.resolve();
    return this.module;
  }

  /** Parses the entities of one window, and returns the offset at which the next window starts. */
  private parseWindow(from: number, to: number): number {
    const { module } = this;
    const { tokens, lexer } = this.state;
    const rule = parser.startRules.entity;
    const stop = lexer.read(from, to, true);
    for (let first = 0; first < tokens.length;) {
      const entity = parser.parse(rule, first);
      const next = parser.next();
      if (entity?.entity === "definition") {
        module.add(entity, next);
        return this.locateBody(entity.global, tokens.start(next - 1));
      }
      if (entity && endsCleanly(tokens, next, startsEntity)) {
        module.add(entity, next);
        first = next;
      } else {
        first = startsStrayCode(tokens, first) ? this.skipStrayCode(first) : this.recover(first);
      }
    }
    this.previous = undefined;
    return lexer.stoppedAtBody ? this.bodies.find(stop - 1).end : stop;
  }

  private locateBody(definition: GlobalObject, start: number): number {
    const { state } = this;
    let extent = this.bodies.find(start);
    const gap = state.fragment && ownerAt(state.fragment.gaps, start);
    if (gap && gap.start < extent.end) {
      extent = { ...extent, isPartial: true };
    } else if (!extent.closed && extent.end === state.source.length) {
      const interruption = cutOffBodyFault(state, definition as FunctionValue, extent);
      state.region.syntaxFaults.push(interruption);
      extent = { ...extent, interruption };
    }
    definition.bodySpan = extent;
    this.previous = definition;
    this.isAdrift = false;
    return extent.end;
  }

  private skipStrayCode(first: number): number {
    const { tokens, region } = this.state;
    region.forgetFrom(tokens.start(first));
    if (!this.isAdrift) {
      const owner = first === 0 ? this.previous : undefined;
      const body = owner?.bodySpan as BodyExtent | undefined;
      const fault = strayCodeFault(tokens, first, body);
      region.syntaxFaults.push(fault);
      if (owner && body) owner.bodySpan = { ...body, interruption: { ...fault, cutsShort: true } } as BodyExtent;
    }
    this.isAdrift = true;
    return endOfStrayCode(tokens, first);
  }

  private recover(first: number): number {
    const { state } = this;
    const { tokens, region } = state;
    const failed = reportFailure(state, "entity", first);
    if (failedAtEndOfFile(tokens, failed)) {
      region.syntaxFaults.push(asCutOff(tokens, failed, region.syntaxFaults.pop()!));
      return tokens.length;
    }
    const next = nextEntity(tokens, first, failed);
    const name = standIn(tokens, state.builders, first, next);
    if (name) this.module.add(name, next);
    this.isAdrift ||= tokens.kind(first) === defineKeyword;
    return next;
  }
}

/** Parses the top level of a module. Its bodies are only located; `Module.parseBody` parses them. */
export function parseModule(
  source: Uint8Array,
  version: LlvmVersion,
  target?: GivenTarget,
  fragment?: FragmentLayout,
): Module {
  const parseUpTo = (end: number): ModuleObject =>
    new TopLevelParser(new BuildState(source, version, target, fragment), end).parse();
  const whole = parseUpTo(source.length);
  const second = findSecondModule(whole);
  if (!second) return whole;
  const first = parseUpTo(second.start);
  first.syntaxFaults.push(second.fault);
  return first;
}
