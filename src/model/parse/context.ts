// In this folder, `tree` is the checker's parse tree, from which the model is made.
import type { Finding } from "../../engine/finding.js";
import { makeFinding } from "../../engine/own-findings.js";
import { LineIndex } from "../../source/positions.js";
import type { Span } from "../../source/span.js";
import type { Located, SourceLines } from "../core/origin.js";
import { decodeText } from "../core/text.js";
import type * as tree from "./tree.js";

/** Made apart from the context, so that a parsed object keeps only the text alive, and not the tree. */
function linesOf(source: Uint8Array): SourceLines {
  let index: LineIndex | undefined;
  return () => (index ??= new LineIndex(source));
}

/** What all steps of one conversion share. */
export class Context {
  /** What keeps the text from becoming a model. */
  readonly faults: Finding[] = [];
  private readonly lines: SourceLines;

  constructor(readonly parsed: tree.Module) {
    this.lines = linesOf(parsed.source);
  }

  locate<Made extends Located>(made: Made, { start, end }: Span): Made {
    made.lines = this.lines;
    made.start = start;
    made.end = end;
    return made;
  }

  fault(rule: string, { start, end }: Span, message: string, help?: string): void {
    this.faults.push(makeFinding({ rule, span: { start, end }, message, help }));
  }

  undefinedName(span: Span, name: string): void {
    this.fault("undefined-name", span, `\`${name}\` is not defined`);
  }

  redefinition(span: Span, name: string): void {
    this.fault("redefinition", span, `\`${name}\` is defined twice`);
  }
}

/** Undefined for a number, since numbers are given anew in printing. */
export function nameOf(name: tree.Name | undefined): string | undefined {
  return name && name.number < 0 ? decodeText(name.text) : undefined;
}

export function textOf(text: tree.Text | undefined): string | undefined {
  return text && decodeText(text.text);
}

export function conventionOf(convention: tree.CallingConvention | undefined): string | undefined {
  if (convention?.argument === undefined) return convention?.text;
  return convention.text === "cc" ? `cc ${convention.argument}` : `${convention.text}(${convention.argument})`;
}
