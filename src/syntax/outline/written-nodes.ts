// Metadata nodes, read from their tokens only when a report asks for them.
import { Byte } from "../../source/byte.js";
import type { LineIndex } from "../../source/positions.js";
import { partitionPoint } from "../../source/search.js";
import type { Span } from "../../source/span.js";
import { closes, opens } from "../faults/brackets.js";
import { isDigit, isSpace } from "../lex/characters.js";
import type { Tokens } from "../lex/tokens.js";
import { kindOf, Token } from "../lex/vocabulary.js";
import type { Outline } from "./outline.js";

/** A specialized node such as `!DILocation(...)`, with its fields by the kind of their value. */
export interface WrittenNode {
  readonly kind: string;
  readonly numbers: ReadonlyMap<string, number>;
  /** One character per byte. */
  readonly texts: ReadonlyMap<string, string>;
  readonly nodes: ReadonlyMap<string, NodeUse>;
}

/** The 7 of `!7`, or a node that is written in place. */
export type NodeUse = number | WrittenNode;

const [openParenthesis, hash] = [kindOf("("), kindOf("#")];
/** Debug info that a compiler writes has no more than two nodes inside each other. */
const deepestNesting = 16;

/** The use of a node that starts at a token, if one does. */
export function nodeUseAt(tokens: Tokens, first: number, nesting = 0): NodeUse | undefined {
  if (tokens.kind(first) === Token.MetadataId) return tokens.id(first);
  if (tokens.kind(first) !== Token.MetadataName || tokens.kind(first + 1) !== openParenthesis) return undefined;
  const [numbers, texts, nodes] = [new Map<string, number>(), new Map<string, string>(), new Map<string, NodeUse>()];
  for (let token = first + 2, depth = 1; depth > 0 && token < tokens.length; token++) {
    const kind = tokens.kind(token);
    // A node that lacks its `)` must not be read on to the end of the function.
    if (kind === Token.LocalDef || kind === hash || (kind === Token.MetadataName && tokens.word(token) === "dbg"))
      break;
    depth += opens[kind]! - closes[kind]!;
    if (kind !== Token.Label || depth > 1) continue;
    const [field, next] = [tokens.word(token), tokens.kind(token + 1)];
    const node = nesting < deepestNesting ? nodeUseAt(tokens, token + 1, nesting + 1) : undefined;
    if (node !== undefined) nodes.set(field, node);
    else if (next === Token.Integer) numbers.set(field, Number(tokens.integer(token + 1)));
    else if (next === Token.String) texts.set(field, tokens.string(token + 1));
  }
  return { kind: tokens.word(first), numbers, texts, nodes };
}

/** The numbered nodes of one module. */
export class WrittenNodes {
  end = 0;
  private readonly places = new Map<number, Span>();
  private readonly known = new Map<number, WrittenNode | undefined>();

  constructor(private readonly outline: Outline) {}

  /** False if the number is taken. */
  add(id: number, place: Span): boolean {
    if (this.places.has(id)) return false;
    this.places.set(id, place);
    this.end = place.start;
    return true;
  }

  find(use: NodeUse | undefined): WrittenNode | undefined {
    if (typeof use !== "number") return use;
    if (!this.known.has(use)) this.known.set(use, this.read(use));
    return this.known.get(use);
  }

  private read(id: number): WrittenNode | undefined {
    const place = this.places.get(id);
    if (!place) return undefined;
    const tokens = this.outline.tokensOf(place);
    const node = nodeUseAt(tokens, tokens.kind(1) === kindOf("distinct") ? 2 : 1);
    return typeof node === "number" ? undefined : node;
  }
}

/** The `!7` that stands before the `=` at an offset, if one does. */
function numberBefore(source: Uint8Array, equals: number): Span | undefined {
  let end = equals;
  while (end > 0 && isSpace[source[end - 1]!]) end--;
  let start = end;
  while (start > 0 && isDigit(source[start - 1]!)) start--;
  return start < end && source[start - 1] === Byte.Bang ? { start: start - 1, end } : undefined;
}

/** Each `!7` of a `!7 =` that is in no string and no comment. A string is taken to end with its line. */
function* definedNumbers(source: Uint8Array, lines: LineIndex): Generator<Span> {
  let [at, lineEnd, isInString, isInComment] = [0, -1, false, false];
  for (let equals = -1; (equals = source.indexOf(Byte.Equals, equals + 1)) >= 0;) {
    const number = numberBefore(source, equals);
    if (!number) continue;
    if (number.start > lineEnd) {
      ({ start: at, end: lineEnd } = lines.lineSpan(lines.lineOf(number.start)));
      isInString = isInComment = false;
    }
    for (; at < number.start && !isInComment; at++) {
      if (source[at] === Byte.Quote) isInString = !isInString;
      isInComment = !isInString && source[at] === Byte.Semicolon;
    }
    if (!isInString && !isInComment) yield number;
  }
}

/**
 * Finds the numbered nodes, and gives those that the code at an offset means. A test may hold several modules, each
 * with its nodes at its end: the next one starts where a number comes again.
 */
export function indexNodes(outline: Outline, lines: LineIndex): (offset: number) => WrittenNodes {
  const { source } = outline;
  const modules = [new WrittenNodes(outline)];
  let previous = { start: 0, end: 0 };
  for (const { start, end } of definedNumbers(source, lines)) {
    let id = 0;
    for (let at = start + 1; at < end; at++) id = id * 10 + source[at]! - Byte.Zero;
    previous.end = start;
    previous = { start, end: source.length };
    while (!modules.at(-1)!.add(id, previous)) modules.push(new WrittenNodes(outline));
  }
  return (offset) => modules[partitionPoint(modules, ({ end }) => end < offset)] ?? modules.at(-1)!;
}
