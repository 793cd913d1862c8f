// Completions where a value stands: locals, globals and constants, of the type that the place calls for.
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver";
import { formatType } from "../../ir/format-type.js";
import type { GlobalValue } from "../../ir/globals.js";
import { callOpcodes } from "../../llvm/opcodes.js";
import { spell } from "../names/spelling.js";
import type { Snapshot } from "../snapshot.js";
import { localItems } from "./locals.js";
import type { Statement } from "./statement.js";
import { isPointerKey, keyOf, typeOfValue } from "./wanted-type.js";
import { intrinsicItems, keywordItems } from "./words.js";

function constantsOf(type: string | undefined): string[] {
  const fillers = ["zeroinitializer", "poison", "undef"];
  if (type === undefined) return ["null", "true", "false", ...fillers];
  if (type === "i1") return ["true", "false", ...fillers];
  if (/^\[\d+xi8\]$/.test(type)) return ["c", ...fillers];
  if (type === "token") return ["none"];
  if (isPointerKey(type))
    return ["null", ...fillers, "getelementptr", "inttoptr", "blockaddress", "addrspacecast", "bitcast"];
  return [...fillers, ...(/^i\d+$/.test(type) ? ["ptrtoint"] : /^<[^{]/.test(type) ? ["splat"] : [])];
}

/** Those that pass a test come first. */
export function globalItems(
  { module }: Snapshot,
  { cursor }: Statement,
  isLikely: (global: GlobalValue) => boolean,
  isWanted: (global: GlobalValue) => boolean = () => true,
): CompletionItem[] {
  const wanted = module.globals.filter((global) => global.nameSpan.start !== cursor.start && isWanted(global));
  return [...wanted.filter(isLikely), ...wanted.filter((global) => !isLikely(global))].map(
    ({ name, kind, valueType }) => ({
      label: spell("global", name),
      kind: kind === "function" ? CompletionItemKind.Function : CompletionItemKind.Variable,
      detail: kind === "unknown" ? undefined : formatType(valueType),
    }),
  );
}

function calleeItems(snapshot: Snapshot, statement: Statement, stated: string | undefined): CompletionItem[] {
  const fits = ({ valueType: type }: GlobalValue): boolean =>
    type.kind === "function" && (keyOf(type) === stated || keyOf(type.returnType) === stated);
  return [
    ...globalItems(snapshot, statement, fits, ({ kind }) => kind !== "variable"),
    ...localItems(snapshot, statement.cursor).filter(({ detail }) => !detail || isPointerKey(detail)),
    ...keywordItems(snapshot, ["asm"]),
    ...(statement.cursor.sigil === "@" ? intrinsicItems(snapshot, statement.cursor) : []),
  ];
}

export function valueItems(snapshot: Snapshot, statement: Statement): CompletionItem[] {
  const { opening, levels, cursor, expected } = statement;
  const type = expected && typeOfValue(snapshot, statement);
  const isCall = callOpcodes.some((opcode) => opcode === opening);
  if (isCall && levels.length === 1) return calleeItems(snapshot, statement, type);
  const locals = localItems(snapshot, cursor);
  const fitting = locals.filter(({ detail }) => !detail || !type || keyOf(detail) === type);
  // Someone who types a sigil wants a name, and may be about to correct the type.
  const takesGlobals = !type || isPointerKey(type) || cursor.sigil === "@";
  return [
    ...(fitting.length === 0 && cursor.sigil === "%" ? locals : fitting),
    ...(takesGlobals ? globalItems(snapshot, statement, ({ kind }) => kind !== "function") : []),
    ...keywordItems(snapshot, constantsOf(type)),
  ];
}
