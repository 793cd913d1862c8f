import type { Block, Body } from "../../ir/functions.js";
import type { FunctionValue, GlobalValue } from "../../ir/globals.js";
import type { CallInstruction, Instruction, Operation } from "../../ir/instructions.js";
import type { MetadataNode, NodeOperand } from "../../ir/metadata.js";
import type { Module, Region } from "../../ir/module.js";
import type { TypeMention } from "../../ir/types.js";
import type { GlobalRef, LocalRef, Value } from "../../ir/values.js";
import { callOpcodes } from "../../llvm/opcodes.js";
import { listenersOf, ListenersByKey, type HooksOf, type Listener } from "./dispatch.js";
import type { AttachmentSite, Hook, Hooks, KeyedHooks, RecordSite, Rule } from "../rule.js";

function keyed<Subject>(hooks: KeyedHooks<string, Subject> | undefined, key: string): (Hook<Subject> | undefined)[] {
  // Keys come from the checked file, and must not reach Object.prototype.
  return hooks ? [hooks["*"], key !== "*" && Object.hasOwn(hooks, key) ? hooks[key] : undefined] : [];
}

/** The keys of `intrinsic` hooks that an intrinsic's name answers to: `*`, itself, and each shorter prefix. */
function keysOfIntrinsic(name: string): string[] {
  const keys = ["*"];
  for (let end = name.length; end > 0; end = name.lastIndexOf(".", end - 1)) keys.push(name.slice(0, end));
  return keys;
}

function intrinsicHooks(rules: readonly Rule[]): (name: string) => HooksOf<CallInstruction> {
  const used = new Set(rules.flatMap((rule) => Object.keys(rule.intrinsic ?? {})));
  return (name) => {
    const keys = keysOfIntrinsic(name).filter((key) => used.has(key));
    return (rule) => keys.map((key) => rule.intrinsic?.[key]);
  };
}

/** The hooks of a set of rules, sorted by what they listen to. Built once and used for any number of modules. */
export class Listeners {
  readonly module: Listener<Module>[];
  readonly region: Listener<Region>[];
  readonly global: Listener<GlobalValue>[];
  readonly function: Listener<FunctionValue>[];
  readonly body: Listener<Body>[];
  readonly revisit: Listener<Body>[];
  readonly block: Listener<Block>[];
  readonly badReference: Listener<LocalRef | GlobalRef>[];
  /** The `value` hooks of the most frequent kind, which spares a look-up for each. */
  readonly integer: readonly Listener<Value>[];
  readonly type: Listener<TypeMention>[];
  readonly undefinedNode: Listener<Pick<NodeOperand, "node" | "start" | "end">>[];
  readonly record: Listener<RecordSite>[];
  /** The `instruction`, `operation` and `call` hooks together. */
  readonly instruction: ListenersByKey<Instruction>;
  readonly expression: ListenersByKey<Operation>;
  readonly intrinsic: ListenersByKey<CallInstruction>;
  readonly value: ListenersByKey<Value>;
  readonly node: ListenersByKey<MetadataNode>;
  readonly attachment: ListenersByKey<AttachmentSite>;

  constructor(rules: readonly Rule[]) {
    this.module = listenersOf(rules, (rule) => [rule.module]);
    this.region = listenersOf(rules, (rule) => [rule.region]);
    this.global = listenersOf(rules, (rule) => [rule.global]);
    this.function = listenersOf(rules, (rule) => [rule.function]);
    this.body = listenersOf(rules, (rule) => [rule.body]);
    this.revisit = listenersOf(rules, (rule) => [rule.revisits && rule.body]);
    this.block = listenersOf(rules, (rule) => [rule.block]);
    this.badReference = listenersOf(rules, (rule) => [rule.badReference]);
    this.type = listenersOf(rules, (rule) => [rule.type]);
    this.undefinedNode = listenersOf(rules, (rule) => [rule.undefinedNode]);
    this.record = listenersOf(rules, (rule) => [rule.record]);
    const having = (...names: (keyof Hooks)[]): Rule[] => rules.filter((rule) => names.some((name) => rule[name]));
    this.instruction = new ListenersByKey<Instruction>(
      having("instruction", "operation", "call"),
      (opcode) => (rule) => [
        ...keyed(rule.instruction, opcode),
        ...keyed(rule.operation, opcode),
        rule.call && callOpcodes.some((call) => call === opcode) ? (rule.call as Hook<Instruction>) : undefined,
      ],
    );
    this.expression = new ListenersByKey(having("operation"), (opcode) => (rule) => keyed(rule.operation, opcode));
    this.intrinsic = new ListenersByKey(having("intrinsic"), intrinsicHooks(rules));
    this.value = new ListenersByKey(
      having("value"),
      (kind) => (rule) => keyed(rule.value as KeyedHooks<string, Value>, kind),
    );
    this.integer = this.value.get("integer");
    this.node = new ListenersByKey(having("node"), (kind) => (rule) => keyed(rule.node, kind));
    this.attachment = new ListenersByKey(having("attachment"), (name) => (rule) => keyed(rule.attachment, name));
  }
}
