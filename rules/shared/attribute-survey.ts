// A large module has hundreds of thousands of attributes, nearly all of them the same few in the obvious places. One
// pass sets those aside, and the rules about attributes look only at what is left.
import type { Context } from "../../src/engine/rule.js";
import { defineRunState } from "../../src/engine/run-state.js";
import type { Attribute, AttributeList } from "../../src/ir/attributes.js";
import type { Body } from "../../src/ir/functions.js";
import type { FunctionValue, GlobalValue } from "../../src/ir/globals.js";
import { isCall, type CallInstruction, type CallSite } from "../../src/ir/instructions.js";
import type { Module } from "../../src/ir/module.js";
import type { FunctionType, Type } from "../../src/ir/types.js";
import {
  attributeTable,
  contextualStringAttributes,
  type AttributePlace,
  type AttributeTraits,
} from "../../src/llvm/attributes.js";
import { isPowerOfTwo } from "../../src/llvm/powers-of-two.js";
import { inRange } from "../../src/llvm/version.js";
import { intrinsicFeatures } from "../../src/llvm/versions/intrinsics.js";
import { fitsType } from "../../src/analysis/calls/attribute-types.js";
import { directCallee, isVerifiedCall } from "../../src/analysis/calls/call-attributes.js";
import { dropsWrittenAttributes, resolveCallee } from "../../src/analysis/intrinsics/resolve.js";

/** The attributes of one place. */
export interface AttributeSet {
  readonly place: AttributePlace;
  readonly attributes: AttributeList;
  /** Of the parameter or result; `unknown` for the place `function`. */
  readonly type: Type;
  /** False where LLVM only parses the attributes: in a group as such, on a variable, or where it discards them. */
  readonly verified: boolean;
}

/** A function or a call whose attributes LLVM verifies. */
export interface AttributeOwner {
  readonly subject: FunctionValue | CallInstruction;
  readonly type: FunctionType;
  readonly attributes: AttributeList;
  /** For each parameter, or each argument, the variadic ones included. */
  readonly parameters: readonly AttributeList[];
}

export interface AttributeSurvey {
  /** The sets that are not plainly valid. A list that many owners share is in only one survey of its module. */
  readonly sets: AttributeSet[];
  /**
   * Those that have a contextual attribute, and calls of functions that have `inherited` ones. A call is left out if it
   * could only repeat what an earlier one shows of their attribute group.
   */
  readonly owners: AttributeOwner[];
}

/** Attributes of a parameter that bind its callers, even where the call does not repeat them. */
const inherited = new Set(["inalloca", "preallocated", "swifterror"]);

const largestRoutineAlignment = 4096;

function hasRoutineArguments({ name, args, type }: Attribute): boolean {
  if (args.length === 0) return type === undefined;
  const { number: bytes, word, label } = args[0]!;
  if (name === "captures") return args.length === 1 && word === "none" && label === "";
  if (name === "dereferenceable" || name === "dereferenceable_or_null") return bytes !== 0;
  if (name !== "align") return false;
  return bytes <= largestRoutineAlignment && isPowerOfTwo(bytes);
}

class Surveyor {
  private readonly table: ReadonlyMap<string, AttributeTraits>;
  /** The lists of function attributes met so far, and whether each has a contextual attribute. */
  private readonly knownLists = new WeakMap<AttributeList, boolean>();
  private readonly lastLists = new Map<FunctionValue, AttributeList>();
  private readonly bindingCallees = new Set<GlobalValue | undefined>();

  constructor(private readonly module: Module) {
    this.table = attributeTable(module.version);
    const binds = ({ name, isString }: Attribute): boolean => !isString && inherited.has(name);
    for (const global of module.globals) {
      if (global.kind !== "function") continue;
      for (const { attributes } of global.parameters) if (attributes.some(binds)) this.bindingCallees.add(global);
    }
  }

  topLevel(): AttributeSurvey {
    const survey: AttributeSurvey = { sets: [], owners: [] };
    for (const { attributes } of this.module.attributeGroups) this.addFunctionList(survey, attributes, false);
    for (const global of this.module.globals) {
      if (global.damaged) continue;
      if (global.kind === "function") this.addFunction(survey, global);
      else this.addFunctionList(survey, global.attributes, false);
    }
    return survey;
  }

  body({ blocks }: Body): AttributeSurvey {
    const survey: AttributeSurvey = { sets: [], owners: [] };
    for (const { instructions } of blocks) {
      for (const instruction of instructions) {
        if (isCall(instruction) && !instruction.damaged) this.addCall(survey, instruction);
      }
    }
    return survey;
  }

  private addFunction(survey: AttributeSurvey, subject: FunctionValue): void {
    const { valueType: type, attributes, parameters } = subject;
    const verified = !dropsWrittenAttributes(this.module, subject);
    let contextual = this.addFunctionList(survey, attributes, verified);
    this.addValueList(survey, "result", subject.returnAttributes, type.returnType, verified);
    for (const parameter of parameters) {
      if (this.addValueList(survey, "parameter", parameter.attributes, parameter.type, verified)) contextual = true;
    }
    if (!contextual || !verified) return;
    survey.owners.push({ subject, type, attributes, parameters: parameters.map((each) => each.attributes) });
  }

  private addCall(survey: AttributeSurvey, subject: CallInstruction): void {
    const { call } = subject;
    const { functionType: type, functionAttributes: attributes, argumentAttributes: parameters, args } = call;
    const asWritten = isVerifiedCall(this.module, subject);
    const dropped = asWritten ? undefined : this.onlyDroppedArgument(subject);
    const verified = asWritten || dropped !== undefined;
    const listIsContextual = this.addFunctionList(survey, attributes, verified);
    let contextual = false;
    this.addValueList(survey, "result", call.returnAttributes, type.returnType, verified);
    for (let index = 0; index < args.length; index++) {
      const isKept = verified && index !== dropped;
      if (this.addValueList(survey, "parameter", parameters[index]!, args[index]!.type, isKept)) contextual = true;
    }
    contextual ||= this.bindingCallees.size > 0 && this.bindingCallees.has(directCallee(call));
    contextual ||= listIsContextual && (!asWritten || !this.repeatsCall(call));
    if (!contextual || !verified) return;
    const kept = asWritten ? parameters : parameters.map((list, index) => (index === dropped ? [] : list));
    survey.owners.push({ subject, type, attributes, parameters: kept });
  }

  /** Whether an earlier call had the same callee and shared its function attributes, as calls of `new` do. */
  private repeatsCall(call: CallSite): boolean {
    const callee = directCallee(call);
    if (!callee || callee.valueType.variadic) return false;
    const repeats = this.lastLists.get(callee) === call.functionAttributes;
    this.lastLists.set(callee, call.functionAttributes);
    return repeats;
  }

  /** Of a call that LLVM rewrites with all its other attributes. */
  private onlyDroppedArgument({ call }: CallInstruction): number | undefined {
    if (!inRange(this.module.version, intrinsicFeatures.upgradeKeepsAttributes)) return undefined;
    return resolveCallee(this.module, call)?.upgrade?.keepsAttributesExcept;
  }

  /** @returns whether the list has a contextual attribute */
  private addFunctionList(survey: AttributeSurvey, attributes: AttributeList, verified: boolean): boolean {
    if (attributes.length === 0) return false;
    let contextual = this.knownLists.get(attributes);
    if (contextual !== undefined) return contextual;
    survey.sets.push({ place: "function", attributes, type: this.module.types.unknown, verified });
    contextual = attributes.some(({ name, isString }) =>
      isString ? contextualStringAttributes.has(name) : name === "align" || this.table.get(name)?.contextual,
    );
    if (verified) this.knownLists.set(attributes, contextual);
    return contextual;
  }

  /** @returns whether the list has a contextual attribute */
  private addValueList(
    survey: AttributeSurvey,
    place: "parameter" | "result",
    attributes: AttributeList,
    type: Type,
    verified: boolean,
  ): boolean {
    let routine = true;
    let contextual = false;
    let seen = 0;
    for (let index = 0; index < attributes.length; index++) {
      const attribute = attributes[index]!;
      const traits = attribute.isString ? undefined : this.table.get(attribute.name);
      if (traits === undefined) {
        routine = false;
        continue;
      }
      contextual ||= traits.contextual;
      routine &&=
        !traits.contextual &&
        (place === "parameter" ? traits.places.parameter : traits.places.result) &&
        (seen & traits.excludes) === 0 &&
        fitsType(attribute, traits.demand, type, this.module.version) &&
        hasRoutineArguments(attribute);
      seen |= traits.bit;
    }
    if (!routine) survey.sets.push({ place, attributes, type, verified });
    return contextual;
  }
}

/** The surveyor passes over what it has seen before, so it serves one run. */
const progress = defineRunState(
  ({ module }): { surveyor: Surveyor; body?: Body | undefined; survey?: AttributeSurvey } => ({
    surveyor: new Surveyor(module),
  }),
);

/** Of the body that is being checked, or of the top level when there is none. */
export function attributeSurvey(context: Context): AttributeSurvey {
  const { body } = context;
  const state = progress(context);
  if (state.survey && state.body === body) return state.survey;
  state.body = body;
  return (state.survey = body ? state.surveyor.body(body) : state.surveyor.topLevel());
}
