// Completions where a type stands.
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver";
import { floatFormats } from "../../llvm/keywords.js";
import { floatBinaryOpcodes, integerBinaryOpcodes } from "../../llvm/opcodes.js";
import { kindOf, kindSet, Token } from "../../syntax/lex/vocabulary.js";
import { spell } from "../names/spelling.js";
import type { Snapshot } from "../snapshot.js";
import type { Statement } from "./statement.js";
import { fitsCast, likelyType, startsCase } from "./wanted-type.js";
import { keywordItems } from "./words.js";

const integers = ["i32", "i64", "i8", "i1", "i16", "i128"];
const floats = [...new Set(["double", "float", ...floatFormats])];
const allTypes = ["i32", "ptr", ...integers, ...floats, "token", "b8", "b16", "b32", "b64"];

/** What a cast takes and what it gives, or what an operation works on. */
const typesByOpcode = new Map<string, readonly (readonly string[])[]>([
  ...[...integerBinaryOpcodes, "trunc", "zext", "sext", "switch"].map((opcode) => [opcode, [integers]] as const),
  ...[...floatBinaryOpcodes, "fneg", "fcmp", "fptrunc", "fpext"].map((opcode) => [opcode, [floats]] as const),
  ...["sitofp", "uitofp"].map((opcode) => [opcode, [integers, floats]] as const),
  ...["fptosi", "fptoui"].map((opcode) => [opcode, [floats, integers]] as const),
  ["icmp", [[...integers, "ptr"]]],
  ["ptrtoint", [["ptr"], integers]],
  ["inttoptr", [integers, ["ptr"]]],
  ["br", [["label", "i1"]]],
]);

const isTypeWord = kindSet([Token.IntegerType, Token.TypeWord, "ptr"]);
const to = kindOf("to");
const functionOpenings = ["call", "invoke", "callbr", "define", "declare"];
/** How far back the types are counted that the file uses. */
const recentTokens = 2000;

function recentUses({ tokens }: Snapshot, previous: number): Map<string, number> {
  const uses = new Map<string, number>();
  for (let token = Math.max(0, previous - recentTokens); token <= previous; token++) {
    if (isTypeWord[tokens.kind(token)]) uses.set(tokens.written(token), (uses.get(tokens.written(token)) ?? 0) + 1);
  }
  return uses;
}

export function namedTypeItems({ module }: Snapshot): CompletionItem[] {
  return module.typeDefinitions.map(({ name }) => ({ label: spell("type", name), kind: CompletionItemKind.Struct }));
}

/** The one that the place calls for comes first, and then those that the text above uses most. */
export function typeItems(snapshot: Snapshot, statement: Statement): CompletionItem[] {
  const { opening, levels, cursor } = statement;
  const isOutermost = levels.length === 1;
  const sides = isOutermost ? typesByOpcode.get(opening) : undefined;
  const isIndex = isOutermost && opening === "getelementptr" && statement.level.parts.length > 2;
  const only = isIndex ? integers : sides?.at(snapshot.tokens.kind(cursor.previous) === to ? -1 : 0);
  const uses = recentUses(snapshot, cursor.previous);
  const oddWidths = !only || only.includes("i32") ? [...uses.keys()].filter((word) => /^i\d/.test(word)) : [];
  const words = [...(only ?? allTypes), ...oddWidths].filter(fitsCast(snapshot, statement));
  if (opening !== "br") words.sort((left, right) => (uses.get(right) ?? 0) - (uses.get(left) ?? 0));
  const isNamed = snapshot.tokens.kind(statement.first) === Token.LocalDef;
  if (functionOpenings.includes(opening) && !(isOutermost && isNamed))
    words.splice(isOutermost ? 1 : Infinity, 0, isOutermost ? "void" : "metadata");
  const likely = likelyType(snapshot, statement);
  const isSettled =
    opening === "ret" ||
    startsCase(snapshot, statement) ||
    (isOutermost && likely === "ptr" && !snapshot.module.types.typedPointers);
  const fitting = likely && isSettled ? [likely] : [...(likely ? [likely] : []), ...words];
  const items = keywordItems(snapshot, fitting).map((item) => ({ ...item, kind: CompletionItemKind.Struct }));
  return only || fitting.length === 1 ? items : [...items, ...namedTypeItems(snapshot)];
}
