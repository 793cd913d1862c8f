import type { Block } from "../../ir/functions.js";
import type { Module } from "../../ir/module.js";
import { sliceText } from "../../source/span.js";
import { controlFlow } from "./control-flow.js";

/** Whether a block exists only because instructions follow a terminator: it has no label, and nothing branches to it. */
export function isStrayBlock({ source }: Module, block: Block): boolean {
  const { body, index } = block;
  if (block.labelled || index === 0 || body.damagedControlFlow || body.syntaxFaults.length > 0) return false;
  if (controlFlow(body).predecessors[index]!.length > 0) return false;
  // Older releases print the number of a block in a comment.
  const gap = { start: body.blocks[index - 1]!.terminator?.end ?? block.start, end: block.start };
  return !sliceText(source, gap).includes("<label>");
}
