import { binaryOpcodes, castOpcodes, opcodes } from "../../llvm/opcodes.js";
import { closest } from "../../source/suggest.js";
import type { Constant } from "../constants/compounds.js";
import { anObject, demand } from "../core/demands.js";
import type { ReadOnly } from "../core/read-only.js";
import type { Instruction } from "../instructions/index.js";
import type { MetadataNode } from "../metadata/nodes.js";
import type { Block } from "../structure/block.js";
import type { Parameter } from "../structure/function.js";
import type { Global } from "../structure/globals.js";

export type Part = Global | Parameter | Block | Instruction;

/** What each method of a visitor is given. */
type Visited = { [Each in Part as Each["kind"]]: Each } & {
  global: Global;
  instruction: Instruction;
  constant: Exclude<Constant, Global>;
  metadata: MetadataNode;
};

/** A method for any `kind` of global or instruction, and for `parameter`, `block`, `global`, `instruction`, `constant` and `metadata`. */
export type Visitor = { readonly [Name in keyof Visited]?: (part: Visited[Name]) => void };

export type ReadOnlyVisitor = { readonly [Name in keyof Visited]?: (part: ReadOnly<Visited[Name]>) => void };

/** The opcodes that are visited under another name. */
const families: ReadonlyMap<string, string> = new Map([
  ...binaryOpcodes.map((opcode) => [opcode, "binary"] as const),
  ...castOpcodes.map((opcode) => [opcode, "cast"] as const),
  ...["fneg", "freeze"].map((opcode) => [opcode, "unary"] as const),
]);

const methodNames: ReadonlySet<string> = new Set([
  ...opcodes.map((opcode) => families.get(opcode) ?? opcode),
  ..."jump global function variable alias ifunc parameter block instruction constant metadata".split(" "),
]);

/** @internal A method with a wrong name would never be called. A visitor may have helpers, though. */
export function assertVisitor(visitor: Visitor): void {
  demand(visitor, anObject, "a visitor");
  const methods = Object.entries(visitor).filter(([, method]) => typeof method === "function");
  const isIdle = ![...methodNames].some((name) => name in visitor);
  for (const [name, method] of methods.filter(([other]) => !methodNames.has(other))) {
    const meant = families.get(name) ?? closest(name, methodNames);
    if (!isIdle && (!meant || meant in visitor)) continue;
    // A helper is called by another method, or takes no part, as one that gives a result.
    const isHelper = method.length === 0 || methods.some(([, other]) => String(other).includes(`.${name}`));
    const help = meant ? `did you mean \`${meant}\`?` : "its methods are named after kinds, such as `call` or `block`";
    if (isIdle || !isHelper) throw new TypeError(`a visitor has no method \`${name}\`; ${help}`);
  }
}
