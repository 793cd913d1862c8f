// Sorts the lines of a fragment, by their layout alone, into entities, bare code and remarks.
import { fromLatin1, withoutStringsAndComments } from "../../source/bytes.js";
import { LimitError, maxTextBytes } from "../../source/limits.js";
import { endOfLine, lineEndAt } from "../../source/own-lines.js";
import { sliceText, type Span } from "../../source/span.js";
import { entityStart } from "../body-finder.js";
import {
  ellipsis,
  isDumpedValue,
  isFraming,
  isMisspeltInstruction,
  isProse,
  lengthOfTypeBefore,
  mayBeVerifierMessage,
  startsWithOperation,
} from "./remarks.js";
import { StandInNames } from "./stand-in-names.js";

/** What the parser needs to read a fragment. */
export interface FragmentLayout {
  /** The fragment with blanks for all that is not IR. Each offset is that of the original. */
  readonly text: Uint8Array;
  /** The runs of instructions and labels that stand in no function. */
  readonly bareCode: readonly Span[];
  /** The `...` lines inside functions. */
  readonly gaps: readonly Span[];
  readonly names: StandInNames;
  /** Whether it has remarks, and nothing else. */
  readonly isOnlyRemarks: boolean;
}

const result = /^\s*(?:%(?:"[^"]*"|[^\s=,("]+)\s*=|#dbg_)/;
const label = /^\s*(?:"[^"]*"|[-\w$.]+):(?:\s*(?:;|$)|\s+%)/;
const clause = /^\s*(?:to|unwind|catch|cleanup|filter)\b/;
/** The verifier prints no more instructions under one message. */
const mostQuoted = 4;

function bracketBalance(code: string): number {
  return code.replace(/[^([{]/g, "").length - code.replace(/[^)\]}]/g, "").length;
}

function startsStatement(line: string): boolean {
  return result.test(line) || label.test(line) || startsWithOperation(line);
}

class LineSorter {
  text: Uint8Array;
  readonly bareCode: Span[] = [];
  readonly gaps: Span[] = [];
  readonly names = new StandInNames();
  hasIr = false;
  hasRemarks = false;
  private within: "function" | "entity" | "code" | undefined = undefined;
  /** The brackets that earlier lines have left open. */
  private depth = 0;
  /** The statements of the current run of bare code. */
  private statements: Span[] = [];
  /** Whether the lines since the last remark may be what a message of the verifier quotes. */
  private isQuoted = false;
  /** Whether a `...` on the next line would be the end of a list of parameters. */
  private isAmongParameters = false;
  private lastLine = "";
  private readonly quotedEntities = new Set<string>();

  constructor(private readonly source: Uint8Array) {
    this.text = source;
  }

  take(span: Span): void {
    const written = sliceText(this.source, span);
    const line = this.names.replaceIn(written);
    const lineBefore = this.lastLine;
    this.lastLine = line;
    if (line !== written) this.overwrite(span.start, line);
    const code = withoutStringsAndComments(line.replace(/"[^"]*"|;.*/g, (part) => (part[0] === ";" ? "" : "_"))).trim();
    if (code === "") return void (this.isQuoted &&= this.within === "code" && line !== "");
    if (this.within === "function") return this.takeInFunction(span, line, code);
    const isEntity = this.startsEntity(line.trimStart());
    if (this.depth > 0 && this.within === "code" && ellipsis.test(code) && !this.isAmongParameters)
      return this.blank(span);
    if (this.depth > 0 && !isEntity && !result.test(line)) return this.continueWith(span, code);
    const isAround = isFraming(line) || isDumpedValue(line, lineBefore);
    if (isAround || ellipsis.test(code) || (this.within === "code" && code === "}")) this.skip(span, false);
    else if (isEntity && !isProse(line)) this.takeEntity(span, line, code);
    else if (isProse(line)) this.skip(span, mayBeVerifierMessage(line));
    else {
      // The verifier indents an instruction. A web page may have dropped that, but then its `!` tells.
      if (/^\S/.test(line) && startsStatement(line) && isProse(lineBefore)) this.isQuoted &&= /!\s*$/.test(lineBefore);
      this.takeOther(span, line, code);
    }
  }

  /** The instructions under one message are neither in order nor next to each other, so each stands by itself. */
  endCode(): void {
    const { statements } = this;
    if (this.isQuoted && statements.length <= mostQuoted) this.bareCode.push(...statements);
    else if (statements.length > 0) this.bareCode.push({ start: statements[0]!.start, end: statements.at(-1)!.end });
    this.statements = [];
    this.within = undefined;
    this.depth = 0;
  }

  private startsEntity(line: string): boolean {
    if (this.within === "code" && line.startsWith("uselistorder ")) return false;
    return /^de(?:fine|clare)\b/.test(line) || entityStart.test(line);
  }

  private takeInFunction(span: Span, line: string, code: string): void {
    if (ellipsis.test(code) && !this.isAmongParameters) {
      this.gaps.push(span);
      return this.blank(span);
    }
    if (isFraming(line)) return this.skip(span, false);
    this.continueFunction(code);
  }

  private continueFunction(code: string): void {
    this.followBrackets(code);
    if (code.endsWith("}") && this.depth <= 0) this.endCode();
  }

  private followBrackets(code: string): void {
    this.depth += bracketBalance(code);
    this.isAmongParameters = code.endsWith(",") || code.endsWith("(");
  }

  private takeEntity(span: Span, line: string, code: string): void {
    this.endCode();
    // The verifier prints a node again for each fault in it.
    if (this.isQuoted && this.quotedEntities.has(line)) return this.blank(span);
    if (this.isQuoted) this.quotedEntities.add(line);
    this.hasIr = true;
    this.within = /^define\b/.test(code) ? "function" : "entity";
    if (this.within === "function") this.continueFunction(code);
    else this.depth = bracketBalance(code);
  }

  private takeOther(span: Span, line: string, code: string): void {
    const skipped = this.isQuoted ? lengthOfTypeBefore(line) : 0;
    if (skipped > 0) this.blank({ start: span.start, end: span.start + skipped });
    const rest = line.slice(skipped);
    const isStart = startsStatement(rest) || isMisspeltInstruction(rest);
    // The verifier also quotes operands and types, which unlike instructions it does not indent.
    if (this.isQuoted && !isStart && !/^(?: {2}|\t)/.test(rest)) return this.blank(span);
    if (this.within === "entity" && !isStart) return this.continueWith(span, code);
    if (this.within !== "code") this.endCode();
    if (this.within !== "code" || (isStart && !clause.test(rest))) this.statements.push(span);
    if (label.test(rest)) this.isQuoted = false;
    this.within = "code";
    this.hasIr = true;
    this.depth = 0;
    this.continueWith(span, code);
  }

  private continueWith({ end }: Span, code: string): void {
    this.followBrackets(code);
    if (this.within === "code") this.statements.push({ start: this.statements.pop()!.start, end });
  }

  private skip(span: Span, isMessage: boolean): void {
    this.endCode();
    this.blank(span);
    this.isQuoted = isMessage;
    this.hasRemarks = true;
  }

  private blank({ start, end }: Span): void {
    this.overwrite(start, " ".repeat(end - start));
  }

  private overwrite(start: number, text: string): void {
    if (this.text === this.source) this.text = new Uint8Array(this.source);
    this.text.set(fromLatin1(text), start);
  }
}

/** @throws LimitError */
export function fragmentLayoutOf(source: Uint8Array): FragmentLayout {
  const sorter = new LineSorter(source);
  for (let start = 0; start < source.length;) {
    const end = endOfLine(source, start);
    if (end - start > maxTextBytes) throw new LimitError("a line of a fragment holds 512 MiB or more", start);
    sorter.take({ start, end });
    start = end + lineEndAt(source, end).length;
  }
  sorter.endCode();
  const { text, bareCode, gaps, names, hasIr, hasRemarks } = sorter;
  return { text, bareCode, gaps, names, isOnlyRemarks: hasRemarks && !hasIr };
}
