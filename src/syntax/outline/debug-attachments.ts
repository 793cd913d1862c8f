// Finds the `!dbg` that belongs to a place, by the tokens around it.
import type { Name } from "../../ir/names.js";
import { partitionPoint } from "../../source/search.js";
import { closes, opens } from "../faults/brackets.js";
import { isFirstOnLine } from "../lex/characters.js";
import type { Tokens } from "../lex/tokens.js";
import { kindOf, startsStatement, Token } from "../lex/vocabulary.js";
import type { Outline, Part } from "./outline.js";
import { nodeUseAt, type NodeUse } from "./written-nodes.js";

interface Statement {
  readonly start: number;
  location: NodeUse | undefined;
}

const [hash, comma, alloca] = [kindOf("#"), kindOf(","), kindOf("alloca")];

function isDbg(tokens: Tokens, token: number): boolean {
  return tokens.kind(token) === Token.MetadataName && tokens.word(token) === "dbg";
}

/** That of a global, or of a function's header. */
export function headerAttachmentOf(outline: Outline, { start, codeStart, end }: Part): NodeUse | undefined {
  const tokens = outline.tokensOf({ start, end: Math.min(codeStart, end) });
  for (let token = 0; token < tokens.length; token++) if (isDbg(tokens, token)) return nodeUseAt(tokens, token + 1);
  return undefined;
}

/** Whether a token makes its statement a `#dbg_declare`, or a call of the intrinsic that came before it. */
function declaresVariable(tokens: Tokens, token: number): boolean {
  const kind = tokens.kind(token);
  if (kind === Token.Global) return tokens.name(token).text === "llvm.dbg.declare";
  return kind === hash && tokens.kind(token + 1) === Token.Word && tokens.word(token + 1) === "dbg_declare";
}

function statementsOf(tokens: Tokens): Statement[] {
  const statements: Statement[] = [];
  const slots = new Map<Name, Statement>();
  const declarations: (readonly [Name, Statement])[] = [];
  let [first, depth, isDeclaration] = [0, 0, false];
  for (let token = 0; token < tokens.length; token++) {
    const [kind, start] = [tokens.kind(token), tokens.start(token)];
    // An opcode may also start a constant, and a label may be a field, but not at these places.
    const follows =
      depth === 0 && (tokens.kind(token - 1) === Token.Label || tokens.kind(token - 1) === Token.MetadataId);
    const isStart =
      kind === Token.Label
        ? depth === 0
        : kind === Token.LocalDef || (startsStatement[kind] && (follows || isFirstOnLine(tokens.source, start)));
    if (isStart || token === 0) {
      statements.push({ start, location: undefined });
      [first, depth, isDeclaration] = [token, 0, false];
    }
    const statement = statements.at(-1)!;
    depth = Math.max(0, depth + opens[kind]! - closes[kind]!);
    // The location of a debug record is its last operand.
    if (isDbg(tokens, token) || (kind === comma && depth === 1 && tokens.kind(first) === hash)) {
      statement.location = nodeUseAt(tokens, token + 1);
    } else if (kind === alloca && tokens.kind(first) === Token.LocalDef) {
      slots.set(tokens.name(first), statement);
    } else if (kind === Token.Local && isDeclaration) {
      declarations.push([tokens.name(token), statement]);
    }
    isDeclaration ||= declaresVariable(tokens, token);
  }
  // An `alloca` seldom has a location, but the declaration of its variable has.
  for (const [name, { location }] of declarations) {
    const slot = slots.get(name);
    if (slot) slot.location ??= location;
  }
  return statements;
}

/** Gives the location of the statement that holds an offset of a part's code. */
export function locationsIn(outline: Outline, { codeStart, end }: Part): (offset: number) => NodeUse | undefined {
  const statements = statementsOf(outline.tokensOf({ start: codeStart, end }));
  return (offset) => statements[partitionPoint(statements, ({ start }) => start <= offset) - 1]?.location;
}
