// Memory that the optimizer may keep in registers, since it sees every access of it.
import { defineBodyAnalysis } from "../../../../src/analysis/analysis.js";
import { localUses, type Use } from "../../../../src/analysis/flow/uses.js";
import { hasAttribute } from "../../../../src/ir/attributes.js";
import { hasFlag, namedCallee, type Instruction } from "../../../../src/ir/instructions.js";
import { integerValue } from "../../../../src/ir/values.js";

/** The loads and stores of one place in an object. */
export interface Cell {
  readonly object: Instruction;
  readonly accesses: Instruction[];
}

function isFreshObject({ opcode, call }: Instruction): boolean {
  if (!call) return opcode === "alloca";
  const callee = namedCallee(call);
  if (hasAttribute(call.returnAttributes, "noalias") || hasAttribute(callee?.returnAttributes ?? [], "noalias"))
    return true;
  return callee !== undefined && !callee.bodySpan && /^[mc]alloc$/.test(callee.name.text);
}

function endsLife({ call }: Instruction): boolean {
  return /^(llvm\.lifetime\.|free$)/.test((call && namedCallee(call)?.name.text) ?? "");
}

/** What a use adds to the path from the object to a place. Undefined if the address may go anywhere. */
function step({ user, index }: Use): string | undefined {
  if (index !== 0 || (user.opcode !== "bitcast" && user.opcode !== "getelementptr")) return undefined;
  const indices = user.operands.slice(1).map(integerValue);
  if (indices.includes(undefined)) return undefined;
  return indices.every((value) => value === 0n) ? "" : `/${user.statedType!.type.id}:${indices.join()}`;
}

function cellsOf(object: Instruction): Cell[] {
  const uses = localUses(object.block.body);
  const cells = new Map<string, Cell>();
  const paths = new Map([[object, ""]]);
  for (const [pointer, path] of paths) {
    for (const use of uses.get(pointer) ?? []) {
      const { user, index } = use;
      if (user.opcode === "load" || (user.opcode === "store" && index === 1)) {
        if (!cells.has(path)) cells.set(path, { object, accesses: [] });
        cells.get(path)!.accesses.push(user);
      } else if (!endsLife(user)) {
        const further = user.damaged ? undefined : step(use);
        if (further === undefined) return [];
        paths.set(user, path + further);
      }
    }
  }
  return [...cells.values()].filter(({ accesses }) => !accesses.some((it) => it.damaged || hasFlag(it, "volatile")));
}

export const privateCells = defineBodyAnalysis((body): readonly Cell[] =>
  body.blocks.flatMap(({ instructions }) => instructions.filter(isFreshObject).flatMap(cellsOf)),
);
