import { defineModuleAnalysis } from "../../src/analysis/analysis.js";
import { localUses } from "../../src/analysis/flow/uses.js";
import { defineRule, type Context, type Report } from "../../src/engine/rule.js";
import type { Block, Body } from "../../src/ir/functions.js";
import type { FunctionValue } from "../../src/ir/globals.js";
import type { Module, UseListOrder } from "../../src/ir/module.js";
import type { Name, NameUse } from "../../src/ir/names.js";
import { innerValues, type LocalDefinition, type Value } from "../../src/ir/values.js";
import { count, quoteGlobal, quoteLocal } from "../../src/ir/wording.js";
import { useListFeatures } from "../../src/llvm/versions/metadata.js";
import { constantUses, type UseCount } from "./helpers/use-counts.js";

function indexFault(order: UseListOrder): Report | undefined {
  const { indices } = order;
  const size = BigInt(indices.length);
  if (size < 2n) return { span: order, message: "a use-list order takes at least 2 indices" };
  const outside = indices.find(({ integer }) => integer >= size);
  if (outside) return { span: outside, message: `an order of ${size} uses has indices from 0 to ${size - 1n}` };
  // LLVM only compares the sum, and so lets some repeated indices through.
  if (indices.reduce((sum, { integer }) => sum + integer, 0n) !== (size * (size - 1n)) / 2n) {
    const seen = new Set<bigint>();
    const repeated = indices.find(({ integer }) => seen.has(integer) || !seen.add(integer))!;
    return { span: repeated, message: `the index ${repeated.integer} is given twice` };
  }
  if (indices.some(({ integer }, position) => integer !== BigInt(position))) return undefined;
  return { span: order, message: "these indices leave the order as it is", help: "remove the directive", guess: "" };
}

function countFault(order: UseListOrder, found: UseCount | undefined): Report | undefined {
  const { length } = order.indices;
  if (!found || found.uses === length || (!found.isExact && found.uses < length)) return undefined;
  return {
    span: order,
    message: `this orders ${length} uses, but the value has ${found.isExact ? "" : "at least "}${count(found.uses, "use")} up to here`,
    help: "remove the directive if the code has changed since LLVM wrote it",
    guess: "",
  };
}

function localCount(local: LocalDefinition, body: Body, order: UseListOrder, module: Module): UseCount | undefined {
  if (body.syntaxFaults.length > 0 || body.redefinitions.length > 0 || body.damagedControlFlow) return undefined;
  const uses = localUses(body).get(local) ?? [];
  if (local.kind !== "block") return { uses: uses.length, isExact: true };
  // A phi names its blocks without using them.
  const branches = uses.filter(({ user }) => user.opcode !== "phi").length;
  const hasAddress = constantUses(module).hasAddress(body.function, local.name, order.start);
  return { uses: branches + Number(hasAddress), isExact: true };
}

function isPlainData(value: Value): boolean {
  return value.kind !== "global" && innerValues(value).every(isPlainData);
}

function valueCount(order: UseListOrder, { module, body, has }: Context): UseCount | undefined {
  const { value } = order;
  if (value.kind === "local") return value.target && body && localCount(value.target, body, order, module);
  if (value.kind === "global" && !value.target) return undefined;
  if (isPlainData(value) && has(useListFeatures.plainDataHasNoUses)) return undefined;
  return constantUses(module).ofValue(value, order.start);
}

/** The bodies that `uselistorder_bb` names, each parsed once. */
const parsedBodies = defineModuleAnalysis(() => new Map<FunctionValue, { body: Body; blocks: Map<Name, Block> }>());

function blockFault(order: UseListOrder, label: NameUse, { module }: Context): Report | undefined {
  const { value } = order;
  if (value.kind !== "global" || !value.target || value.target.kind === "unknown") return undefined;
  const { target } = value;
  if (target.kind !== "function" || !target.bodySpan) {
    return { span: value, message: `${quoteGlobal(target)} is not a function with a body` };
  }
  if (target.start > order.start) {
    const related = [{ span: target.nameSpan, message: "defined here" }];
    return { span: value, message: `this directive comes before the definition of ${quoteGlobal(target)}`, related };
  }
  if (label.name.number >= 0) return { span: label, message: "`uselistorder_bb` takes only blocks with a name" };
  const known = parsedBodies(module);
  if (!known.has(target)) {
    const body = module.parseBody(target);
    known.set(target, { body, blocks: new Map(body.blocks.map((block) => [block.name, block])) });
  }
  const { body, blocks } = known.get(target)!;
  const block = blocks.get(label.name);
  if (block) return countFault(order, localCount(block, body, order, module));
  if (body.syntaxFaults.length > 0) return undefined;
  return { span: label, message: `${quoteGlobal(target)} has no block ${quoteLocal(label)}` };
}

/** The parser reports a directive that another block follows. */
function placeFault(order: UseListOrder, { body }: Context): Report | undefined {
  const block = body?.blocks.at(-1);
  if (!block?.terminator || order.start < block.start || order.start > block.terminator.start) return undefined;
  return {
    span: order,
    message: "a `uselistorder` comes after the last instruction of its function",
    related: [{ span: block.terminator, message: "the last instruction" }],
  };
}

function checkOrders({ useListOrders }: Module | Body, context: Context): void {
  for (const order of useListOrders) {
    const fault =
      placeFault(order, context) ??
      indexFault(order) ??
      (order.block ? blockFault(order, order.block, context) : countFault(order, valueCount(order, context)));
    if (fault) context.report(fault);
  }
}

export const useListOrder = defineRule({
  id: "use-list-order",
  summary: "a `uselistorder` directive gives a new order for exactly the uses that its value has",
  module: checkOrders,
  body: checkOrders,
});
