// A file that ends too early. Its generator died, or did not flush its output.
import type { FunctionValue } from "../../ir/globals.js";
import type { SyntaxFault } from "../../ir/module.js";
import { quoteGlobal } from "../../ir/wording.js";
import { isLineEnd, lineEndAt } from "../../source/own-lines.js";
import type { Span } from "../../source/span.js";
import type { Tokens } from "../lex/tokens.js";
import type { ParseState } from "../parse-state.js";

const note = "names that are not defined are not reported, since they may belong to the part that is missing";
const advice = "if a program wrote the file, see that it ran to its end and closed the file";

/** The last token of a body whose tokens have been read, or its `{` if it has none. */
export function lastTokenOf(tokens: Tokens, body: Span): Span {
  return tokens.length > 0 ? tokens.span(tokens.length - 1) : { start: body.start, end: body.start + 1 };
}

/** For a body that runs to the end of the file. It refills the window of tokens. */
export function cutOffBodyFault({ lexer, tokens }: ParseState, definition: FunctionValue, body: Span): SyntaxFault {
  lexer.read(body.start + 1, body.end, false);
  const { source } = tokens;
  const lineEnd = lineEndAt(source, 0);
  return {
    ...lastTokenOf(tokens, body),
    message: `the file ends inside ${quoteGlobal(definition)}: expected \`}\`, or the rest of the function`,
    note,
    help: `end the function with \`}\`; ${advice}`,
    guess: [{ start: body.end, end: body.end, text: (isLineEnd(source.at(-1)) ? "" : lineEnd) + "}" + lineEnd }],
    cutsShort: true,
  };
}

/** Leaves out a last line that has no line end: half a name or number would read as another one. */
export function endOfWholeLines(source: Uint8Array, body: Span): number {
  let end = body.end;
  while (end > body.start + 1 && !isLineEnd(source[end - 1])) end--;
  return end;
}

/** Whether a parse failed because the file ended: there, or at a last token that may be half of one. */
export function failedAtEndOfFile(tokens: Tokens, failed: number): boolean {
  return failed >= tokens.length - 1 && tokens.end(failed) === tokens.source.length;
}

/** Says of the fault in the last entity of a file that the end of the file may be its cause. */
export function asCutOff(tokens: Tokens, failed: number, fault: SyntaxFault): SyntaxFault {
  if (failed === tokens.length) {
    return {
      ...fault,
      message: `the file ends too early: ${fault.message}`,
      note,
      help: advice,
      guess: undefined,
      cutsShort: true,
    };
  }
  return {
    ...fault,
    message: `${fault.message}, where the file ends`,
    note,
    help: `the file may have been cut off: ${advice}${fault.help === undefined ? "" : `; otherwise, ${fault.help}`}`,
    cutsShort: true,
  };
}
